/* Matching the fields of two records, or the subfields of two fields. */
#ifndef BIB_ITEMS_H
#define BIB_ITEMS_H

#include "check/finding.h"
#include "check/join.h"

#define BIB_NO_PARTNER SIZE_MAX

typedef struct {
    bib_site site;
    uint32_t label; /* the tag or code, which a partner must share */
    size_t partner; /* its index on the other side */
} bib_item;

/* All zeros is empty. */
typedef struct {
    BIB_ARRAY(bib_item) sides[BIB_SIDE_COUNT];
    bib_keyed_list keys[BIB_SIDE_COUNT];
} bib_items;

/* Adds a whole field, or a whole subfield. */
void bib_items_add(bib_items *items, bib_side side, bib_site site);

/* Gives partners first to the items that are equal, wherever they stand; then, within each label,
 * in order, or by likeness if one side has more. */
void bib_items_match(bib_items *items);

void bib_items_reset(bib_items *items);
void bib_items_clear(bib_items *items);

/* Whether two sites hold the same bytes. */
bool bib_same_text(bib_site one, bib_site other);

#endif
