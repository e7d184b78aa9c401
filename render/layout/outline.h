/* The few things that layout does with outlines. */
#ifndef BIB_OUTLINE_H
#define BIB_OUTLINE_H

#include "face.h"

/* Appends steps, scaled about the origin and then moved. They must not be the path's own. */
void bib_outline_append(bib_path *path, const bib_path_step *steps, size_t count, float scale,
                        float x, float y);
void bib_outline_add_box(bib_path *path, bib_box box);
/* A hollow box whose rules lie inside `box`. */
void bib_outline_add_frame(bib_path *path, bib_box box, float rule);

bib_box bib_outline_box(const bib_path_step *steps, size_t count);

#endif
