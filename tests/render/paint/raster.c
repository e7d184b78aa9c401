/* The fast way to a PNG, read back by libpng, against plain Cairo drawing. */
#include "fixture.h"

#include <stdlib.h>

enum { GREY = 0, RGB = 2, PALETTE = 3, COLOUR_TYPE_AT = 25 };

static const char sample[] = "Über die Wärmeleitung: ἄνθρωπος, x{nego} ∫ f{PLU}2{PLD} q\u0301 "
                             "t\u0361s a\u20DD, and words enough for several lines of type";

typedef struct {
    double size, dpi;
    bib_colour paper, ink, rule;
    double x, y;
} scene;

static const bib_size sheet = {200, 260};

static void fill_page(bib_page *page, const scene *view, const bib_layout *layout)
{
    bib_page_add_box(page, (bib_box){-5, 20.3F, 150.6F, 21}, view->rule);
    bib_page_add_lines(page, layout, 0, layout->lines.count, view->x, view->y, view->ink);
    bib_page_add_disc(page, 100, 240, 9, view->rule);
}

static bib_output *render(bib_output *output, const scene *view)
{
    g_auto(bib_layout) layout = {0};
    g_autofree char *dpi = g_strdup_printf("%.0f", view->dpi);

    typeset(sample, view->size, sheet.width, &layout);
    fill_page(bib_output_begin_page(begun(output, "dpi", dpi), sheet, view->paper), view, &layout);
    assert_true(bib_output_end_page(output, (bib_page_name){0}, NULL));
    assert_true(bib_output_finish(output, NULL));
    return output;
}

static cairo_status_t read_bytes(void *data, unsigned char *bytes, unsigned length)
{
    const uint8_t **at = data;

    memcpy(bytes, *at, length);
    *at += length;
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *fast_picture(const scene *view, int colour_type)
{
    g_autoptr(bib_output) output = render(bib_output_new_memory("png", NULL), view);
    const uint8_t *png = bib_output_bytes(output, 0, NULL);

    assert_int_equal(png[COLOUR_TYPE_AT], colour_type);
    cairo_surface_t *surface = cairo_image_surface_create_from_png_stream(read_bytes, &png);
    assert_int_equal(cairo_surface_status(surface), CAIRO_STATUS_SUCCESS);
    return surface;
}

static cairo_surface_t *plain_picture(const scene *view)
{
    double scale = view->dpi / 72;
    cairo_surface_t *surface = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, (int)lround(sheet.width * scale), (int)lround(sheet.height * scale));
    g_autoptr(cairo_t) cr = cairo_create(surface);

    cairo_set_source_rgb(cr, (view->paper >> 16) / 255.0, (view->paper >> 8 & 0xFF) / 255.0,
                         (view->paper & 0xFF) / 255.0);
    cairo_paint(cr);
    cairo_scale(cr, scale, scale);
    bib_output_free(render(bib_output_new_cairo(cr), view));
    return surface;
}

/* Returns the largest difference of a channel, and adds up the ink of each. */
static int worst_difference(cairo_surface_t *a, cairo_surface_t *b, bib_colour paper, double ink[2])
{
    const uint32_t *first = (const uint32_t *)cairo_image_surface_get_data(a);
    const uint32_t *second = (const uint32_t *)cairo_image_surface_get_data(b);
    int count = cairo_image_surface_get_width(a) * cairo_image_surface_get_height(a);
    int worst = 0;

    assert_int_equal(cairo_image_surface_get_width(a), cairo_image_surface_get_width(b));
    assert_int_equal(cairo_image_surface_get_height(a), cairo_image_surface_get_height(b));
    for (int i = 0; i < count; i++) {
        for (int shift = 0; shift < 24; shift += 8)
            worst =
                MAX(worst, abs((int)(first[i] >> shift & 0xFF) - (int)(second[i] >> shift & 0xFF)));
        ink[0] += (int)(paper & 0xFF) - (int)(first[i] & 0xFF);
        ink[1] += (int)(paper & 0xFF) - (int)(second[i] & 0xFF);
    }
    return worst;
}

