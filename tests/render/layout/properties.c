/* What holds for any text in any style. */
#include "bounds.h"
#include "fixture.h"
#include "layout/characters.h"
#include "layout/shaping/shape.h"

/* clang-format off */
static const char *const parts[] = {
    " ", " ", " ", " ", "  ", "\t", "\n", "\r", "a", "office", "bibliography", "Übersetzung", "12",
    "-", ",", ".", " : ", " – ", "(", ")", "/", "ß", "²", "₃", "\u00A0", "\u00AD", "\u200D",
    "\u200F", "\342\200\256", "\342\200\254", "\u0301", "\u0323", "\u0332", "\u0338", "\u20DD",
    "t\u0361", "ἀρχή", "Υ\u0313", "∑", "שָׁלוֹם", "كتاب", "क्षि", "ไทย", "図書。", "\001", "\U0010FFFD",
    "{PLU}", "{PLD}", "{NSB}", "{NSE}", "{SIB}", "{SIE}", "{EAB}", "{EAE}",
};
/* clang-format on */

static int below(GRand *random, int limit)
{
    return g_rand_int_range(random, 0, limit);
}

static bib_text *random_text(GRand *random)
{
    g_autoptr(GString) typing = g_string_new(NULL);

    for (int i = below(random, 30); i > 0; i--)
        g_string_append(typing, parts[below(random, G_N_ELEMENTS(parts))]);

    bib_text *text = typed(typing->str);
    size_t start = (size_t)below(random, 40);

    bib_text_set_emphasis(text, start, start + 20, (unsigned)below(random, 8));
    return text;
}

static bib_paragraph random_paragraph(GRand *random)
{
    static const char *const languages[] = {NULL, "en", "fr", "ja"};
    bib_paragraph paragraph = {0};

    paragraph.stack = stack_named(bib_stack_builtin_name((size_t)below(random, 3)));
    paragraph.width = below(random, 5) ? 20 + below(random, 200) : 0;
    paragraph.leading = below(random, 2) ? SIZE : 0;
    paragraph.indent = below(random, 15);
    paragraph.hang = below(random, 15);
    paragraph.align = (bib_align)MIN(below(random, 8), BIB_ALIGN_JUSTIFY);
    paragraph.direction = (bib_direction)below(random, 3);
    paragraph.language = languages[below(random, G_N_ELEMENTS(languages))];
    paragraph.hyphenate = below(random, 2);
    paragraph.stack_scripts = below(random, 2);
    paragraph.drop_annotations = below(random, 2);
    paragraph.reveal = !below(random, 6);
    return paragraph;
}

#define check(condition)                                                                           \
    do {                                                                                           \
        if (!(condition))                                                                          \
            fail_msg("%s fails for \"%s\"", #condition, lines());                                  \
    } while (0)

static void check_run(const bib_line *line, const bib_run *run, uint8_t *uses)
{
    const bib_glyph *glyphs = layout.glyphs.items + run->first_glyph;

    check(run->glyph_count > 0);
    for (uint32_t i = 0; i < run->glyph_count; i++) {
        bib_box ink = bib_face_ink(run->face, glyphs[i].id);
        bib_box placed = bib_box_place(ink, run->size, glyphs[i].x, glyphs[i].y);

        check(glyphs[i].id && isfinite(glyphs[i].x) && isfinite(glyphs[i].y));
        check(glyphs[i].cluster >= line->text_start && glyphs[i].cluster < line->text_end);
        check(bib_box_is_empty(ink) ||
              (placed.left > line->ink.left - 0.01 && placed.right < line->ink.right + 0.01 &&
               placed.top > line->ink.top - 0.01 && placed.bottom < line->ink.bottom + 0.01));
    }
    if (run->text_end == run->text_start)
        return;

    check(glyphs[run->right_to_left ? run->glyph_count - 1 : 0].cluster == run->text_start);
    for (uint32_t i = 1; i < run->glyph_count; i++)
        check(run->right_to_left ? glyphs[i].cluster <= glyphs[i - 1].cluster
                                 : glyphs[i].cluster >= glyphs[i - 1].cluster);
    for (uint32_t at = run->text_start; at < run->text_end; at++)
        uses[at]++;
}

/* Whether the line holds several things that could have gone on separate lines. */
static bool is_divisible(const bib_line *line)
{
    size_t first = SIZE_MAX;

    for (uint32_t r = 0; r < line->run_count; r++) {
        const bib_run *run = &layout.runs.items[line->first_run + r];

        for (size_t i = run->first_glyph; i < run->first_glyph + run->glyph_count; i++) {
            const bib_cell *cells = layout.cells.items;

            if (run->is_added_hyphen || cells[i].right <= cells[i].left)
                continue;
            first = MIN(first, i);
            if (cells[i].left != cells[first].left &&
                layout.glyphs.items[i].cluster != layout.glyphs.items[first].cluster)
                return true;
        }
    }
    return false;
}

static void check_layout(const bib_paragraph *paragraph)
{
    const char *text = layout.text.utf8.items;
    uint32_t length = bib_text_length(&layout.text);
    g_autofree uint8_t *uses = g_malloc0(length + 1);
    uint32_t position = 0;

    for (size_t i = 0; i < layout.lines.count; i++) {
        const bib_line *line = &layout.lines.items[i];

        check(line->text_start == position && (!i || line->top == line[-1].bottom));
        check(!length || bib_text_cluster_at(&layout.text, position).start == position);
        check(!bib_follows_tie(text, text + position) || paragraph->reveal);
        check(paragraph->width <= 0 || !is_divisible(line) ||
              (line->left > -0.01 && line->right < paragraph->width + 0.01));
        for (uint32_t r = 0; r < line->run_count; r++)
            check_run(line, &layout.runs.items[line->first_run + r], uses);
        position = line->text_end;
    }
    check(position == length);
    for (uint32_t at = 0; at < length && !paragraph->reveal; at++)
        check(uses[at] == (text[at] != '\n' && text[at] != '\r'));
}

static void every_byte_is_set_once_within_the_measure(void **state)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5426);

    (void)state;
    for (int round = 0; round < 2000; round++) {
        g_autoptr(bib_text) text = random_text(random);
        bib_paragraph paragraph = random_paragraph(random);

        set_text(text, paragraph);
        check_layout(&paragraph);
    }
}

