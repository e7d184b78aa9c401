/* Putting set blocks on a page. */
#ifndef BIB_DRAW_H
#define BIB_DRAW_H

#include "galley.h"
#include "paint/page.h"

/* Draws `count` lines of one block from `line` on, at the top left (x, y) in its column. */
void bib_draw_lines(bib_page *page, const bib_design *design, const bib_galley_line *line,
                    size_t count, double x, double y);

/* Draws a layout of one line. */
void bib_draw_on_baseline(bib_page *page, const bib_layout *layout, double x, double baseline);

#endif
