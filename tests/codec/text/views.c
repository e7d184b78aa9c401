/* Among these are all the worked examples of ISO 6630, by clause. */
#include "support.h"

#include "text/views.h"

static void assert_view(const char *source, bib_view view, const char *expected)
{
    g_autoptr(bib_text) text = typed(source);
    g_autofree char *actual = bib_text_view(text, view);

    assert_string_equal(actual, expected);
}

static void assert_shown_and_filed(const char *source, const char *shown, const char *filed)
{
    assert_view(source, BIB_VIEW_DISPLAY, shown);
    assert_view(source, BIB_VIEW_FILING, filed);
}

static void assert_without_annotations(const char *source, const char *expected)
{
    g_autoptr(bib_text) text = typed(source);
    g_autoptr(bib_text) shown = bib_text_new();

    bib_view_display(shown, bib_text_all(text), true);
    assert_slice_equal(bib_text_all(shown), expected);
}

static void annotations_6_1(void **state)
{
    (void)state;
    assert_shown_and_filed("Berlin {EAB}[u.a.]{EAE}", "Berlin [u.a.]", "Berlin");
    assert_shown_and_filed("1932 {EAB}[cover 1935]{EAE}", "1932 [cover 1935]", "1932");
    assert_without_annotations("Berlin {EAB}[u.a.]{EAE}", "Berlin");
    assert_without_annotations("1952 {EAB}[erschienen]{EAE} 1954", "1952 1954");
    assert_without_annotations("Berlin {EAB}[u.a.]{EAE}, 1932", "Berlin, 1932");
    assert_without_annotations("{EAB}[ca.]{EAE} 1900", "1900");
}

static void non_filing_units_6_2_1(void **state)
{
    (void)state;
    assert_shown_and_filed("{NSB}The {NSE}history of sailing", "The history of sailing",
                           "history of sailing");
    assert_shown_and_filed("Bismarck, Otto {NSB}Fürst von{NSE}", "Bismarck, Otto Fürst von",
                           "Bismarck, Otto");
    assert_shown_and_filed("Ward, {NSB}Mrs. {NSE}Humphry", "Ward, Mrs. Humphry", "Ward, Humphry");
    assert_shown_and_filed("West, {NSB}Dame {NSE}Rebecca", "West, Dame Rebecca", "West, Rebecca");
    assert_shown_and_filed("{NSB}Der{NSE} Spiegel", "Der Spiegel", "Spiegel");
}

static void closing_up_6_2_2(void **state)
{
    (void)state;
    assert_shown_and_filed("1{CUS},000{CUS},000", "1,000,000", "1000000");
    assert_shown_and_filed("De{CUS} la{CUS} Mare, W.", "De la Mare, W.", "DelaMare, W.");
    assert_shown_and_filed("St{CUS}. John", "St. John", "StJohn");
}

static void interpolations_6_2_3(void **state)
{
    (void)state;
    assert_shown_and_filed("Vol. {SIB}[3]{SIE} 1972/73", "Vol. 1972/73", "Vol. 3 1972/73");
    assert_shown_and_filed("{NSB}Le 20e{NSE} {SIB}[vingtième]{SIE} siècle", "Le 20e siècle",
                           "vingtième siècle");
    assert_shown_and_filed("M{SIB}a{SIE}cAdam", "McAdam", "MacAdam");
    assert_shown_and_filed("{SIB}[0]{SIE} Index {SIB}[z]{SIE}", "Index", "0 Index z");
    assert_view("a {SIB}b{SIE} {SIB}c{SIE} é", BIB_VIEW_DISPLAY, "a é");
}

static void secondary_values_6_2_4(void **state)
{
    g_autoptr(bib_text) text = typed("{SSB}2{SSE}-Methyl-{SSB}5{SSE}.{SSB}8{SSE}.-dioxyfuro");
    g_autoptr(bib_text) primary = bib_text_new();
    g_autoptr(bib_text) secondary = bib_text_new();

    (void)state;
    bib_view_filing(primary, secondary, bib_text_all(text));
    assert_slice_equal(bib_text_all(primary), "Methyl-dioxyfuro");
    assert_slice_equal(bib_text_all(secondary), "2 5 8");
    assert_view("{SSB}2{SSE}-Methyl", BIB_VIEW_DISPLAY, "2-Methyl");
}

static void keywords_6_3_1(void **state)
{
    (void)state;
    assert_view("History of {KWB}Parliamentary government{KWE} in "
                "{KWB}nineteenth-century Britain{KWE}",
                BIB_VIEW_KEYWORDS, "Parliamentary government\nnineteenth-century Britain\n");
    assert_view("no keyword", BIB_VIEW_KEYWORDS, "");
    assert_view("{KWB}{KWE}{KWB}one {KWB}two", BIB_VIEW_KEYWORDS, "one\ntwo\n");
}

static void permutations_6_3_2(void **state)
{
    (void)state;
    assert_view("Ortega y {PSB}Gasset, José", BIB_VIEW_PERMUTATIONS, "Gasset, José, Ortega y\n");
    assert_view("Chemical {PSB}tables for the engineer", BIB_VIEW_PERMUTATIONS,
                "tables for the engineer, Chemical\n");
    assert_view("Chemical {PSB}tables{PSE} for the engineer", BIB_VIEW_PERMUTATIONS,
                "tables, Chemical, for the engineer\n");
    assert_view("a {PSB}b {PSB}c{PSE}, d", BIB_VIEW_PERMUTATIONS, "b c, d, a\nc, a b, d\n");
    assert_shown_and_filed("Ortega y {PSB}Gasset", "Ortega y Gasset", "Ortega y Gasset");
}

static void assert_levels(const char *source, const char *expected)
{
    g_autoptr(bib_text) text = typed(source);
    g_autoptr(bib_text) shown = bib_text_new();
    g_autoptr(GString) levels = g_string_new(NULL);
    bib_span cluster;

    bib_view_display(shown, bib_text_all(text), false);
    for (bib_cursor at = bib_cursor_new(bib_text_all(shown)); bib_next_cluster(&at, &cluster);)
        g_string_append_printf(levels, "%c%+d", *bib_span_bytes(shown, &cluster), cluster.level);
    assert_string_equal(levels->str, expected);
}

static void levels_6_4(void **state)
{
    (void)state;
    assert_levels("2{PLU}3{PLD}=8", "2+03+1=+08+0");
    assert_levels("a{PLD}b{PLD}1{PLU}{PLU}{PLU}{PLU}c{PLD}1{PLD}x", "a+0b-11-2c+21+1x+0");
    assert_levels("ILL{PLU}MO", "I+0L+0L+0M+1O+1");
    assert_view("ILL{PLU}MO", BIB_VIEW_FILING, "ILLMO");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(annotations_6_1),        cmocka_unit_test(non_filing_units_6_2_1),
        cmocka_unit_test(closing_up_6_2_2),       cmocka_unit_test(interpolations_6_2_3),
        cmocka_unit_test(secondary_values_6_2_4), cmocka_unit_test(keywords_6_3_1),
        cmocka_unit_test(permutations_6_3_2),     cmocka_unit_test(levels_6_4),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
