/* Text as it is painted, and measures of its pixels. Nothing here knows how marks are placed.
 * Measures are in em from the text's origin on the baseline, with an italic's slant taken out. */
#ifndef TEST_INK_H
#define TEST_INK_H

#include "layout/layout.h"
#include "support.h"

/* What a measure may be off by: one pixel. */
static const float pixel = 1 / 128.0F;

typedef struct {
    int y, left, right; /* `right` is past the last pixel */
    size_t blot;
} ink_run;

/* Pixels that touch one another. */
typedef struct {
    bib_box box;
    float lean; /* how far its upper half stands right of its lower half */
} ink_blot;

typedef struct {
    BIB_ARRAY(ink_run) runs;
    BIB_ARRAY(ink_blot) blots; /* from the top down */
    bib_box box;
    float slant, advance, area;
    const bib_face *face; /* of the first glyph */
} ink;

typedef enum { ALL_INK, GLYPHS_ONLY, STROKES_ONLY } ink_layer;

/* One stack in one style. */
typedef struct {
    bib_fonts *fonts;
    const char *name;
    bib_paragraph paragraph;
    bib_typesetter *typesetter;
    bib_text text;
    bib_layout layout;
    cairo_surface_t *surface;
    bool maths; /* whether the text counts as coded in ISO 6862 */
    bool samples;
    int level;
    float drop; /* of that level's baseline, in pixels */
    size_t cases, faults;
} press;

void press_open(press *self, const char *stack, unsigned emphasis);
/* Fails the test if anything was expected in vain. */
void press_close(press *self);

/* Runs `test` in the three stacks, upright, italic and bold, and returns the number of cases.
 * Then runs a sample of them in bold italic and at levels +1 and -2. */
size_t in_every_style(void (*test)(press *self));

/* Whether to try the next case: all of them, or a sample, as always under a sanitizer. */
bool press_take_case(press *self);

void press_set(press *self, const char *utf8);
void press_set_marked(press *self, uint32_t base, const char *marks);
void press_paint(press *self, ink_layer layer, ink *out);

#define expect(self, condition) press_expect(self, condition, #condition)
bool press_expect(press *self, bool holds, const char *rule);

void ink_clear(ink *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ink, ink_clear)

/* The bounds of the ink from height `top` down to `bottom`. */
bib_box ink_between(const ink *self, float top, float bottom);
/* The bounds of all but one blot. */
bib_box ink_without(const ink *self, size_t blot);
/* Whether a blot is at least `gap` from all the others. */
bool ink_is_clear(const ink *self, size_t blot, float gap);
/* Whether a blot has ink on both sides of its middle at every height. */
bool ink_is_closed(const ink *self, size_t blot);
bool ink_equal(const ink *a, const ink *b);

static inline float width_of(bib_box box)
{
    return box.right - box.left;
}

static inline float height_of(bib_box box)
{
    return box.bottom - box.top;
}

static inline float middle_x(bib_box box)
{
    return (box.left + box.right) / 2;
}

static inline float middle_y(bib_box box)
{
    return (box.top + box.bottom) / 2;
}

static inline bool near(float a, float b, float tolerance)
{
    return fabsf(a - b) <= tolerance;
}

/* Whether two boxes can hold the same glyph, wherever its advance puts it. */
static inline bool same_shape(bib_box a, bib_box b)
{
    return near(width_of(a), width_of(b), 2.5F * pixel) && near(a.top, b.top, 1.5F * pixel) &&
           near(a.bottom, b.bottom, 1.5F * pixel);
}

#endif
