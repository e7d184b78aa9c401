/* A page as a list of things to paint, in order, in points from its top left. It copies what it
 * is given, so that a layout can be reused at once and another thread can paint the page. */
#ifndef BIB_PAGE_H
#define BIB_PAGE_H

#include "layout/layout.h"
#include "settings.h"

typedef struct bib_page bib_page;

enum { BIB_BLACK = 0x000000, BIB_WHITE = 0xFFFFFF };

bib_page *bib_page_new(void);
void bib_page_free(bib_page *page);
/* Empties the page and keeps its storage. */
void bib_page_reset(bib_page *page, bib_size size, bib_colour paper);

/* Adds `count` lines from `first` on, with the layout's origin at (x, y). */
void bib_page_add_lines(bib_page *page, const bib_layout *layout, size_t first, size_t count,
                        double x, double y, bib_colour colour);
void bib_page_add_box(bib_page *page, bib_box box, bib_colour colour);
void bib_page_add_disc(bib_page *page, double x, double y, double radius, bib_colour colour);
/* Adds all of another page, paper too, with its top left at (x, y). */
void bib_page_add_page(bib_page *page, const bib_page *other, double x, double y);

/* The rest shows only in a PDF. */

/* Structure tags ("H1", "P", "L", "LI"…) nest, and close on the page where they open. */
void bib_page_begin_tag(bib_page *page, const char *tag);
void bib_page_end_tag(bib_page *page, const char *tag);
/* Makes `box` lead to height `y` on page `target`, counted from 1, earlier or later. */
void bib_page_add_link(bib_page *page, bib_box box, size_t target, double y);
/* A bookmark to height `y` here. Depth 0 is outermost. */
void bib_page_add_bookmark(bib_page *page, const char *title, unsigned depth, double y);
void bib_page_set_label(bib_page *page, const char *label);

#endif
