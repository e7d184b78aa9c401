/* A word as glyphs, whatever its size. Measures are in em, y growing downward.
 *
 * A cell is what takes room as one: a cluster, a ligature, or the letters under a tie. */
#ifndef BIB_SHAPE_H
#define BIB_SHAPE_H

#include "layout/cache.h"
#include "stack.h"

enum { BIB_MAX_SHAPE_BYTES = 4096 };

typedef struct {
    const bib_face *face;
    float x, y; /* from the left of its cell */
    float scale;
    float pen, advance; /* of its cell, along the direction of writing */
    uint16_t id;
    uint16_t start, end; /* its cluster's bytes in the word */
    bool may_lead;       /* a line could start with it */
    bool is_missing;     /* a blank that holds the place of a box */
} bib_shaped_glyph;

typedef struct {
    uint32_t glyph; /* the first of its cell, from whose left it is measured */
    uint32_t first_step, step_count;
} bib_shaped_stroke;

/* As much of a glyph as breaking needs, and all that there is to say about most. */
typedef struct {
    float pen;
    uint16_t id, start;
} bib_brief_glyph;

/* Kept small, since the cache holds tens of thousands. Glyphs are in the order of the text. */
typedef struct {
    const bib_face *face; /* of a plain word */
    /* NULL for a plain word, which has one face and size, and in each cell one unmoved glyph. */
    const bib_shaped_glyph *glyphs;
    const bib_shaped_stroke *strokes;
    const bib_path_step *steps;
    bib_box ink; /* from the word's left */
    float advance;
    uint32_t glyph_count, stroke_count;
    bool has_missing;
    bool has_wide;           /* East Asian characters */
    bib_brief_glyph brief[]; /* and one more, for the word's end */
} bib_shape;

static inline bib_shaped_glyph bib_shape_glyph(const bib_shape *shape, uint32_t index)
{
    const bib_brief_glyph *brief = &shape->brief[index];

    if (shape->glyphs)
        return shape->glyphs[index];
    return (bib_shaped_glyph){
        .face = shape->face,
        .scale = 1,
        .pen = brief->pen,
        .advance = brief[1].pen - brief->pen,
        .id = brief->id,
        .start = brief->start,
        .end = brief[1].start,
        .may_lead = true,
    };
}

typedef struct {
    const bib_stack *stack;
    uint8_t emphasis;
    uint8_t forms; /* of a bib_language */
    bool right_to_left;
    bool no_ligatures;
    bool maths; /* as in bib_compose_font */
} bib_shape_style;

typedef struct bib_shaper bib_shaper;

bib_shaper *bib_shaper_new(bib_cache *cache);
void bib_shaper_free(bib_shaper *shaper);

/* Shapes up to BIB_MAX_SHAPE_BYTES of one direction. The shape lives in the cache. */
const bib_shape *bib_shape_word(bib_shaper *shaper, const bib_shape_style *style, const char *utf8,
                                size_t length);

#endif
