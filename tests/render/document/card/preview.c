/* bib_card_preview: one card from memory, on any thread. */
#include "support.h"

#include <bibrender/bibrender.h>
#include <pthread.h>

#define LEADER(kind) "=LDR  00000n" kind " a2200000 a 4500\n"

enum { THREADS = 4, WIDTH = 355, HEIGHT = 213 };

static const char book[] =
    LEADER("am") "=100  1\\$aRoth, Eva.\n=245  10$aὍλα τὰ γράμματα\n"
                 "=650  \\0$aPrinting.\n\n" LEADER("am") "=245  00$aSecond\n";

static int open_fonts(void **state)
{
    *state = bib_fonts_new();
    return 0;
}

static int close_fonts(void **state)
{
    bib_fonts_free(*state);
    return 0;
}

/* The card's bytes, or the message of the failure. */
static GString *preview(bib_fonts *fonts, const char *record, const char *format,
                        const char *const *options)
{
    g_autoptr(bib_error) error = NULL;
    bib_output *output = bib_output_new_memory(format, NULL);
    GString *result = g_string_new(NULL);
    size_t length;

    if (bib_card_preview(fonts, record, strlen(record), options, output, &error)) {
        const char *bytes = bib_output_bytes(output, 0, &length);

        g_string_append_len(result, bytes, (gssize)length);
        if (bib_output_bytes(output, 1, &length))
            g_string_assign(result, "more than one card");
    } else {
        g_string_assign(result, bib_error_message(error));
    }
    bib_output_free(output);
    return result;
}

static void makes_one_card_of_the_first_record(void **state)
{
    const char *const options[] = {"set", "true", "language", "fr", "from", "utf-8", NULL};
    g_autoptr(GString) text = preview(*state, book, "txt", options);
    g_autoptr(GString) png = preview(*state, book, "png", (const char *[]){"dpi", "254", NULL});

    assert_string_equal(text->str, "Roth, Eva.\nὍλα τὰ γράμματα.\n1. Printing. I. Titre.\n");
    assert_memory_equal(png->str + 12, "IHDR\0\0\x04\xE2\0\0\x02\xEE", 12); /* 1250 × 750 */
}

static void says_why_there_is_no_card(void **state)
{
    const struct {
        const char *record, *option, *value, *reason;
    } cases[] = {
        {"", NULL, NULL, "record"},
        {LEADER("x ") "=852  \\\\$hZ1\n", NULL, NULL, "holdings"},
        {book, "colour", "red", "no option \"colour\""},
        {book, "theme", NULL, "needs a value"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const char *const options[] = {cases[i].option, cases[i].value, NULL};
        g_autoptr(GString) message = preview(*state, cases[i].record, "png", options);

        assert_contains(message->str, cases[i].reason);
    }
}

static void draws_into_a_cairo_context(void **state)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(surface);
    bib_output *output = bib_output_new_cairo(cr);
    size_t dark = 0;

    assert_true(bib_card_preview(*state, book, strlen(book),
                                 (const char *[]){"theme", "classic", NULL}, output, NULL));
    cairo_surface_flush(surface);
    const uint32_t *pixels = (const void *)cairo_image_surface_get_data(surface);
    for (size_t y = 20; y < 60; y++)
        for (size_t x = 80; x < 200; x++)
            dark += (pixels[y * WIDTH + x] & 0xFF) < 0x90;
    assert_true(dark > 50);
    assert_int_equal(pixels[200 * WIDTH + 300] & 0xFFFFFF, 0xF8F1DC);
    bib_output_free(output);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

static void *png_and_svg(void *fonts)
{
    GString *png = preview(fonts, book, "png", NULL);
    g_autoptr(GString) svg = preview(fonts, book, "svg", NULL);

    return g_string_append_len(png, svg->str, (gssize)svg->len);
}

static void threads_share_fonts_that_are_not_yet_open(void **state)
{
    g_autoptr(GString) alone = png_and_svg(*state);
    bib_fonts *fonts = bib_fonts_new();
    pthread_t threads[THREADS];

    assert_memory_equal(alone->str, "\x89PNG", 4);
    for (size_t i = 0; i < THREADS; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, png_and_svg, fonts), 0);
    for (size_t i = 0; i < THREADS; i++) {
        void *result;

        assert_int_equal(pthread_join(threads[i], &result), 0);
        assert_true(g_string_equal(result, alone));
        g_string_free(result, true);
    }
    bib_fonts_free(fonts);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(makes_one_card_of_the_first_record),
        cmocka_unit_test(says_why_there_is_no_card),
        cmocka_unit_test(draws_into_a_cairo_context),
        cmocka_unit_test(threads_share_fonts_that_are_not_yet_open),
    };

    return cmocka_run_group_tests(tests, open_fonts, close_fonts);
}
