/* What a page holds, for those who paint it. */
#ifndef BIB_ITEMS_H
#define BIB_ITEMS_H

#include "paint/outline.h"
#include "paint/page.h"

typedef enum {
    BIB_ITEM_LINE, /* paints nothing; the line's runs and strokes follow it */
    BIB_ITEM_RUN,
    BIB_ITEM_STROKE,
    BIB_ITEM_SHAPE, /* an outline that belongs to no line */
    BIB_ITEM_BOX,
    BIB_ITEM_BEGIN_TAG,
    BIB_ITEM_END_TAG,
    BIB_ITEM_LINK,
    BIB_ITEM_BOOKMARK,
} bib_item_kind;

typedef struct {
    uint32_t text_start, text_end;
    float left, right, baseline;
    bool ends_paragraph; /* or the part of it that is on this page */
} bib_page_line;

typedef struct {
    bib_box box;
    size_t page;
    float y;
} bib_link;

typedef struct {
    uint32_t title;
    unsigned depth;
    float y;
} bib_bookmark;

/* Its indices lead into the page's own arrays, text and strings. */
typedef struct {
    bib_item_kind kind;
    bib_colour colour;
    union {
        bib_page_line line;
        bib_run run;
        bib_stroke stroke; /* also of a shape */
        bib_box box;
        uint32_t tag;
        bib_link link;
        bib_bookmark bookmark;
    };
} bib_item;

struct bib_page {
    bib_size size;
    bib_colour paper;
    BIB_ARRAY(bib_item) items;
    BIB_ARRAY(bib_glyph) glyphs;
    BIB_ARRAY(bib_cell) cells;
    bib_path steps;
    bib_text text;
    BIB_ARRAY(char) strings; /* each terminated; the one at 0 is empty */
    uint32_t label;

    size_t record; /* 0 if the page shows no one record */
    uint32_t id;
};

/* The colour of `ink` where the text has `colour`. */
bib_colour bib_ink_colour(bib_ink ink, bib_colour colour);

void bib_page_set_record(bib_page *page, size_t record, const char *id);

static inline bib_outline bib_stroke_outline(const bib_stroke *stroke, const bib_path *steps)
{
    return (bib_outline){steps->items + stroke->first_step, stroke->step_count, 1, 0, 0};
}

static inline const char *bib_page_string(const bib_page *page, uint32_t index)
{
    return page->strings.items + index;
}

static inline bool bib_item_is_painted(const bib_item *item)
{
    return item->kind >= BIB_ITEM_RUN && item->kind <= BIB_ITEM_BOX;
}

static inline unsigned bib_colour_channel(bib_colour colour, unsigned channel)
{
    return colour >> (16 - 8 * channel) & 0xFF;
}

#endif
