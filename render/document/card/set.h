/* Which cards an entry has, and what each files under. */
#ifndef BIB_CARD_SET_H
#define BIB_CARD_SET_H

#include "entry/entry.h"
#include "filing/filing.h"

/* The elements that cards use: all but the facts for citations. */
#define BIB_CARD_ELEMENTS                                                                          \
    ((BIB_ELEMENT_BIT(BIB_ELEMENT_SUBTITLE + 1) - 1) | BIB_ELEMENT_BIT(BIB_ELEMENT_DATE))

typedef enum {
    BIB_CARD_MAIN,
    BIB_CARD_ADDED, /* under a tracing */
    BIB_CARD_SHELF_LIST,
    BIB_CARD_REFERENCE, /* from a heading that an authority lists */
    BIB_CARD_PERMUTED,  /* a reference that a PSB calls for */
} bib_card_type;

/* One card of an entry, with any that continue it. */
typedef struct {
    bib_card_type type;
    uint32_t element;     /* the index of what it files under, unless main or shelf list */
    uint32_t permutation; /* which PSB of that element */
} bib_card;

typedef BIB_ARRAY(bib_card) bib_card_list;

/* Lists the main card and, for a `whole_set`, all others. */
void bib_card_list_set(bib_card_list *cards, const bib_entry *entry, bool whole_set);

/* The entry's added entries in the order in which they are traced. Start with NULL. */
const bib_element *bib_next_tracing(const bib_entry *entry, const bib_element *after);

/* Adds the card to `filing` as one item. Shelf-list cards go last, by call number. */
void bib_card_file(bib_filing *filing, const bib_entry *entry, bib_card card);

#endif
