/* The diacritics of ISO 5426: alone, stacked, and across two letters. */
#include "charset/tables.h"
#include "ink.h"

static bool is_attached(uint32_t mark)
{
    return mark == 0x031B || mark == 0x0327 || mark == 0x0328;
}

static bool is_above(uint32_t mark)
{
    return g_unichar_combining_class(mark) == 230;
}

static size_t pieces_of(uint32_t mark)
{
    return mark == 0x0308 || mark == 0x030B || mark == 0x0324 || mark == 0x0333 ? 2 : 1;
}

/* Letters that their alphabets write otherwise: with an apostrophe for the caron, a comma for the
 * cedilla, or a ring that touches. */
static bool has_its_own_form(const press *self)
{
    return g_utf8_strlen(self->text.utf8.items, (gssize)self->text.utf8.count) == 1 &&
           g_utf8_strchr("ďľĽťģĢķĶļĻņŅŗŖḑḐÅ", -1, g_utf8_get_char(self->text.utf8.items));
}

static void check_mark(press *self, const ink *all, const ink *bare, uint32_t mark)
{
    expect(self, all->face == bare->face && all->area > bare->area + 0.001F);
    if (has_its_own_form(self))
        return;
    if (is_attached(mark)) {
        expect(self, all->blots.count == bare->blots.count);
        return;
    }
    expect(self, all->blots.count == bare->blots.count + pieces_of(mark));
    if (is_above(mark))
        expect(self, all->blots.items[0].box.bottom < -0.4F);
    else if (mark != 0x0315)
        expect(self, bib_array_last(&all->blots)->box.top > 0);
}

static void try_letter(press *self, uint32_t letter)
{
    g_auto(ink) plain = {0};
    g_auto(ink) dotless = {0};
    g_auto(ink) all = {0};

    press_set_marked(self, letter, "");
    press_paint(self, ALL_INK, &plain);
    press_set_marked(self, letter == 'i' ? 0x0131 : letter == 'j' ? 0x0237 : letter, "");
    press_paint(self, ALL_INK, &dotless);
    for (unsigned position = 0x40; position <= 0x5B; position++) {
        uint32_t mark = bib_set_character(BIB_SET_ISO5426, position)->code_point;
        char spelt[8] = "";

        if (!press_take_case(self))
            continue;
        g_unichar_to_utf8(mark, spelt);
        press_set_marked(self, letter, spelt);
        press_paint(self, ALL_INK, &all);
        check_mark(self, &all, is_above(mark) ? &dotless : &plain, mark);
    }
}

static void try_alphabet(press *self)
{
    for (uint32_t letter = 'A'; letter <= 'z'; letter++)
        if (g_unichar_isalpha(letter))
            try_letter(self, letter);
}

static void test_every_mark_on_every_letter(G_GNUC_UNUSED void **state)
{
    assert_int_equal(in_every_style(try_alphabet), 28 * 52 * 9);
}

static void try_pairs_of_marks(press *self)
{
    g_auto(ink) all = {0};

    for (unsigned i = 0; i < 28 * 28; i++) {
        uint32_t inner = bib_set_character(BIB_SET_ISO5426, 0x40 + i / 28)->code_point;
        uint32_t outer = bib_set_character(BIB_SET_ISO5426, 0x40 + i % 28)->code_point;
        g_autofree char *spelt = g_ucs4_to_utf8((gunichar[]){inner, outer}, 2, NULL, NULL, NULL);
        size_t pieces = (is_attached(inner) ? 0 : pieces_of(inner)) +
                        (is_attached(outer) ? 0 : pieces_of(outer));

        if ((is_attached(inner) && is_attached(outer)) || !press_take_case(self))
            continue;
        press_set_marked(self, (uint32_t) "aeouO"[i % 5], spelt);
        press_paint(self, ALL_INK, &all);
        expect(self, all.blots.count == 1 + pieces);
    }
}

static void test_stacked_marks_do_not_touch(G_GNUC_UNUSED void **state)
{
    assert_int_equal(in_every_style(try_pairs_of_marks), (28 * 28 - 9) * 9);
}

