/* Among these is each filing example of ISO 6630, by clause. */
#include "support.h"

#include "filing/filing.h"

static bib_collator *open_collator(const char *name)
{
    bib_locale locale;

    assert_true(bib_locale_parse(&locale, name, NULL));
    return bib_collator_new(&locale, NULL);
}

/* A "|" divides an item into parts. */
static void add_item(bib_filing *filing, const char *source, bib_file_as manner)
{
    g_auto(GStrv) parts = g_strsplit(source, "|", -1);

    for (char **part = parts; *part; part++) {
        g_autoptr(bib_text) text = typed(*part);

        bib_filing_add(filing, bib_text_all(text), manner);
    }
    bib_filing_end_item(filing);
}

/* The items go in backwards, so two that were equal would come out wrong. */
static void check_order(const char *locale, bib_file_as manner, bool equal,
                        const char *const *items)
{
    bib_collator *collator = open_collator(locale);
    size_t count = g_strv_length((char **)items);
    bib_filing filing = {0};

    for (size_t i = count; i--;)
        add_item(&filing, items[i], manner);

    g_autofree size_t *order = bib_filing_sort(&filing, collator);
    for (size_t rank = 0; rank < count; rank++)
        assert_string_equal(items[count - 1 - order[rank]], items[equal ? count - 1 - rank : rank]);
    bib_filing_clear(&filing);
    bib_collator_free(collator);
}

#define assert_order_as(locale, manner, ...)                                                       \
    check_order(locale, manner, false, (const char *const[]){__VA_ARGS__, NULL})
#define assert_order(locale, ...) assert_order_as(locale, BIB_FILE_AS_WORDS, __VA_ARGS__)
#define assert_equal_in_filing(locale, a, b)                                                       \
    (check_order(locale, BIB_FILE_AS_WORDS, true, (const char *const[]){a, b, NULL}),              \
     check_order(locale, BIB_FILE_AS_WORDS, true, (const char *const[]){b, a, NULL}))

static void the_order_of_marks_above_and_below_does_not_count(void **state)
{
    (void)state;
    assert_equal_in_filing("en", "q\u0302\u0323", "q\u0323\u0302");
    assert_equal_in_filing("sv", "a\u030A\u0323", "a\u0323\u030A");
}

static void annotations_6_1(void **state)
{
    (void)state;
    assert_equal_in_filing("de", "Berlin {EAB}[u.a.]{EAE}", "Berlin");
    assert_order("en", "1932 {EAB}[cover 1935]{EAE}", "1932 annual", "1933");
}

static void non_filing_units_6_2_1(void **state)
{
    (void)state;
    assert_order("en", "History of rowing", "{NSB}The {NSE}history of sailing", "History of tea",
                 "The end");
    assert_order_as("de", BIB_FILE_AS_NAME, "Bismarck, Otto {NSB}Fürst von{NSE}",
                    "Bismarck, Otto Christian");
    assert_order_as("en", BIB_FILE_AS_NAME, "Ward, Henry", "Ward, {NSB}Mrs. {NSE}Humphry",
                    "Ward, John");
    assert_order_as("en", BIB_FILE_AS_NAME, "West, Paul", "West, {NSB}Dame {NSE}Rebecca",
                    "West, Richard");
}

static void closing_up_6_2_2(void **state)
{
    (void)state;
    assert_order("en", "1,000,000 loose", "2 men", "999999 days", "1{CUS},000{CUS},000 joined",
                 "1000001 nights");
    assert_order("en", "Van Dyck", "Vance", "Van{CUS} Damme", "Vane");
}

static void interpolations_6_2_3(void **state)
{
    (void)state;
    assert_order("en", "Vol. 1 1970", "Vol. 2 1971", "Vol. {SIB}[3]{SIE} 1972/73",
                 "Vol. 4 1974/75");
    assert_order("fr", "Ville", "{NSB}Le 20e{NSE} {SIB}[vingtième]{SIE} siècle", "Violon");
}

static void secondary_values_6_2_4(void **state)
{
    (void)state;
    assert_order("de", "Methyl-chromon",
                 "{SSB}2{SSE}-Methyl-{SSB}5{SSE}.{SSB}7{SSE}.-dioxyfuro-(2'.3':7.6.)-chromon",
                 "{SSB}2{SSE}-Methyl-{SSB}5{SSE}.{SSB}8{SSE}.-dioxyfuro-(2'.3':7.6.)-chromon",
                 "{SSB}10{SSE}-Methyl-{SSB}1{SSE}.{SSB}2{SSE}.-dioxyfuro-(2'.3':7.6.)-chromon",
                 "{SSB}1{SSE}-Methyl-furan");
    assert_order("en", "{SSB}9{SSE}-Octene|Alpha", "{SSB}1{SSE}-Octene|Beta");
}

