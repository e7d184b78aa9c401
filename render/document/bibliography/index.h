/* Headings, each with the entries that stand under it: an index, or a book's sections. */
#ifndef BIB_INDEX_H
#define BIB_INDEX_H

#include "entry/entry.h"
#include "filing/filing.h"

typedef struct {
    bib_slice before;  /* a keyword's context */
    bib_slice heading; /* if it is empty, it comes last */
    bib_slice after;   /* the rest of that context, or the heading that a reference leads to */
    bool is_reference;
} bib_term;

typedef struct {
    bib_packed_entry *text; /* one element: the term's three parts as shown, end to end */
    uint32_t start, end;    /* of the heading in it */
    bool is_reference;
    bib_initial initial; /* once sorted */
} bib_heading;

typedef struct {
    uint32_t heading, entry;
} bib_posting;

/* All zeros is an empty index. */
typedef struct {
    bool drop_annotations;
    BIB_ARRAY(bib_heading) headings;
    BIB_ARRAY(bib_posting) postings;
    bib_filing filing;   /* an item a heading, until they are sorted */
    GHashTable *numbers; /* of the headings, by their wording */
    bib_entry shown;     /* scratch */
} bib_index;

/* Terms that differ only in case are one heading. */
void bib_index_post(bib_index *index, const bib_term *term, bib_file_as manner, size_t entry);

/* Renumbers each entry `i` as `ranks[i]`, and puts the postings in the order of their headings,
 * then of their entries. Nothing can be posted afterwards. */
void bib_index_sort(bib_index *index, const bib_collator *collator, const uint32_t *ranks);

/* Where the postings end that share a heading with posting `first`. */
size_t bib_index_group_end(const bib_index *index, size_t first);

/* The term of a posting, without controls, in `storage`. */
bib_term bib_index_term(const bib_index *index, size_t posting, bib_entry *storage);

void bib_index_clear(bib_index *index);

#endif
