/* Every distinct cluster that is not ASCII, with its count and a first example. */
#ifndef BIB_INVENTORY_H
#define BIB_INVENTORY_H

#include "check/finding.h"
#include "document/proof/specimen.h"

typedef struct {
    char *utf8;
    char *sort_key;
    size_t counts[BIB_SIDE_COUNT];
    size_t faults; /* how many of them a finding touches */
    bib_specimen cluster;
    /* Its first word; or if it has faults, the first of those on each side. */
    bib_specimen words[BIB_SIDE_COUNT];
    size_t record; /* where that is */
} bib_stock;

typedef struct {
    GHashTable *by_text;
    GPtrArray *stock; /* of bib_stock */
    size_t unlisted;  /* occurrences of clusters past the most that are listed */
} bib_inventory;

void bib_inventory_init(bib_inventory *inventory);
void bib_inventory_clear(bib_inventory *inventory);

void bib_inventory_count(bib_inventory *inventory, const bib_record *record, bib_side side);

/* Lays a finding to the charge of the clusters that it is about. */
void bib_inventory_blame(bib_inventory *inventory, const bib_finding *finding, bool compares);

/* Those with faults first, then those that only the conversion has, then by their base. */
void bib_inventory_sort(bib_inventory *inventory);

#endif
