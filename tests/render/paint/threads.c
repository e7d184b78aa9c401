/* For ThreadSanitizer too: tests/run --sanitize thread paint-threads */
#include "fixture.h"

#include <pthread.h>

enum { PAGES = 60, THREADS = 4 };

/* All files of a document whose pages differ. */
static GString *render(const char *format, const char *threads, const bib_layout *layout)
{
    g_autoptr(bib_output) output = bib_output_new_memory(format, NULL);
    GString *all = g_string_new(NULL);
    const char *bytes;
    size_t length;

    bib_output_set(output, "threads", threads, NULL);
    bib_output_begin(output, fonts, UINT_MAX, "a test", NULL);
    for (size_t i = 0; i < PAGES; i++) {
        bib_page *page = bib_output_begin_page(output, (bib_size){120, 60}, BIB_WHITE);

        bib_page_add_lines(page, layout, 0, layout->lines.count, (double)i / 7, 0, BIB_BLACK);
        bib_output_end_page(output, (bib_page_name){.record = i + 1}, NULL);
    }
    bib_output_finish(output, NULL);
    for (size_t i = 0; (bytes = bib_output_bytes(output, i, &length)); i++)
        g_string_append_len(all, bytes, (gssize)length);
    return all;
}

static void bytes_do_not_depend_on_the_threads(void **state)
{
    static const char *const formats[] = {"png", "svg", "pdf", "json"};
    g_auto(bib_layout) layout = {0};

    (void)state;
    typeset("Ἀθῆναι x{nego} and Wärme", 11, 100, &layout);
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++) {
        g_autoptr(GString) one = render(formats[i], "1", &layout);
        g_autoptr(GString) many = render(formats[i], "5", &layout);

        assert_true(one->len > 100 * PAGES);
        assert_true(g_string_equal(one, many));
    }
}

static void the_first_failure_is_the_one_reported(void **state)
{
    g_autoptr(bib_output) output = begun(bib_output_new_memory("png", NULL), "threads", "4");
    g_autoptr(bib_error) error = NULL;
    bool going = true;

    (void)state;
    for (size_t i = 0; going && i < PAGES; i++) {
        bib_output_begin_page(output, (bib_size){i < 20 ? 10 : 1200.0 * (double)i, 12}, BIB_WHITE);
        going = bib_output_end_page(output, (bib_page_name){0}, &error);
    }
    assert_false(going && bib_output_finish(output, &error));
    assert_contains(bib_error_message(error), "50000 x 25 pixels");
    assert_null(bib_output_bytes(output, 0, NULL));
}

static void an_output_can_be_dropped_while_threads_work(void **state)
{
    g_autoptr(bib_output) output = begun(bib_output_new_memory("pdf", NULL), "threads", "2");

    (void)state;
    for (size_t i = 0; i < PAGES; i++)
        assert_true(add_page(output, (bib_page_name){.record = i}, NULL));
    assert_null(bib_output_bytes(output, 0, NULL));
}

/* A preview as PNG, then the pixels of a drawing. */
static void *preview(void *layout)
{
    GString *result = render("png", "1", layout);
    g_autoptr(cairo_surface_t) surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 120, 40);
    g_autoptr(cairo_t) cr = cairo_create(surface);

    bib_layout_draw(layout, cr);
    return g_string_append_len(result, (const char *)cairo_image_surface_get_data(surface),
                               120 * 40);
}

static void callers_threads_share_fonts_and_a_layout(void **state)
{
    g_auto(bib_layout) layout = {0};
    pthread_t threads[THREADS];
    void *results[THREADS];

    (void)state;
    typeset("Ῥόδος y{nego} and Kälte", 13, 100, &layout);
    for (size_t i = 0; i < THREADS; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, preview, &layout), 0);
    for (size_t i = 0; i < THREADS; i++)
        pthread_join(threads[i], &results[i]);

    g_autoptr(GString) alone = preview(&layout);
    for (size_t i = 0; i < THREADS; i++) {
        assert_true(g_string_equal(results[i], alone));
        g_string_free(results[i], TRUE);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bytes_do_not_depend_on_the_threads),
        cmocka_unit_test(the_first_failure_is_the_one_reported),
        cmocka_unit_test(an_output_can_be_dropped_while_threads_work),
        cmocka_unit_test(callers_threads_share_fonts_and_a_layout),
    };

    return cmocka_run_group_tests(tests, open_fonts, close_fonts);
}