static void word_by_word(void **state)
{
    (void)state;
    assert_order("en", "New", "New age", "New-born", "New/old", "New York", "Newark");
    assert_order("en", "O zone", "Oak", "O'Brien", "Ode");
    assert_order("en", "Able", "\"Baker\"", "[Charlie]", "¿Dónde?", "ʻEbed", "Fox");
    assert_equal_in_filing("en", "SHOUTING, aloud!", "shouting aloud");
    assert_order("en", "C", "C++", "C by example");
    assert_order_as("en", BIB_FILE_AS_LETTERS, "Newark", "New York");
}

static void numbers_by_value(void **state)
{
    (void)state;
    assert_order("en", "2:3", "2{PLU}4{PLD}", "2 cities", "007", "10 days", "22", "Abacus");
    assert_order("en", "Report 9", "Report 10", "Report 100");
}

static void parts_in_turn(void **state)
{
    (void)state;
    assert_order("en", "|Zebra", "Roth|Zinc", "Roth Eva|Apples");
    assert_order_as("en", BIB_FILE_AS_NAME, "Smith, Zoe", "Smith Jones, Ann", "Smithers, Al");
    assert_order_as("en", BIB_FILE_AS_SUBJECT, "Art", "Art – Zambia", "Art deco");
}

static void classes_digit_by_digit(void **state)
{
    (void)state;
    assert_order_as("en", BIB_FILE_AS_CLASS, "004", "510", "510 ROT", "510.12", "510.2", "53",
                    "531", "54");
    assert_order_as("en", BIB_FILE_AS_CLASS, "Q335", "QA9", "QA76 .Z1", "QA76.73 .C15",
                    "QA76.73 .C2", "QA76.9", "QA300");
}

static void umlaut_and_trema(void **state)
{
    (void)state;
    assert_order("de", "Mudge", "Mueller", "Müller", "Muff", "Muller");
    assert_order("en", "Muff", "Muller", "Müller", "Mumm");
    assert_order("ger", "Saül", "Sauf", "Saul", "Sau\u034F\u0308l", "Saum");
    assert_order("de_AT.UTF-8", "Masse", "Maße", "Mast");
    assert_order("sv", "Zorn", "Åberg", "Öberg");
}

static void greek_marks_count_last(void **state)
{
    (void)state;
    assert_order("en", "Zeus", "ἀγορά", "ᾅδης", "Ἀθῆναι", "αἷμα", "βίος", "ορος", "ὅρος", "ορχος");
}

static void initials_follow_the_alphabet(void **state)
{
    static const char *const cases[][3] = {
        {"fr", "Étude", "E"}, {"fr", "œuvre", "O"},  {"en", "Łódź", "L"},   {"pl", "Łódź", "Ł"},
        {"de", "Ärger", "A"}, {"sv", "ärlig", "Ä"},  {"cs", "chata", "Ch"}, {"cs", "cena", "C"},
        {"en", "ἄλφα", "Α"},  {"en", "1984", "0–9"}, {"en", "中文", ""},    {"en", "???", ""},
    };

    (void)state;
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        bib_collator *collator = open_collator(cases[i][0]);
        bib_filing filing = {0};

        add_item(&filing, cases[i][1], BIB_FILE_AS_WORDS);

        bib_initial initial =
            bib_collator_initial(collator, bib_filing_words(&filing, 0), (bib_initial){0});
        assert_string_equal(initial.utf8, cases[i][2]);
        bib_filing_clear(&filing);
        bib_collator_free(collator);
    }
}

static void the_commonest_language_wins(void **state)
{
    static const char *const votes[] = {"",    "",    "",    "und", "und",
                                        "und", "fre", "ger", "ger", "|||"};
    bib_poll poll = {0};
    bib_locale winner = bib_poll_winner(&poll);

    (void)state;
    assert_true(bib_locale_speaks(&winner, "en"));
    for (size_t i = 0; i < G_N_ELEMENTS(votes); i++)
        bib_poll_vote(&poll, votes[i]);
    winner = bib_poll_winner(&poll);
    assert_string_equal(winner.name, "de");
    bib_array_clear(&poll);
}

static void a_wrong_locale_is_refused(void **state)
{
    static const char *const names[] = {"", "german", "xx", "é"};

    (void)state;
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(bib_error) error = NULL;

        assert_false(bib_locale_parse(&(bib_locale){0}, names[i], &error));
        assert_contains(bib_error_message(error), "such as en");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(annotations_6_1),
        cmocka_unit_test(the_order_of_marks_above_and_below_does_not_count),
        cmocka_unit_test(non_filing_units_6_2_1),
        cmocka_unit_test(closing_up_6_2_2),
        cmocka_unit_test(interpolations_6_2_3),
        cmocka_unit_test(secondary_values_6_2_4),
        cmocka_unit_test(word_by_word),
        cmocka_unit_test(numbers_by_value),
        cmocka_unit_test(parts_in_turn),
        cmocka_unit_test(classes_digit_by_digit),
        cmocka_unit_test(umlaut_and_trema),
        cmocka_unit_test(greek_marks_count_last),
        cmocka_unit_test(initials_follow_the_alphabet),
        cmocka_unit_test(the_commonest_language_wins),
        cmocka_unit_test(a_wrong_locale_is_refused),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
