/* An arranged book as blocks, in the order in which they are read. */
#ifndef BIB_COMPOSE_H
#define BIB_COMPOSE_H

#include "block.h"
#include "book.h"
#include "document/document.h"

/* Where things were placed. Composing fills it, and the contents read it, so they are right from
 * the second time on. */
typedef struct {
    bib_anchor *entries;
    bib_anchor *sections; /* by their headings' numbers */
    bib_anchor indexes[BIB_INDEX_KIND_COUNT];
} bib_anchors;

bib_anchors bib_anchors_new(const bib_book *book);
void bib_anchors_clear(bib_anchors *anchors);

/* As given, or the word for a bibliography. */
const char *bib_book_title(const bib_book *book);

/* With `reporter` NULL, faults go unreported. */
bool bib_compose_book(const bib_book *book, bib_anchors *anchors, bib_press *press,
                      const bib_document *document, const bib_reporter *reporter,
                      bib_error **error);

#endif
