/* A paragraph as data: lines of glyph runs and strokes, in points from its top left. */
#ifndef BIB_LAYOUT_H
#define BIB_LAYOUT_H

#include "stack.h"
#include "text/text.h"

#include <bibrender/layout.h>

typedef enum {
    BIB_ALIGN_START, /* left, or right in a right-to-left paragraph */
    BIB_ALIGN_LEFT,
    BIB_ALIGN_RIGHT,
    BIB_ALIGN_CENTRE,
    BIB_ALIGN_JUSTIFY, /* with whole-paragraph line breaking */
} bib_align;

typedef enum { BIB_DIRECTION_AUTO, BIB_DIRECTION_LTR, BIB_DIRECTION_RTL } bib_direction;

/* How to set a paragraph. Only `stack` and `size` must be given. */
typedef struct {
    const bib_stack *stack;
    double size;
    double width;        /* 0 for one line of any length */
    double leading;      /* from baseline to baseline; 0 for the font's */
    double indent, hang; /* of the first line and of the others, on the starting side */
    bib_align align;
    bib_direction direction;
    unsigned emphasis;    /* added to the text's own */
    const char *language; /* ISO 639-1 or -2, or NULL */
    bool hyphenate;       /* if the language has a dictionary */
    bool stack_scripts;
    bool drop_annotations;
    bool reveal;
} bib_paragraph;

typedef struct {
    uint32_t id;
    uint32_t cluster; /* where its cluster starts in the layout's text */
    float x, y;
} bib_glyph;

/* The room of the cluster, ligature or tied letters that a glyph is part of. */
typedef struct {
    float left, right;
} bib_cell;

/* What a run or a stroke is for. Aids show under `reveal`, in a colour of their own. */
typedef enum {
    BIB_INK_TEXT,
    BIB_INK_AID,  /* labels, baselines, cluster boxes */
    BIB_INK_TINT, /* pale, and painted beneath the text */
} bib_ink;

struct bib_run {
    const bib_face *face;
    float size;
    uint32_t first_glyph, glyph_count; /* left to right */
    /* The text that its glyphs stand for, clusters never going back (or forth, if right to left).
     * Empty for an added hyphen, a label, or a mark from another face than its base. */
    uint32_t text_start, text_end;
    bool right_to_left;
    bool is_added_hyphen;
    bib_ink ink;
};

/* An outline of our own drawing, filled by the non-zero rule. */
typedef struct {
    uint32_t first_step, step_count;
    uint32_t cluster;
    bib_ink ink;
} bib_stroke;

typedef struct {
    uint32_t first_run, run_count;
    uint32_t first_stroke, stroke_count;
    uint32_t text_start, text_end;
    float top, baseline, bottom; /* one line's bottom is the next one's top */
    float left, right;           /* of the advances */
    bib_box ink;
} bib_line;

typedef struct bib_typesetter bib_typesetter;

/* All zeros is an empty layout. Setting another paragraph into it reuses its storage. */
struct bib_layout {
    /* What leads each glyph back to its source: the display view, or under `reveal` the raw one. */
    bib_text text;
    BIB_ARRAY(bib_line) lines;
    BIB_ARRAY(bib_run) runs;
    BIB_ARRAY(bib_glyph) glyphs;
    BIB_ARRAY(bib_cell) cells; /* one for each glyph */
    BIB_ARRAY(bib_stroke) strokes;
    bib_path steps;
    float width, height; /* the rightmost advance, and the last line's bottom */
    bib_box ink;
    bool right_to_left;
};

/* One thread's shaping caches and scratch space. */
bib_typesetter *bib_typesetter_borrow(bib_fonts *fonts);
void bib_typesetter_return(bib_fonts *fonts, bib_typesetter *typesetter);

/* Sets `text`, controls and all. An empty text gives one empty line. A line feed ends a line, and
 * a tab on the first line moves on to `hang`. Fails only past the limit of a paragraph. */
bool bib_typeset(bib_typesetter *typesetter, bib_slice text, const bib_paragraph *paragraph,
                 const bib_reporter *reporter, bib_layout *out, bib_error **error);

/* The share of a line's spare room that goes on its left. */
double bib_align_share(bib_align align, bool right_to_left);
/* From the last baseline of `upper` to the first of `lower`, were they lines of one paragraph. */
double bib_paragraph_distance(bib_typesetter *typesetter, const bib_paragraph *paragraph,
                              const bib_layout *upper, const bib_layout *lower);

/* The advances and line height of the clusters in bytes [start, end) of the layout's text that
 * stand on line `line`. Empty if none does. */
bib_box bib_layout_range_box(const bib_layout *layout, size_t line, uint32_t start, uint32_t end);

void bib_layout_clear(bib_layout *layout);

#endif
