#include "support.h"

#include "bounds.h"
#include "text/views.h"

/* "abcdé" from bytes 100 to 105, the é from two of them. */
static bib_text *sample(void)
{
    bib_text *text = bib_text_new();

    bib_text_append_ascii(text, "ab", 2, (bib_source){100, 2});
    bib_text_append_ascii(text, "cd", 2, (bib_source){102, 2});
    bib_text_append_cluster(text, "é", 2, (bib_source){104, 2});
    return text;
}

static void adjoining_ascii_is_one_span(void **state)
{
    g_autoptr(bib_text) text = sample();

    (void)state;
    assert_int_equal(text->spans.count, 2);
    assert_int_equal(bib_text_cluster_at(text, 3).offset, 103);
    assert_int_equal(bib_text_cluster_at(text, 5).offset, 104);
}

static void copies_keep_their_source(void **state)
{
    g_autoptr(bib_text) text = sample();
    g_autoptr(bib_text) copy = bib_text_new();

    (void)state;
    bib_text_append_string(copy, "– ");
    bib_text_append_slice(copy, (bib_slice){text, 2, 6});
    bib_text_append_slice(copy, bib_text_all(copy));
    assert_slice_equal(bib_text_all(copy), "– cdé– cdé");
    assert_int_equal(bib_text_cluster_at(copy, 11).offset, BIB_NO_OFFSET);
    assert_int_equal(bib_text_cluster_at(copy, 13).offset, 103);
}

static void wide_code_units_keep_their_offsets(void **state)
{
    g_autoptr(bib_text) text = bib_text_new();

    (void)state;
    bib_text_append_ascii(text, "abc", 3, (bib_source){2, 6});
    bib_text_append_ascii(text, "&", 1, (bib_source){8, 10});
    assert_int_equal(bib_text_cluster_at(text, 2).offset, 6);
    assert_int_equal(bib_text_cluster_at(text, 2).source_length, 2);
    assert_int_equal(bib_text_cluster_at(text, 3).source_length, 10);
}

static void truncating_keeps_clusters_whole(void **state)
{
    g_autoptr(bib_text) text = sample();

    (void)state;
    bib_text_truncate(text, 5);
    assert_slice_equal(bib_text_all(text), "abcd");
    bib_text_truncate(text, 1);
    assert_slice_equal(bib_text_all(text), "a");
    assert_int_equal(text->spans.items[0].source_length, 1);
}

static void emphasis_divides_a_stretch(void **state)
{
    g_autoptr(bib_text) text = sample();

    (void)state;
    bib_text_set_emphasis(text, 1, 3, BIB_EMPHASIS_BOLD);
    bib_text_set_emphasis(text, 4, 99, BIB_EMPHASIS_ITALIC);
    for (uint32_t i = 0; i < 5; i++) {
        assert_int_equal(bib_text_cluster_at(text, i).emphasis, "01102"[i] - '0');
        assert_int_equal(bib_text_cluster_at(text, i).offset, 100 + i);
    }
}

static void unmatched_controls_are_reported_where_they_stand(void **state)
{
    static const bib_control controls[] = {BIB_NSE, BIB_KWB, BIB_KWB, BIB_PSB, BIB_PLU};
    g_autoptr(bib_text) text = bib_text_new();
    g_autoptr(GString) seen = g_string_new(NULL);
    bib_reporter reporter = {.func = note_diagnostic, .user_data = seen};

    (void)state;
    for (size_t i = 0; i < G_N_ELEMENTS(controls); i++)
        bib_text_append_control(text, controls[i], (bib_source){i, 1}, &reporter);
    bib_text_close(text, &reporter);
    assert_string_equal(seen->str, "unmatched-control@0 unmatched-control@1 unmatched-control@2 ");
    assert_true(text->roles == 0 && text->depth == 0);
}

static void levels_past_the_limit_still_find_their_way_back(void **state)
{
    g_autoptr(bib_text) text = bib_text_new();
    g_autoptr(GString) seen = g_string_new(NULL);
    bib_reporter reporter = {.func = note_diagnostic, .user_data = seen};

    (void)state;
    for (uint64_t i = 0; i < 40; i++) {
        bib_text_append_control(text, i < 20 ? BIB_PLU : BIB_PLD, (bib_source){i, 1}, &reporter);
        bib_text_append_string(text, "x");
        assert_in_range(bib_array_last(&text->spans)->level, 0, BIB_MAX_LEVEL);
    }
    assert_int_equal(bib_array_last(&text->spans)->level, 0);
    assert_string_equal(seen->str, "too-many-levels@16 ");
}

static void permutations_stop_at_the_limit(void **state)
{
    g_autoptr(bib_text) text = bib_text_new();
    g_autoptr(bib_text) heading = bib_text_new();
    g_autoptr(GString) seen = g_string_new(NULL);
    bib_reporter reporter = {.func = note_diagnostic, .user_data = seen};

    (void)state;
    for (uint64_t i = 0; i < 40; i++) {
        bib_text_append_control(text, BIB_PSB, (bib_source){i, 1}, &reporter);
        bib_text_append_string(text, "x");
    }
    assert_true(bib_view_permutation(heading, bib_text_all(text), BIB_MAX_PERMUTATIONS - 1));
    assert_false(bib_view_permutation(heading, bib_text_all(text), BIB_MAX_PERMUTATIONS));
    assert_string_equal(seen->str, "too-many-permutations@32 ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(adjoining_ascii_is_one_span),
        cmocka_unit_test(copies_keep_their_source),
        cmocka_unit_test(wide_code_units_keep_their_offsets),
        cmocka_unit_test(truncating_keeps_clusters_whole),
        cmocka_unit_test(emphasis_divides_a_stretch),
        cmocka_unit_test(unmatched_controls_are_reported_where_they_stand),
        cmocka_unit_test(levels_past_the_limit_still_find_their_way_back),
        cmocka_unit_test(permutations_stop_at_the_limit),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
