/* Cards that wait to be put in filing order. */
#ifndef BIB_CARD_DRAWER_H
#define BIB_CARD_DRAWER_H

#include "document/card/set.h"

/* The record that cards come from, as messages and file names know it. */
typedef struct {
    bib_place place;
    size_t serial;
    size_t pages; /* written so far */
} bib_card_owner;

typedef struct {
    bib_packed_entry *entry;
    bib_card_owner owner;
} bib_drawer_record;

typedef struct {
    size_t record;
    bib_card card;
} bib_drawer_card;

/* All zeros is empty. */
typedef struct {
    BIB_ARRAY(bib_drawer_record) records;
    BIB_ARRAY(bib_drawer_card) cards;
    bib_filing filing;
    bib_poll poll;
    GStringChunk *names;
    GHashTable *references; /* the permuted headings that have a card */
} bib_drawer;

/* Keeps the cards, but not a reference that an earlier record has called for. */
void bib_drawer_add(bib_drawer *drawer, const bib_entry *entry, const bib_card_list *cards,
                    const bib_card_owner *owner);

/* Puts `cards` in order. An empty `locale` is the commonest language of cataloguing. */
bool bib_drawer_sort(bib_drawer *drawer, const bib_locale *locale, bib_error **error);

void bib_drawer_clear(bib_drawer *drawer);

#endif
