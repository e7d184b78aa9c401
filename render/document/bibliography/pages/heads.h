/* Running heads and page numbers. */
#ifndef BIB_HEADS_H
#define BIB_HEADS_H

#include "galley.h"
#include "paint/page.h"

/* What the running heads say. All zeros is nothing. */
typedef struct {
    bib_text part;
    bib_text first, last; /* guide words */
    bool opens_part;      /* the page then has its number at the foot, and no head */
    bib_text words;       /* scratch */
    bib_layout layout;
} bib_heads;

/* Takes note of a block that begins on this page. */
void bib_heads_note(bib_heads *heads, const bib_design *design, const bib_set_block *block);
void bib_heads_draw(bib_heads *heads, bib_galley *galley, bib_page *page, size_t number);
void bib_heads_turn_page(bib_heads *heads);
void bib_heads_clear(bib_heads *heads);

#endif
