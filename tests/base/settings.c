#include "support.h"

#include "settings.h"

typedef struct {
    bool fit;
    int64_t columns;
    double width;
    bib_size paper;
    bib_colour ink;
    unsigned sort, index;
} options;

static const char *const keys[] = {"names", "titles", "years", NULL};

static const bib_setting table[] = {
    {"fit", BIB_SETTING_FLAG, .offset = offsetof(options, fit)},
    {"columns", BIB_SETTING_INTEGER, offsetof(options, columns), .min = 1, .max = 2},
    {"width", BIB_SETTING_LENGTH, offsetof(options, width), .min = 0, .max = 1000},
    {"paper", BIB_SETTING_PAPER, offsetof(options, paper), .min = 72, .max = 2000},
    {"ink", BIB_SETTING_COLOUR, .offset = offsetof(options, ink)},
    {"sort", BIB_SETTING_CHOICE, offsetof(options, sort), .choices = keys},
    {"index", BIB_SETTING_CHOICES, offsetof(options, index), .choices = keys},
    {0},
};

static options with(const char *name, const char *value)
{
    options set = {0};

    assert_true(bib_settings_apply(table, &set, name, value, NULL));
    return set;
}

static void values_are_parsed(void **state)
{
    (void)state;
    assert_true(with("fit", "Yes").fit);
    assert_false(with("fit", "off").fit);
    assert_int_equal(with("columns", "2").columns, 2);
    assert_int_equal(with("ink", "#1A2b3c").ink, 0x1A2B3C);
    assert_int_equal(with("sort", "Years").sort, 2);
    assert_int_equal(with("index", "years, names").index, 5);
    assert_int_equal(with("index", "none").index, 0);
}

static void lengths_take_units(void **state)
{
    static const char *const inch[] = {"72", "72pt", "1in", "25.4 mm", "2.54CM"};
    static const char *const card[] = {"5x3in", "127mm x 3in", "12.7×7.62cm"};

    (void)state;
    for (size_t i = 0; i < G_N_ELEMENTS(inch); i++)
        assert_float_equal(with("width", inch[i]).width, 72, 1e-4);
    for (size_t i = 0; i < G_N_ELEMENTS(card); i++) {
        assert_float_equal(with("paper", card[i]).paper.width, 360, 1e-3);
        assert_float_equal(with("paper", card[i]).paper.height, 216, 1e-3);
    }
    assert_float_equal(with("paper", "A4").paper.height, 841.89, 0.01);
}

static void wrong_values_say_what_is_right(void **state)
{
    static const char *const cases[][3] = {
        {"fit", "maybe", "true or false"},
        {"columns", "3", "a whole number from 1 to 2"},
        {"width", "nan", "a length"},
        {"width", "1,5cm", "a length"},
        {"width", "-1", "from 0 to 1000 pt"},
        {"paper", "125x75", "such as 125x75mm"},
        {"paper", "1x1mm", "from 72 to 2000 pt"},
        {"ink", "red", "#1a2b3c"},
        {"sort", "year", "one of names, titles, years"},
        {"index", "names,places", "a list out of names, titles, years"},
        {"colour", "x", "there are: fit, columns"},
    };

    (void)state;
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(bib_error) error = NULL;
        options set = {.columns = 1, .index = 2};

        assert_false(bib_settings_apply(table, &set, cases[i][0], cases[i][1], &error));
        assert_contains(bib_error_message(error), cases[i][2]);
        assert_true(set.columns == 1 && set.index == 2);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_are_parsed),
        cmocka_unit_test(lengths_take_units),
        cmocka_unit_test(wrong_values_say_what_is_right),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