static void check_tie(press *self, const char *first, const char *second, const char *tie)
{
    g_autofree char *text = g_strconcat(first, tie, second, NULL);
    g_auto(ink) letters = {0};
    g_auto(ink) mark = {0};
    bib_box left = {0}, right = {0};

    press_set(self, text);
    press_paint(self, GLYPHS_ONLY, &letters);
    press_paint(self, STROKES_ONLY, &mark);
    for (size_t i = 0; i < letters.blots.count; i++) {
        bib_box box = letters.blots.items[i].box;
        bib_box *side = middle_x(box) < middle_x(mark.box) ? &left : &right;

        if (box.bottom > -0.1F)
            *side = bib_box_union(*side, box);
    }
    expect(self, mark.blots.count == 1 && mark.box.bottom < letters.box.top - 0.03F);
    expect(self, near(mark.box.left, middle_x(left), 0.05F));
    expect(self, near(mark.box.right, middle_x(right), 0.05F));
}

static void try_ties(press *self)
{
    static const char *const pairs[][2] = {{"t", "s"}, {"i", "a"}, {"n", "g"}, {"I", "U"},
                                           {"z", "h"}, {"T", "Ṡ"}, {"ī", "ǖ"}, {"m", "W"}};

    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++, self->cases += 2) {
        check_tie(self, pairs[i][0], pairs[i][1], "\u0361");
        check_tie(self, pairs[i][0], pairs[i][1], "\u0360");
    }
}

static void test_ties_run_from_middle_to_middle(G_GNUC_UNUSED void **state)
{
    assert_int_equal(in_every_style(try_ties), 144);
}

static void try_halves(press *self)
{
    static const char *const pairs[][2] = {
        {"i\uFE20a\uFE21", "i\u0361a"},
        {"n\uFE22g\uFE23", "n\u0360g"},
        {"n\uFE20g\uFE23", "n\u0360g"},
        {"t\u0361s\uFE21", "t\u0361s"},
    };
    g_auto(ink) one = {0};
    g_auto(ink) other = {0};

    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++) {
        press_set(self, pairs[i][1]);
        press_paint(self, ALL_INK, &one);
        press_set(self, pairs[i][0]);
        press_paint(self, ALL_INK, &other);
        expect(self, ink_equal(&one, &other));
    }
    press_set(self, "a\uFE21");
    press_paint(self, ALL_INK, &one);
    expect(self, one.blots.count == 2);
}

static void test_halves_make_one_tie(G_GNUC_UNUSED void **state)
{
    in_every_style(try_halves);
}

static void try_underlines(press *self)
{
    g_auto(ink) all = {0};

    press_set(self, "a\u0332g\u0332e\u0332");
    press_paint(self, ALL_INK, &all);

    bib_box line = bib_array_last(&all.blots)->box;

    expect(self, near(width_of(line), all.advance, 0.03F) && height_of(line) < 0.1F);
}

static void test_underlines_join(G_GNUC_UNUSED void **state)
{
    in_every_style(try_underlines);
}

static void try_neighbours(press *self)
{
    static const char *const texts[] = {"n\u00A0\u03014", "nR\u20DDx", "Hi\u20D7H",
                                        "H\u00A0\u20D8H", "H\u200B\u0332H"};
    static const size_t blots[] = {3, 4, 4, 3, 3};
    g_auto(ink) all = {0};

    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        press_set(self, texts[i]);
        press_paint(self, ALL_INK, &all);
        expect(self, all.blots.count == blots[i]);
    }
    press_set(self, "\u00A0\u0301");
    press_paint(self, ALL_INK, &all);
    expect(self, near(middle_x(all.box), all.advance / 2, 0.02F) && all.box.bottom < -0.4F);
}

static void test_marks_clear_their_neighbours(G_GNUC_UNUSED void **state)
{
    in_every_style(try_neighbours);
}

/* Noto Sans Math has the letters, but none of them with a dot below. */
static void test_a_word_keeps_its_face(G_GNUC_UNUSED void **state)
{
    press self;
    g_auto(ink) all = {0};

    press_open(&self, "Noto Sans Math", 0);
    press_set(&self, "Kṛṣṇa");
    press_paint(&self, ALL_INK, &all);
    expect(&self, !bib_face_glyph(all.face, 0x1E5B) && all.blots.count == 8);
    for (size_t i = 0; i < self.layout.runs.count; i++)
        expect(&self, !strcmp(self.layout.runs.items[i].face->family, "Noto Sans Math"));
    press_close(&self);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_every_mark_on_every_letter),
        cmocka_unit_test(test_stacked_marks_do_not_touch),
        cmocka_unit_test(test_ties_run_from_middle_to_middle),
        cmocka_unit_test(test_halves_make_one_tie),
        cmocka_unit_test(test_underlines_join),
        cmocka_unit_test(test_marks_clear_their_neighbours),
        cmocka_unit_test(test_a_word_keeps_its_face),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
