/* One face of one font file. Threads may share it. Measures are in em, y growing downward. */
#ifndef BIB_FACE_H
#define BIB_FACE_H

#include "array.h"
#include "geometry.h"

#include <bibrender/fonts.h>
#include <cairo.h>
#include <hb.h>

typedef struct {
    const char *family, *file;
    unsigned index; /* in the file */
    bool bold, italic;
    float slant; /* how far the stems lean right for each em of height */
    float ascent, descent, x_height, cap_height; /* all positive */
    hb_font_t *font;                             /* immutable, unhinted, scaled to font units */
    float em_per_unit;
} bib_face;

typedef BIB_ARRAY(bib_path_step) bib_path;

/* 0 if the face lacks the character. */
uint32_t bib_face_glyph(const bib_face *face, uint32_t code_point);
float bib_face_advance(const bib_face *face, uint32_t glyph);
bib_box bib_face_ink(const bib_face *face, uint32_t glyph);
/* Appends the outline, to be filled by the non-zero rule. */
void bib_face_outline(const bib_face *face, uint32_t glyph, bib_path *path);
/* The face for Cairo, made on first use and borrowed; NULL if FreeType refuses the file. */
cairo_font_face_t *bib_face_cairo(const bib_face *face);

#endif
