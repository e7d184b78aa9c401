/* Which glyphs a text gets, and the public interface to them. */
#include "fixture.h"

static void words_are_kerned_and_ligated(void **state)
{
    (void)state;
    assert_true(width_of("AV") < width_of("A") + width_of("V") - 0.1);
    set("fi", .width = 0);
    assert_int_equal(layout.glyphs.count, 1);
    set("fi", .stack = stack_named("typewriter"));
    assert_int_equal(layout.glyphs.count, 2);
}

static void spans_have_their_emphasis(void **state)
{
    g_autoptr(bib_text) text = typed("abcd");

    (void)state;
    bib_text_set_emphasis(text, 1, 2, BIB_EMPHASIS_BOLD);
    bib_text_set_emphasis(text, 2, 3, BIB_EMPHASIS_ITALIC);
    set_text(text, (bib_paragraph){0});
    assert_true(run_for("b")->face->bold && !run_for("b")->face->italic);
    assert_true(run_for("c")->face->italic && !run_for("c")->face->bold);
    assert_ptr_equal(run_for("a")->face, run_for("d")->face);
    set_text(text, (bib_paragraph){.emphasis = BIB_EMPHASIS_BOLD});
    assert_true(run_for("c")->face->italic && run_for("c")->face->bold);
}

static void a_tie_spans_a_change_of_emphasis(void **state)
{
    g_autoptr(bib_text) text = typed("t\u0361s");
    double whole = width_of("t\u0361s");

    (void)state;
    bib_text_set_emphasis(text, 3, 4, BIB_EMPHASIS_BOLD);
    set_text(text, (bib_paragraph){0});
    assert_near(layout.width, whole);
}

static void small_capitals_are_real_or_scaled(void **state)
{
    (void)state;
    set("Ab", .width = 0);
    uint32_t capital = glyph_for("A")->id;
    uint32_t small = glyph_for("b")->id;

    set("Ab", .emphasis = BIB_EMPHASIS_SMALL_CAPS);
    assert_int_equal(glyph_for("A")->id, capital);
    assert_int_not_equal(glyph_for("b")->id, small);
    assert_near(run_for("b")->size, SIZE);

    set("Bbß", .emphasis = BIB_EMPHASIS_SMALL_CAPS, .stack = stack_named("Liberation Mono"));
    assert_int_equal(glyph_for("b")->id, glyph_for("B")->id);
    assert_true(run_for("b")->size < 0.95 * SIZE);
    assert_int_equal(layout.glyphs.count, 4);
}

static void other_scripts_find_a_face(void **state)
{
    (void)state;
    set("aאبक漢한", .width = 0);
    assert_string_equal(diagnostics->str, "");
    assert_int_equal(layout.runs.count >= 5, true);

    set("ب", .width = 0);
    uint32_t alone = glyph_for("ب")->id;
    set("بب", .width = 0);
    assert_int_not_equal(glyph_for("ب")->id, alone);
    set("{NSB}ب{NSE}ب", .width = 0);
    assert_int_not_equal(glyph_for("ب")->id, alone);
}

static uint32_t form_of(const char *character, const char *language)
{
    set(character, .language = language);
    return layout.glyphs.items[0].id;
}

static void ideographs_take_their_language_s_form(void **state)
{
    (void)state;
    assert_int_not_equal(form_of("骨", "chi"), form_of("骨", "jpn"));
    assert_int_not_equal(form_of("骨", "zh"), form_of("骨", "zh_TW"));
    assert_int_equal(form_of("骨", "chi"), form_of("骨", "ZH-Hans"));
}

static void what_no_font_has_is_a_box_and_a_warning(void **state)
{
    (void)state;
    for (int round = 0; round < 2; round++) {
        set("ab\U0010FFFDc \001", .width = 0);
        assert_string_equal(diagnostics->str, "missing-glyph@2 missing-glyph@8 ");
        assert_int_equal(layout.strokes.count, 2);
        assert_true(glyph_for("c")->x > glyph_for("\U0010FFFD")->x + SIZE / 2.0);
    }
}

static void format_characters_take_no_room(void **state)
{
    (void)state;
    assert_near(width_of("m\u200B\u200C\u200D\u200E\u2060\uFEFFm\uFE0E"), width_of("mm"));
    set("\u200B m\u034F", .width = 0);
    assert_string_equal(diagnostics->str, "");
    assert_int_equal(layout.strokes.count, 0);
}

static void callers_get_glyphs_with_their_bytes(void **state)
{
    static const uint64_t offsets[] = {0, 1, 2, 4, 7};
    bib_decoder *decoder = bib_decoder_new("iso5426", NULL);
    g_autoptr(bib_text) text = bib_decode(decoder,
                                          "Ca\xC2"
                                          "e \x1BLx",
                                          8);
    bib_style *style = bib_style_new();
    size_t count = 0;
    uint64_t offset;

    (void)state;
    assert_true(bib_style_set(style, "size", "20", NULL));
    bib_layout *made = bib_layout_new(fonts, text, style, NULL);
    const bib_run *run;

    for (size_t r = 0; (run = bib_layout_run(made, r)); r++)
        for (size_t i = 0; bib_layout_glyph(made, run, i, NULL, NULL, NULL, &offset); i++)
            assert_int_equal(offset, offsets[count++]);
    assert_int_equal(count, G_N_ELEMENTS(offsets));
    assert_near(bib_run_size(bib_layout_run(made, 0)), 20);
    assert_contains(bib_run_font_file(bib_layout_run(made, 0), NULL), "Gentium");
    bib_layout_free(made);
    bib_style_free(style);
    bib_decoder_free(decoder);
}

static void a_style_that_cannot_work_is_refused(void **state)
{
    g_autoptr(bib_text) text = typed("a");
    g_autoptr(bib_error) error = NULL;
    bib_style *style = bib_style_new();

    (void)state;
    assert_false(bib_style_set(style, "align", "middle", NULL));
    assert_true(bib_style_set(style, "hang", "2in", NULL));
    bib_style_set_width(style, 100);
    assert_null(bib_layout_new(fonts, text, style, &error));
    assert_contains(bib_error_message(error), "hang leaves no room");
    bib_style_free(style);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(words_are_kerned_and_ligated),
        cmocka_unit_test(spans_have_their_emphasis),
        cmocka_unit_test(a_tie_spans_a_change_of_emphasis),
        cmocka_unit_test(small_capitals_are_real_or_scaled),
        cmocka_unit_test(other_scripts_find_a_face),
        cmocka_unit_test(ideographs_take_their_language_s_form),
        cmocka_unit_test(what_no_font_has_is_a_box_and_a_warning),
        cmocka_unit_test(format_characters_take_no_room),
        cmocka_unit_test(callers_get_glyphs_with_their_bytes),
        cmocka_unit_test(a_style_that_cannot_work_is_refused),
    };

    return cmocka_run_group_tests(tests, open_fixture, close_fixture);
}
