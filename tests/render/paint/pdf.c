/* What only a PDF has, as qpdf and Poppler read it. */
#include "fixture.h"

#include <glib/gstdio.h>
#include <jansson.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)

static char *path;

/* The output of a program, which must succeed, on the book. */
static char *read_with(const char *program)
{
    g_autofree char *quoted = g_shell_quote(path);
    g_autofree char *command = g_strconcat(program, " ", quoted, NULL);
    char *out = NULL;
    int status = -1;

    assert_true(g_spawn_command_line_sync(command, &out, NULL, &status, NULL));
    assert_int_equal(status, 0);
    return out;
}

static void add_book_page(bib_output *output, size_t number)
{
    static const char *const labels[] = {"i", "ii", "1"};
    static const char *const titles[] = {"It's (Ω)", "Inner", "Last"};
    bib_page *page =
        bib_output_begin_page(output, (bib_size){200, 100.0 * (double)(number + 1)}, BIB_WHITE);
    g_auto(bib_layout) layout = {0};

    typeset(titles[number], 10, 0, &layout);
    bib_page_set_label(page, labels[number]);
    bib_page_add_bookmark(page, titles[number], number % 2, 10);
    bib_page_begin_tag(page, number ? "P" : "H1");
    bib_page_add_lines(page, &layout, 0, 1, 10, 10, BIB_BLACK);
    bib_page_end_tag(page, number ? "P" : "H1");
    bib_page_add_link(page, (bib_box){10, 10, 50, 22}, 3 - number, 30);
    assert_true(bib_output_end_page(output, (bib_page_name){0}, NULL));
}

static int write_book(void **state)
{
    open_fonts(state);
    g_close(g_file_open_tmp("bibrender-XXXXXX.pdf", &path, NULL), NULL);

    g_autoptr(bib_output) output = begun(bib_output_new_file(path, NULL, NULL), "date", "86400");
    bib_output_set_metadata(output, "Bücher (Ω) \\", "O'Neill");
    for (size_t number = 0; number < 3; number++)
        add_book_page(output, number);
    return !bib_output_finish(output, NULL);
}

static int remove_book(void **state)
{
    g_remove(path);
    g_free(path);
    return close_fonts(state);
}

static void the_file_is_sound(void **state)
{
    g_autofree char *report = read_with("qpdf --check");

    (void)state;
    assert_contains(report, "No syntax or stream encoding errors");
}

static void metadata_is_kept(void **state)
{
    g_autofree char *info = read_with("pdfinfo -enc UTF-8 -isodates");

    (void)state;
    assert_contains(info, " Bücher (Ω) \\\n");
    assert_contains(info, " O'Neill\n");
    assert_contains(info, " 1970-01-02T00:00:00Z\n");
    assert_true(g_regex_match_simple("Tagged: +yes", info, 0, 0));
}

static void tags_hold_their_text(void **state)
{
    g_autofree char *tree = read_with("pdfinfo -enc UTF-8 -struct-text");

    (void)state;
    assert_true(g_str_has_prefix(tree, "Document\n  H1 (block)\n    \"It's (Ω)\"\n"));
    assert_contains(tree, "  P (block)\n    \"Last\"\n");
}

static void bookmarks_nest_and_pages_have_labels(void **state)
{
    g_autofree char *text = read_with("qpdf --json");
    g_autoptr(json_t) json = json_loads(text, 0, NULL);
    const char *titles[3];
    const char *label;
    int pages[3];

    (void)state;
    assert_int_equal(json_unpack(json, "{s:[{s:s, s:i, s:[{s:s, s:i}!]}, {s:s, s:i}!]}", "outlines",
                                 "title", &titles[0], "destpageposfrom1", &pages[0], "kids",
                                 "title", &titles[1], "destpageposfrom1", &pages[1], "title",
                                 &titles[2], "destpageposfrom1", &pages[2]),
                     0);
    assert_string_equal(titles[0], "It's (Ω)");
    assert_string_equal(titles[1], "Inner");
    assert_memory_equal(pages, ((int[]){1, 2, 3}), sizeof pages);
    assert_int_equal(json_unpack(json, "{s:[{}, {s:{s:s}}]}", "pages", "label", "/P", &label), 0);
    assert_string_equal(label, "u:ii");
}

static void links_lead_forth_and_back(void **state)
{
    g_autofree char *named = read_with("pdfinfo -dests");
    g_autofree char *objects = read_with("qpdf --json --json-key=qpdf");

    (void)state;
    assert_true(g_regex_match_simple("3 \\[ XYZ +0 +270 null +\\] \"p3y30\"", named, 0, 0));
    assert_contains(objects, "\"/Dest\": \"u:p3y30\"");
    assert_true(g_regex_match_simple("\"/XYZ\",\\s+0,\\s+70,", objects, 0, 0));
    assert_true(g_regex_match_simple("\"/Rect\": \\[\\s+10,\\s+78,\\s+50,\\s+90", objects, 0, 0));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_file_is_sound),
        cmocka_unit_test(metadata_is_kept),
        cmocka_unit_test(tags_hold_their_text),
        cmocka_unit_test(bookmarks_nest_and_pages_have_labels),
        cmocka_unit_test(links_lead_forth_and_back),
    };

    return cmocka_run_group_tests(tests, write_book, remove_book);
}