static void assert_agree(scene view, int colour_type, int tolerance)
{
    g_autoptr(cairo_surface_t) fast = fast_picture(&view, colour_type);
    g_autoptr(cairo_surface_t) plain = plain_picture(&view);
    double ink[2] = {0};

    assert_in_range(worst_difference(fast, plain, view.paper, ink), 0, tolerance);
    assert_true(ink[1] > 1000);
    assert_in_range(lround(1000 * ink[0] / ink[1]), 990, 1010);
}

/* An edge is off by half a phase each way, and by how finely Cairo samples it. */
enum { QUARTER_PHASES = 80, HALF_PHASES = 160, ONE_SAMPLE = 20 };

static void small_type_is_placed_to_a_quarter_pixel(void **state)
{
    (void)state;
    assert_agree((scene){9, 96, BIB_WHITE, BIB_BLACK, 0x808080, 3.3, 10.1}, GREY, QUARTER_PHASES);
    assert_agree((scene){12, 150, BIB_WHITE, BIB_BLACK, BIB_BLACK, 0, 0}, GREY, QUARTER_PHASES);
}

static void large_type_crosses_bands(void **state)
{
    (void)state;
    assert_agree((scene){20, 600, BIB_WHITE, BIB_BLACK, BIB_BLACK, 2, 2}, GREY, HALF_PHASES);
}

static void type_too_large_to_keep_is_exact(void **state)
{
    (void)state;
    assert_agree((scene){70, 500, BIB_WHITE, BIB_BLACK, BIB_BLACK, -4, -30}, GREY, ONE_SAMPLE);
}

static void ink_is_cut_at_every_edge(void **state)
{
    (void)state;
    assert_agree((scene){12, 150, BIB_WHITE, BIB_BLACK, BIB_BLACK, -13, -9}, GREY, QUARTER_PHASES);
    assert_agree((scene){12, 150, BIB_WHITE, BIB_BLACK, BIB_BLACK, 163, 250}, GREY, QUARTER_PHASES);
}

static void one_ink_on_tinted_paper_takes_a_palette(void **state)
{
    (void)state;
    assert_agree((scene){10, 150, 0xF7EFD8, 0x202840, 0x202840, 5, 12}, PALETTE, QUARTER_PHASES);
    assert_agree((scene){10, 150, 0xDDEEFF, 0x601010, 0xDDEEFF, 5, 12}, PALETTE, QUARTER_PHASES);
}

static void several_inks_take_full_colour(void **state)
{
    (void)state;
    assert_agree((scene){10, 150, 0xF7EFD8, 0x202840, 0xC03020, 5, 12}, RGB, QUARTER_PHASES);
    assert_agree((scene){10, 150, BIB_WHITE, BIB_BLACK, 0xC03020, 5, 12}, RGB, QUARTER_PHASES);
}

static void a_cache_that_overflows_changes_nothing(void **state)
{
    scene view = {10, 150, BIB_WHITE, BIB_BLACK, BIB_BLACK, 5, 12};
    g_autoptr(cairo_surface_t) before = fast_picture(&view, GREY);
    double ink[2] = {0};

    (void)state;
    for (int size = 100; size < 116; size++)
        bib_output_free(render(bib_output_new_memory("png", NULL),
                               &(scene){size, 150, BIB_WHITE, BIB_BLACK, BIB_BLACK, 0, 0}));

    g_autoptr(cairo_surface_t) after = fast_picture(&view, GREY);
    assert_int_equal(worst_difference(before, after, view.paper, ink), 0);
}

static double ink_centre(cairo_surface_t *surface)
{
    const uint8_t *alpha = cairo_image_surface_get_data(surface);
    int stride = cairo_image_surface_get_stride(surface);
    double mass = 0;
    double moment = 0;

    for (int i = 0; i < stride * cairo_image_surface_get_height(surface); i++) {
        mass += alpha[i];
        moment += alpha[i] * (i % stride);
    }
    return moment / mass;
}

