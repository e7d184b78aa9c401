/* Adding glyphs and strokes to a layout's last line. */
#ifndef BIB_RUNS_H
#define BIB_RUNS_H

#include "layout/typesetter.h"

/* Adds a segment whose room starts at `left`. A piece of no length is an added hyphen. */
void bib_add_segment(bib_layout *out, const bib_segment *segment, double left);

/* Makes a stroke of the layout's steps from `first_step` on. */
void bib_add_stroke(bib_layout *out, size_t first_step, uint32_t cluster, bib_ink ink);

#endif
