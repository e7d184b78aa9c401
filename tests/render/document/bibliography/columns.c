#include "support.h"

#include "document/bibliography/pages/columns.h"

enum { HEIGHT = 10, SPACE = 4, MOST_LINES = 32 };

typedef struct {
    bib_galley_line lines[MOST_LINES];
    size_t count;
} galley;

/* A letter a line: P begins a paragraph, b may begin a column, h too but after a hyphen, and a
 * stop may not. */
static galley spelt(const char *letters)
{
    galley out = {0};

    for (; *letters; letters++)
        out.lines[out.count++] = (bib_galley_line){.height = HEIGHT,
                                                   .space = *letters == 'P' ? SPACE : 0,
                                                   .may_lead = *letters != '.',
                                                   .after_hyphen = *letters == 'h'};
    return out;
}

static size_t fill(const char *letters, double height, bool forced)
{
    galley lines = spelt(letters);

    return bib_column_fill(lines.lines, lines.count, height, forced);
}

static void a_column_ends_where_it_may(void **state)
{
    (void)state;
    assert_int_equal(fill("P.P.", 44, false), 4);
    assert_int_equal(fill("P.P.", 43, false), 2);
    assert_int_equal(fill("P.bb.", 30, false), 3);
}

static void a_page_ends_in_a_whole_word_if_a_line_will_do_it(void **state)
{
    (void)state;
    assert_int_equal(bib_column_avoid_hyphen(spelt("P.bh.").lines, 3), 2);
    assert_int_equal(bib_column_avoid_hyphen(spelt("P.hh.").lines, 3), 3);
    assert_int_equal(bib_column_avoid_hyphen(spelt("P.h.").lines, 2), 2);
}

static void what_cannot_be_broken_is_forced(void **state)
{
    (void)state;
    assert_int_equal(fill("P....", 30, false), 0);
    assert_int_equal(fill("P....", 30, true), 3);
    assert_int_equal(fill("P.", 5, true), 1);
}

static void columns_are_balanced(void **state)
{
    galley even = spelt("P.P.P.P.P.P.");
    galley few = spelt("PPP");

    (void)state;
    assert_float_equal(bib_columns_balance(even.lines, even.count, 2, 500), 68, 0.01);
    assert_float_equal(bib_columns_balance(even.lines, even.count, 3, 500), 44, 0.01);
    assert_float_equal(bib_columns_balance(few.lines, few.count, 2, 500), 38, 0.01);
}

static void spaces_stretch_only_so_far(void **state)
{
    galley lines = spelt("P.P.P.");

    (void)state;
    assert_float_equal(bib_column_stretch(lines.lines, lines.count, 72), 1.5, 0.01);
    assert_float_equal(bib_column_stretch(lines.lines, lines.count, 200), 1.75, 0.01);
    assert_float_equal(bib_column_stretch(lines.lines, 2, 200), 1, 0.01);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_column_ends_where_it_may),
        cmocka_unit_test(a_page_ends_in_a_whole_word_if_a_line_will_do_it),
        cmocka_unit_test(what_cannot_be_broken_is_forced),
        cmocka_unit_test(columns_are_balanced),
        cmocka_unit_test(spaces_stretch_only_so_far),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