static void the_cache_changes_nothing(void **state)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5428);
    bib_layout fresh = {0};

    (void)state;
    for (int round = 0; round < 100; round++) {
        g_autoptr(bib_text) text = random_text(random);
        bib_paragraph paragraph = random_paragraph(random);

        paragraph.size = SIZE;
        set_text(text, paragraph);

        /* A typesetter that no other fonts have kept warm. */
        bib_fonts *unused = bib_fonts_new();
        bib_typesetter *cold = bib_typesetter_borrow(unused);

        assert_true(bib_typeset(cold, bib_text_all(text), &paragraph, NULL, &fresh, NULL));
        assert_int_equal(fresh.glyphs.count, layout.glyphs.count);
        assert_int_equal(fresh.steps.count, layout.steps.count);
        assert_memory_equal(fresh.glyphs.items, layout.glyphs.items,
                            fresh.glyphs.count * sizeof *fresh.glyphs.items);
        bib_typesetter_return(unused, cold);
        bib_fonts_free(unused);
    }
    bib_layout_clear(&fresh);
}

static void the_cache_is_bounded(void **state)
{
    bib_cache cache = {0};
    size_t largest = 0;

    (void)state;
    for (uint32_t i = 0; i < 100000; i++) {
        bib_cache_key key = {BIB_CACHED_SHAPE, NULL, 0, sizeof i, (const char *)&i};

        bib_cache_trim(&cache);
        assert_null(bib_cache_find(&cache, &key));

        void *value = bib_cache_add(&cache, &key, 400);
        assert_ptr_equal(bib_cache_find(&cache, &key), value);
        largest = MAX(largest, cache.total_size);
    }
    bib_cache_clear(&cache);
    assert_in_range(largest, 1 << 20, 17 << 20);
}

static bib_text *repeated(const char *part, size_t length)
{
    g_autoptr(GString) typing = g_string_new(NULL);

    while (typing->len + strlen(part) <= length)
        g_string_append(typing, part);
    return typed(typing->str);
}

static void long_words_are_shaped_in_parts(void **state)
{
    static const char *const units[] = {"ab", "t\u0361", "a\u0332", "ب", "漢", "\u200D"};

    (void)state;
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++) {
        g_autoptr(bib_text) text = repeated(units[i], 3 * BIB_MAX_SHAPE_BYTES);

        set_text(text, (bib_paragraph){.width = 300});
        assert_int_equal(bib_array_last(&layout.runs)->text_end, bib_text_length(text));
    }
}

static void a_paragraph_has_a_limit(void **state)
{
    g_autoptr(bib_text) text = repeated("seventy ", BIB_MAX_PARAGRAPH_BYTES);
    bib_paragraph paragraph = {stack_named("serif"), SIZE, .width = 300,
                               .align = BIB_ALIGN_JUSTIFY};
    g_autoptr(bib_error) error = NULL;

    (void)state;
    set_text(text, paragraph);
    assert_int_equal(layout.glyphs.count, BIB_MAX_PARAGRAPH_BYTES);
    bib_text_append_string(text, ".");
    assert_false(bib_typeset(typesetter, bib_text_all(text), &paragraph, NULL, &layout, &error));
    assert_int_equal(bib_error_status(error), BIB_STATUS_LIMIT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_byte_is_set_once_within_the_measure),
        cmocka_unit_test(the_cache_changes_nothing),
        cmocka_unit_test(the_cache_is_bounded),
        cmocka_unit_test(long_words_are_shaped_in_parts),
        cmocka_unit_test(a_paragraph_has_a_limit),
    };

    return cmocka_run_group_tests(tests, open_fixture, close_fixture);
}
