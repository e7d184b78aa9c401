#include "support.h"

#include "input.h"

#include <unistd.h>

#define ZLIB_CONST
#include <zlib.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(bib_input, bib_input_free)

static GString *noise(size_t length)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    GString *bytes = g_string_new(NULL);

    while (bytes->len < length)
        g_string_append_c(bytes, (char)g_rand_int_range(random, 'a', 'z'));
    return bytes;
}

static void append_gzipped(GString *out, const char *bytes, size_t length)
{
    z_stream stream = {.next_in = (const Bytef *)bytes, .avail_in = (uInt)length};
    size_t start = out->len;

    deflateInit2(&stream, 1, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
    stream.avail_out = (uInt)deflateBound(&stream, length);
    stream.next_out = (Bytef *)g_string_set_size(out, start + stream.avail_out)->str + start;
    assert_int_equal(deflate(&stream, Z_FINISH), Z_STREAM_END);
    g_string_truncate(out, start + stream.total_out);
    deflateEnd(&stream);
}

/* Looks far ahead and consumes little, as a reader of records does. */
static GString *read_all(bib_input *input)
{
    GString *all = g_string_new(NULL);

    for (;;) {
        size_t available;
        const uint8_t *bytes = bib_input_peek(input, 200000, &available);
        size_t taken = MIN(available, 7001);

        assert_int_equal(bib_input_offset(input), all->len);
        if (!available)
            return all;
        g_string_append_len(all, (const char *)bytes, (gssize)taken);
        bib_input_skip(input, taken);
    }
}

static void file_is_read_whole(void **state)
{
    g_autoptr(GString) bytes = noise(1000000);
    g_autofree char *path = NULL;
    int fd = g_file_open_tmp(NULL, &path, NULL);

    (void)state;
    assert_int_equal(write(fd, bytes->str, bytes->len), bytes->len);
    close(fd);

    g_autoptr(bib_input) input = bib_input_new_file(path, NULL);
    g_autoptr(GString) read = read_all(input);
    unlink(path);
    assert_true(g_string_equal(read, bytes));
    assert_true(bib_input_check(input, NULL));
}

static void gzip_members_and_padding_are_read_as_one(void **state)
{
    g_autoptr(GString) bytes = noise(600000);
    g_autoptr(GString) zipped = g_string_new(NULL);

    (void)state;
    append_gzipped(zipped, bytes->str, 1000);
    append_gzipped(zipped, bytes->str + 1000, bytes->len - 1000);
    g_string_append_len(zipped, "\0\0\0", 3);

    g_autoptr(bib_input) input = bib_input_new_memory(zipped->str, zipped->len, "in.gz");
    g_autoptr(GString) read = read_all(input);
    assert_true(g_string_equal(read, bytes));
    assert_true(bib_input_check(input, NULL));
}

static void assert_gzip_fails(const GString *zipped, const char *message)
{
    g_autoptr(bib_input) input = bib_input_new_memory(zipped->str, zipped->len, "in.gz");
    g_autoptr(GString) read = read_all(input);
    g_autoptr(bib_error) error = NULL;

    assert_true(read->len > 20000);
    assert_false(bib_input_check(input, &error));
    assert_string_equal(bib_error_message(error), message);
}

static void spoilt_gzip_gives_what_it_has_and_says_why(void **state)
{
    g_autoptr(GString) bytes = noise(50000);
    g_autoptr(GString) zipped = g_string_new(NULL);

    (void)state;
    append_gzipped(zipped, bytes->str, bytes->len);
    g_string_append(zipped, "tail");
    assert_gzip_fails(zipped, "cannot read in.gz: other data follows the gzip data");
    zipped->str[zipped->len - 10] ^= 1;
    assert_gzip_fails(zipped, "cannot read in.gz: the gzip data is damaged");
    g_string_truncate(zipped, zipped->len / 2);
    assert_gzip_fails(zipped, "cannot read in.gz: the gzip data is cut short");
}

static void missing_file_and_folder_are_refused(void **state)
{
    g_autoptr(bib_error) missing = NULL;
    g_autoptr(bib_error) folder = NULL;

    (void)state;
    assert_null(bib_input_new_file("no/such\033file", &missing));
    assert_string_equal(bib_error_message(missing),
                        "cannot read no/such<U+001B>file: No such file or directory");
    assert_null(bib_input_new_file("/", &folder));
    assert_int_equal(bib_error_status(folder), BIB_STATUS_INPUT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(file_is_read_whole),
        cmocka_unit_test(gzip_members_and_padding_are_read_as_one),
        cmocka_unit_test(spoilt_gzip_gives_what_it_has_and_says_why),
        cmocka_unit_test(missing_file_and_folder_are_refused),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