/* Cairo's own glyph drawing would move by a whole pixel or not at all. */
static void a_callers_surface_gets_fractions_of_a_pixel(void **state)
{
    g_auto(bib_layout) layout = {0};
    double first = 0;

    (void)state;
    typeset("o", 9, 0, &layout);
    for (int tenths = 0; tenths < 10; tenths++) {
        g_autoptr(cairo_surface_t) surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 24, 24);
        g_autoptr(cairo_t) cr = cairo_create(surface);

        cairo_translate(cr, 2 + tenths / 10.0, 0);
        cairo_scale(cr, 96 / 72.0, 96 / 72.0);
        bib_layout_draw(&layout, cr);
        first = tenths ? first : ink_centre(surface);
        assert_true(fabs(ink_centre(surface) - first - tenths / 10.0) < 0.05);
    }
}

static void drawing_uses_the_callers_source_and_leaves_its_state(void **state)
{
    g_autoptr(cairo_surface_t) surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 40, 80);
    g_autoptr(cairo_t) cr = cairo_create(surface);
    g_auto(bib_layout) layout = {0};
    const uint32_t *pixels = (const uint32_t *)cairo_image_surface_get_data(surface);
    uint32_t all = 0;

    (void)state;
    typeset("H", 40, 0, &layout);
    cairo_set_source_rgb(cr, 1, 0, 0);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_move_to(cr, 3, 4);
    bib_layout_draw(&layout, cr);
    for (size_t i = 0; i < 40 * 80; i++)
        all |= pixels[i];
    assert_int_equal(all, 0xFFFF0000);
    assert_true(cairo_has_current_point(cr));
    assert_int_equal(cairo_get_fill_rule(cr), CAIRO_FILL_RULE_EVEN_ODD);
}

static void an_image_past_the_limits_is_refused(void **state)
{
    static const bib_size sizes[] = {{32768, 10}, {10, 32768}, {16001, 16000}};

    (void)state;
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(bib_output) output = begun(bib_output_new_memory("png", NULL), "dpi", "72");
        g_autoptr(bib_error) error = NULL;

        bib_output_begin_page(output, sizes[i], BIB_WHITE);
        assert_false(bib_output_end_page(output, (bib_page_name){0}, &error));
        assert_int_equal(bib_error_status(error), BIB_STATUS_LIMIT);
        assert_contains(bib_error_message(error), "32767 pixels a side and 256 megapixels");
    }
}

static void the_widest_image_in_full_colour_is_written(void **state)
{
    g_autoptr(bib_output) output = begun(bib_output_new_memory("png", NULL), "dpi", "72");
    bib_page *page = bib_output_begin_page(output, (bib_size){32767, 40}, 0x0000FF);

    (void)state;
    bib_page_add_box(page, (bib_box){0, 0, 40000, 12}, 0xFF0000);
    bib_page_add_box(page, (bib_box){32766, 39, 32767, 40}, 0x00FF00);
    assert_true(bib_output_end_page(output, (bib_page_name){0}, NULL));
    assert_true(bib_output_finish(output, NULL));

    const uint8_t *png = bib_output_bytes(output, 0, NULL);
    g_autoptr(cairo_surface_t) surface =
        cairo_image_surface_create_from_png_stream(read_bytes, &png);
    const uint32_t *pixels = (const uint32_t *)cairo_image_surface_get_data(surface);
    assert_int_equal(pixels[32767 * 12 - 1], 0xFFFF0000);
    assert_int_equal(pixels[32767 * 40 - 2], 0xFF0000FF);
    assert_int_equal(pixels[32767 * 40 - 1], 0xFF00FF00);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_type_is_placed_to_a_quarter_pixel),
        cmocka_unit_test(large_type_crosses_bands),
        cmocka_unit_test(type_too_large_to_keep_is_exact),
        cmocka_unit_test(ink_is_cut_at_every_edge),
        cmocka_unit_test(one_ink_on_tinted_paper_takes_a_palette),
        cmocka_unit_test(several_inks_take_full_colour),
        cmocka_unit_test(a_cache_that_overflows_changes_nothing),
        cmocka_unit_test(a_callers_surface_gets_fractions_of_a_pixel),
        cmocka_unit_test(drawing_uses_the_callers_source_and_leaves_its_state),
        cmocka_unit_test(an_image_past_the_limits_is_refused),
        cmocka_unit_test(the_widest_image_in_full_colour_is_written),
    };

    return cmocka_run_group_tests(tests, open_fonts, close_fonts);
}
