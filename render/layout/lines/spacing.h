/* How far apart lines stand. */
#ifndef BIB_SPACING_H
#define BIB_SPACING_H

#include "layout/typesetter.h"

/* Starts a line at the leading's distance from the one before. */
bib_line *bib_begin_line(bib_typesetter *typesetter);
/* Moves the last line down as far as its ink needs. */
void bib_settle_line(bib_typesetter *typesetter);

#endif
