/* What the ISO 6630 controls make of a text. Each view appends to `out`, which is another text,
 * and keeps every cluster's level, emphasis and source. */
#ifndef BIB_VIEWS_H
#define BIB_VIEWS_H

#include "text/text.h"

/* No controls; interpolations leave one space, and so do annotations if they are dropped. */
void bib_view_display(bib_text *out, bib_slice slice, bool drop_annotations);

/* What counts in filing, with single spaces and without the separators that CUS closes up. Other
 * punctuation stays, for the collation to weigh. What only breaks ties goes to `secondary`, a
 * space between its parts, unless that is NULL. */
void bib_view_filing(bib_text *out, bib_text *secondary, bib_slice slice);

/* Finds the first keyword in `*rest`, and moves `*rest` past it. */
bool bib_next_keyword(bib_slice *rest, bib_slice *keyword);

/* Appends the heading that the `index`th PSB of `slice` calls for. Returns false past the last. */
bool bib_view_permutation(bib_text *out, bib_slice slice, size_t index);

/* Any view, for those who choose at run time. Keywords and permutations end in a line feed. */
void bib_view_append(bib_text *out, bib_slice slice, bib_view view, bool drop_annotations);

#endif
