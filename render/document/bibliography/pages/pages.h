/* A press that makes pages. It holds no more than a page's worth of set text. */
#ifndef BIB_PAGES_H
#define BIB_PAGES_H

#include "heads.h"
#include "paint/output.h"

typedef struct {
    bib_press press;
    bib_output *output;
    bib_galley galley;
    bib_heads heads;
    size_t columns; /* of what waits in the galley */

    size_t number; /* of the open page, or of the last */
    bool is_open;
    bib_page *page; /* NULL without an output */
    double y;       /* where the page's free room begins */
} bib_pages;

/* With `output` NULL nothing is drawn, but the blocks' anchors are filled. */
bib_pages bib_pages_new(const bib_design *design, bib_typesetter *typesetter, bib_output *output);
void bib_pages_clear(bib_pages *pages);

#endif
