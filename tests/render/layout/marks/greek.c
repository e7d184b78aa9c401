/* Every letter of ISO 5428 with every combination of its marks. */
#include "charset/tables.h"
#include "ink.h"

enum { NO_ACCENT, ACUTE, GRAVE, CIRCUMFLEX, ACCENT_COUNT };
enum { COMBINATIONS = 3 * ACCENT_COUNT * 2 * 2, MOST_BLOTS = 8 };

typedef struct {
    unsigned breathing, accent, diaeresis, iota;
} combination;

typedef struct {
    ink_blot items[MOST_BLOTS];
    size_t count;
    bib_box box;
} blot_list;

typedef struct {
    blot_list letter, above, before, iota;
} parts;

static void add(blot_list *list, ink_blot next)
{
    list->items[list->count++] = next;
    list->box = bib_box_union(list->box, next.box);
}

/* Breathing and accent: side by side, or a circumflex on top. They are the first of `list`. */
static void check_arrangement(press *self, const blot_list *list, combination marks)
{
    if (!marks.breathing || !marks.accent)
        return;

    ink_blot first = list->items[0], second = list->items[1];

    if (marks.accent == CIRCUMFLEX) {
        expect(self, width_of(first.box) > 1.5F * height_of(first.box));
        expect(self, middle_y(first.box) < second.box.top);
        expect(self, near(middle_x(first.box), middle_x(second.box), 0.06F));
        return;
    }

    ink_blot right = middle_x(first.box) > middle_x(second.box) ? first : second;

    expect(self, !near(middle_x(first.box), middle_x(second.box), 0.08F));
    expect(self, marks.accent == ACUTE ? right.lean > 0 : right.lean < 0);
}

static size_t count_greek(combination marks)
{
    return (size_t)(marks.breathing != 0) + (marks.accent != NO_ACCENT);
}

static void check_small(press *self, const ink *all, const ink *plain, combination marks)
{
    parts found = {0};
    size_t end = all->blots.count - marks.iota;

    for (size_t i = 0; i < end; i++)
        add(i + plain->blots.count < end ? &found.above : &found.letter, all->blots.items[i]);

    bib_box letter = found.letter.box;

    expect(self, same_shape(letter, plain->box));
    if (found.above.count) {
        expect(self, found.above.box.bottom <= letter.top + pixel);
        expect(self, near(middle_x(found.above.box), middle_x(letter), 0.13F));
        check_arrangement(self, &found.above, marks);
    }
    if (marks.iota) {
        bib_box iota = bib_array_last(&all->blots)->box;

        expect(self,
               iota.top >= 0 && middle_x(iota) > letter.left && middle_x(iota) < letter.right);
    }
}

static parts sort_capital(const ink *all, const ink *plain, combination marks)
{
    parts found = {0};

    for (size_t i = 0; i < all->blots.count; i++) {
        ink_blot next = all->blots.items[i];
        size_t further_left = 0;

        for (size_t k = 0; k < all->blots.count; k++)
            further_left += middle_x(all->blots.items[k].box) < middle_x(next.box) ||
                            (middle_x(all->blots.items[k].box) == middle_x(next.box) && k < i);
        if (further_left < count_greek(marks))
            add(&found.before, next);
        else if (marks.iota && further_left == all->blots.count - 1)
            add(&found.iota, next);
        else
            add(next.box.bottom <= plain->box.top + pixel ? &found.above : &found.letter, next);
    }
    return found;
}

static void check_capital(press *self, const ink *all, const ink *plain, combination marks)
{
    parts found = sort_capital(all, plain, marks);
    bib_box letter = found.letter.box, before = found.before.box, iota = found.iota.box;

    expect(self, same_shape(letter, plain->box));
    expect(self, found.above.count == 2 * (size_t)marks.diaeresis);
    if (found.before.count) {
        expect(self, before.right <= letter.left - 0.02F + 1.5F * pixel);
        expect(self, before.left >= fminf(0, plain->box.left) - pixel);
        expect(self, before.top < letter.top + 0.05F && before.bottom > letter.top);
        expect(self, before.bottom < letter.top / 2);
        check_arrangement(self, &found.before, marks);
    }
    if (marks.diaeresis)
        expect(self, near(middle_x(found.above.box), middle_x(letter), 0.04F));
    if (marks.iota)
        expect(self, iota.left > letter.right && near(iota.bottom, 0, 0.03F) && iota.top < -0.35F);
}

static void try_letter(press *self, uint32_t letter)
{
    static const char *const breathings[] = {"", "\u0313", "\u0314"};
    static const char *const accents[] = {"", "\u0301", "\u0300", "\u0342"};
    g_auto(ink) plain = {0};
    g_auto(ink) all = {0};

    press_set_marked(self, letter, "");
    press_paint(self, ALL_INK, &plain);
    for (unsigned i = 1; i < COMBINATIONS; i++) {
        combination marks = {i % 3, i / 3 % ACCENT_COUNT, i / 12 % 2, i / 24};
        g_autofree char *spelt =
            g_strconcat(marks.diaeresis ? "\u0308" : "", breathings[marks.breathing],
                        accents[marks.accent], marks.iota ? "\u0345" : "", NULL);
        size_t pieces = count_greek(marks) + 2 * (size_t)marks.diaeresis + marks.iota;

        if (!press_take_case(self))
            continue;
        press_set_marked(self, letter, spelt);
        press_paint(self, ALL_INK, &all);
        expect(self, all.face == plain.face);
        /* Nothing is lost, and nothing touches. */
        if (expect(self, all.blots.count == plain.blots.count + pieces))
            (g_unichar_isupper(letter) ? check_capital : check_small)(self, &all, &plain, marks);
    }
}

static void try_alphabet(press *self)
{
    for (unsigned position = 0x41; position <= BIB_LAST_POSITION; position++)
        if (bib_set_character(BIB_SET_ISO5428, position))
            try_letter(self, bib_set_character(BIB_SET_ISO5428, position)->code_point);
}

static void test_every_letter_with_every_combination(G_GNUC_UNUSED void **state)
{
    assert_int_equal(in_every_style(try_alphabet), 58 * 47 * 9);
}

static void try_dot_under_iota(press *self)
{
    g_auto(ink) all = {0};

    press_set(self, "ῳ\u0323");
    press_paint(self, ALL_INK, &all);
    if (!expect(self, all.blots.count == 3))
        return;

    bib_box iota = all.blots.items[1].box, dot = all.blots.items[2].box;

    expect(self, dot.top > iota.bottom && near(width_of(dot), height_of(dot), 0.04F));
}

static void test_a_dot_goes_under_the_iota(G_GNUC_UNUSED void **state)
{
    in_every_style(try_dot_under_iota);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_every_letter_with_every_combination),
        cmocka_unit_test(test_a_dot_goes_under_the_iota),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
