#include "input.h"

#include "array.h"
#include "failure.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define ZLIB_CONST
#include <zlib.h>

enum { CHUNK = 128 * 1024, GZIP_WINDOW_BITS = 16 + MAX_WBITS };

static const uint8_t gzip_magic[] = {0x1F, 0x8B, 0x08};

/* Bytes in hand, of which the first `used` are consumed. */
typedef struct {
    BIB_ARRAY(uint8_t) storage;
    const uint8_t *bytes; /* the storage, or the caller's memory */
    size_t length, used;
    bool ended;
} byte_window;

struct bib_input {
    char *name;
    int fd;
    bool is_file; /* opened on first use, so that any number can wait their turn */
    bool started;
    byte_window raw, unzipped;
    z_stream *gzip;
    uint64_t offset;
    const char *failure;
};

static bib_input *input_new(const char *name, int fd)
{
    bib_input *input = g_new0(bib_input, 1);

    input->name = g_strdup(name ? name : "");
    input->fd = fd;
    return input;
}

bib_input *bib_input_new_file(const char *path, bib_error **error)
{
    struct stat status;
    int failure = stat(path, &status) || faccessat(AT_FDCWD, path, R_OK, AT_EACCESS) ? errno
                  : S_ISDIR(status.st_mode)                                          ? EISDIR
                                                                                     : 0;
    if (failure) {
        bib_error_set(error, BIB_STATUS_INPUT, "cannot read %s: %s", path, g_strerror(failure));
        return NULL;
    }

    bib_input *input = input_new(path, -1);
    input->is_file = true;
    return input;
}

bib_input *bib_input_new_fd(int fd, const char *name)
{
    return input_new(name, fd);
}

bib_input *bib_input_new_memory(const void *bytes, size_t length, const char *name)
{
    bib_input *input = input_new(name, -1);

    input->raw = (byte_window){.bytes = length ? bytes : "", .length = length, .ended = true};
    return input;
}

void bib_input_free(bib_input *input)
{
    if (!input)
        return;
    if (input->is_file && input->fd >= 0)
        close(input->fd);
    if (input->gzip)
        inflateEnd(input->gzip);
    g_free(input->gzip);
    bib_array_clear(&input->raw.storage);
    bib_array_clear(&input->unzipped.storage);
    g_free(input->name);
    g_free(input);
}

static size_t unread(const byte_window *window)
{
    return window->length - window->used;
}

/* Returns room for CHUNK more bytes. Sliding waits until it frees as much as it moves, which
 * keeps long look-ahead linear. */
static uint8_t *make_room(byte_window *window)
{
    if (window->used && window->used >= unread(window)) {
        memmove(window->storage.items, window->bytes + window->used, unread(window));
        window->length -= window->used;
        window->used = 0;
    }
    window->storage.count = window->length;
    window->bytes = bib_array_reserve(&window->storage, CHUNK);
    return window->storage.items + window->length;
}

static void read_raw(bib_input *input, size_t wanted)
{
    byte_window *raw = &input->raw;

    while (!raw->ended && unread(raw) < wanted) {
        ssize_t got = read(input->fd, make_room(raw), CHUNK);

        if (got < 0 && errno == EINTR)
            continue;
        if (got < 0 && !input->failure)
            input->failure = g_strerror(errno);
        if (got > 0)
            raw->length += (size_t)got;
        raw->ended = got <= 0;
    }
}

static bool gzip_follows(bib_input *input)
{
    read_raw(input, sizeof gzip_magic);
    return unread(&input->raw) >= sizeof gzip_magic &&
           !memcmp(input->raw.bytes + input->raw.used, gzip_magic, sizeof gzip_magic);
}

static void end_unzipping(bib_input *input, const char *failure)
{
    input->unzipped.ended = true;
    if (!input->failure)
        input->failure = failure;
}

/* A member may be followed by another, or by a tape's padding. */
static void end_member(bib_input *input)
{
    byte_window *raw = &input->raw;

    while (read_raw(input, 1), unread(raw) && !raw->bytes[raw->used])
        raw->used++;
    if (gzip_follows(input))
        inflateReset(input->gzip);
    else
        end_unzipping(input, unread(raw) ? "other data follows the gzip data" : NULL);
}

static void unzip(bib_input *input, size_t wanted)
{
    byte_window *raw = &input->raw;
    byte_window *out = &input->unzipped;
    z_stream *gzip = input->gzip;

    while (!out->ended && unread(out) < wanted) {
        read_raw(input, 1);
        gzip->next_in = raw->bytes + raw->used;
        gzip->avail_in = (uInt)MIN(unread(raw), CHUNK);
        gzip->next_out = make_room(out);
        gzip->avail_out = CHUNK;

        int status = inflate(gzip, Z_NO_FLUSH);
        raw->used = (size_t)(gzip->next_in - raw->bytes);
        out->length += CHUNK - gzip->avail_out;

        if (status == Z_STREAM_END)
            end_member(input);
        else if (status != Z_OK)
            end_unzipping(input, status == Z_BUF_ERROR ? "the gzip data is cut short"
                                                       : "the gzip data is damaged");
    }
}

static void start(bib_input *input)
{
    input->started = true;
    if (input->is_file && (input->fd = open(input->name, O_RDONLY | O_CLOEXEC)) < 0)
        input->failure = g_strerror(errno);
    if (gzip_follows(input)) {
        input->gzip = g_new0(z_stream, 1);
        make_room(&input->unzipped);
        if (inflateInit2(input->gzip, GZIP_WINDOW_BITS) != Z_OK)
            end_unzipping(input, "zlib cannot start");
    }
}

const uint8_t *bib_input_peek(bib_input *input, size_t wanted, size_t *available)
{
    if (!input->started)
        start(input);
    (input->gzip ? unzip : read_raw)(input, wanted);

    const byte_window *window = input->gzip ? &input->unzipped : &input->raw;
    *available = unread(window);
    return window->bytes + window->used;
}

void bib_input_skip(bib_input *input, size_t length)
{
    (input->gzip ? &input->unzipped : &input->raw)->used += length;
    input->offset += length;
}

uint64_t bib_input_offset(const bib_input *input)
{
    return input->offset;
}

const char *bib_input_name(const bib_input *input)
{
    return input->name;
}

bool bib_input_check(const bib_input *input, bib_error **error)
{
    return !input->failure || bib_fail(error, BIB_STATUS_INPUT, "cannot read %s: %s",
                                       *input->name ? input->name : "the input", input->failure);
}
