#include "heads.h"

#include "draw.h"
#include "entry/punctuation.h"

#define GUIDE_SHARE 0.35 /* of the head, for each guide word */

static void copy_text(bib_text *out, const bib_text *text)
{
    bib_text_reset(out);
    bib_text_append_slice(out, bib_text_all(text));
}

void bib_heads_note(bib_heads *heads, const bib_design *design, const bib_set_block *block)
{
    if (design->blocks[block->kind].names_part) {
        heads->opens_part = true;
        copy_text(&heads->part, &block->guide);
        bib_text_reset(&heads->last);
    } else if (bib_text_length(&block->guide)) {
        copy_text(&heads->last, &block->guide);
        if (!bib_text_length(&heads->first))
            copy_text(&heads->first, &block->guide);
    }
}

/* The parts of a running head, from the outer edge inward. */
typedef struct {
    bib_heads *heads;
    bib_galley *galley;
    bib_page *page;
    double x;
    bool leftward;
} head_cursor;

static void draw_word(head_cursor *at, const bib_text *text, unsigned emphasis, double width)
{
    const bib_design *design = at->galley->design;
    bib_paragraph type = design->head;
    bib_layout *layout = &at->heads->layout;

    type.emphasis = emphasis;
    bib_galley_set_line(at->galley, bib_text_all(text), &type, width, false, layout);
    bib_draw_on_baseline(at->page, layout, at->leftward ? at->x - layout->width : at->x,
                         design->head_baseline);
    at->x += at->leftward ? -layout->width : layout->width;
}

/* Cuts a guide word to its share of the head. */
static void fit_guide(bib_heads *heads, bib_galley *galley, bib_text *guide, double width)
{
    bib_paragraph type = galley->design->head;

    type.emphasis = BIB_EMPHASIS_SMALL_CAPS;
    bib_galley_set_line(galley, bib_text_all(guide), &type, width, false, &heads->layout);
    copy_text(guide, &galley->shortened);
}

static void word_guides(bib_heads *heads, bib_galley *galley, double width)
{
    fit_guide(heads, galley, &heads->first, width);
    fit_guide(heads, galley, &heads->last, width);
    bib_text_reset(&heads->words);
    if (bib_text_length(&heads->first) &&
        !bib_slices_equal(bib_text_all(&heads->first), bib_text_all(&heads->last))) {
        copy_text(&heads->words, &heads->first);
        bib_text_append_string(&heads->words, " – ");
    }
    bib_text_append_slice(&heads->words, bib_text_all(&heads->last));
}

static void draw_head(bib_heads *heads, bib_galley *galley, bib_page *page, size_t number)
{
    const bib_design *design = galley->design;
    bool recto = number % 2;
    double left = bib_design_left(design, number);
    double gap = 2 * design->head.size;
    head_cursor outer = {heads, galley, page, recto ? left + design->width : left, recto};
    head_cursor inner = {heads, galley, page, recto ? left : left + design->width, !recto};

    draw_word(&outer, &heads->words, BIB_EMPHASIS_NONE, INFINITY);
    outer.x += recto ? -gap : gap;

    word_guides(heads, galley, GUIDE_SHARE * fabs(outer.x - inner.x));
    draw_word(&outer, &heads->words, BIB_EMPHASIS_SMALL_CAPS, INFINITY);
    draw_word(&inner, &heads->part, BIB_EMPHASIS_ITALIC, fabs(outer.x - inner.x) - gap);
}

void bib_heads_draw(bib_heads *heads, bib_galley *galley, bib_page *page, size_t number)
{
    const bib_design *design = galley->design;
    char digits[32];

    g_snprintf(digits, sizeof digits, "%zu", number);
    bib_page_set_label(page, digits);
    bib_text_reset(&heads->words);
    bib_text_append_string(&heads->words, digits);
    if (!heads->opens_part) {
        draw_head(heads, galley, page, number);
        return;
    }
    bib_galley_set_line(galley, bib_text_all(&heads->words), &design->head, INFINITY, false,
                        &heads->layout);
    bib_draw_on_baseline(page, &heads->layout,
                         bib_design_left(design, number) +
                             (design->width - heads->layout.width) / 2,
                         design->foot_baseline);
}

void bib_heads_turn_page(bib_heads *heads)
{
    heads->opens_part = false;
    bib_text_reset(&heads->first);
}

void bib_heads_clear(bib_heads *heads)
{
    bib_text_clear(&heads->part);
    bib_text_clear(&heads->first);
    bib_text_clear(&heads->last);
    bib_text_clear(&heads->words);
    bib_layout_clear(&heads->layout);
}
