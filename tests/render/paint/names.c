#include "paint/files/names.h"
#include "support.h"

/* The names for these pages, with a space between. */
static void assert_names(const char *pattern, const bib_page_name *pages, size_t count,
                         const char *expected)
{
    g_autoptr(GString) all = g_string_new(NULL);
    g_autoptr(GString) path = g_string_new(NULL);
    bib_names names;

    assert_true(bib_names_init(&names, pattern, NULL));
    for (size_t i = 0; i < count; i++) {
        bib_names_next(&names, pages[i], i + 1, path);
        g_string_append_printf(all, "%s%s", i ? " " : "", path->str);
    }
    bib_names_clear(&names);
    assert_string_equal(all->str, expected);
}

#define ASSERT_NAMES(pattern, expected, ...)                                                       \
    assert_names(pattern, (bib_page_name[]){__VA_ARGS__},                                          \
                 G_N_ELEMENTS(((bib_page_name[]){__VA_ARGS__})), expected)

static void fields_are_filled(void **state)
{
    (void)state;
    ASSERT_NAMES("{n}/{id}-{page}.png", "000012/ab-000001.png", {12, "ab", 0});
    ASSERT_NAMES("{n}.png", "1234567.png", {1234567, NULL, 0});
    ASSERT_NAMES("p{n}.svg", "p000001.svg p000002.svg", {0}, {.part = 1});
    ASSERT_NAMES("{}{a b}{n}", "{}{a b}000003", {3, NULL, 0});
}

static void further_pages_are_numbered_before_the_ending(void **state)
{
    (void)state;
    ASSERT_NAMES("a.b/{id}.png", "a.b/x.png a.b/x-2.png a.b/x-3.png", {1, "x", 0}, {1, "x", 1},
                 {1, "x", 2});
    ASSERT_NAMES("a.b/c.{n}", "a.b/c.000001-2", {1, "x", 1});
    ASSERT_NAMES("text.png", "text-2.png", {.part = 1});
    ASSERT_NAMES("{page}.png", "000001.png 000002.png", {1, "x", 0}, {1, "x", 1});
}

static void ids_are_made_safe(void **state)
{
    (void)state;
    ASSERT_NAMES("{id}.png", "_._.._etc_passwd.png _._.png _rf.png", {1, "../../etc/passwd", 0},
                 {2, "...", 0}, {3, "-rf", 0});
    ASSERT_NAMES("{id}.png", "_DE-101_12_3.png Жé_.png a__b.png", {1, " (DE-101)12 3 ", 0},
                 {2, "Жé\xFF", 0}, {3, "a\x1B\nb", 0});
    ASSERT_NAMES("{id}.png", "000001.png 000002.png", {1, NULL, 0}, {2, "  ", 0});
}

static void a_long_id_is_cut(void **state)
{
    g_autofree char *id = g_strnfill(5000, 'x');
    g_autofree char *expected = g_strdup_printf("%.100s.png %.100s~2.png", id, id);

    (void)state;
    ASSERT_NAMES("{id}.png", expected, {1, id, 0}, {2, id + 1, 0});
}

static void no_two_names_are_alike(void **state)
{
    (void)state;
    ASSERT_NAMES("{id}.png", "a.png a~2.png A~3.png a_2.png", {1, "a", 0}, {2, "a", 0}, {3, "A", 0},
                 {4, "a~2", 0});
    ASSERT_NAMES("{id}.png", "a.png a-2.png a-2~2.png", {1, "a", 0}, {1, "a", 1}, {2, "a-2", 0});
    ASSERT_NAMES("{id}.png", "a_b.png a_b~2.png", {1, "a/b", 0}, {2, "a:b", 0});
    ASSERT_NAMES("{n}.png", "000001.png 000065.png 000001-2.png 000001~2.png", {1, "a", 0},
                 {65, "b", 0}, {1, "a", 1}, {1, "c", 0});
}

static void an_unknown_field_is_refused(void **state)
{
    g_autoptr(bib_error) error = NULL;
    bib_names names;

    (void)state;
    assert_false(bib_names_init(&names, "{n}-{title}.png", &error));
    assert_contains(bib_error_message(error), "{n}, {id} or {page}, but not {title}");
    bib_names_clear(&names);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fields_are_filled),
        cmocka_unit_test(further_pages_are_numbered_before_the_ending),
        cmocka_unit_test(ids_are_made_safe),
        cmocka_unit_test(a_long_id_is_cut),
        cmocka_unit_test(no_two_names_are_alike),
        cmocka_unit_test(an_unknown_field_is_refused),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
