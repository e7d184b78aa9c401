/* Finding the items of two lists that have the same key. */
#ifndef BIB_JOIN_H
#define BIB_JOIN_H

#include "array.h"

#include <stdint.h>

typedef struct {
    uint64_t key;
    size_t index;
} bib_keyed;

typedef BIB_ARRAY(bib_keyed) bib_keyed_list;

/* Takes the items of each list that share a key, in the order of their indexes. */
typedef void (*bib_join_func)(const bib_keyed *left, size_t left_count, const bib_keyed *right,
                              size_t right_count, void *user_data);

/* Sorts the lists, and calls `func` for each key that both have. */
void bib_join(bib_keyed_list *left, bib_keyed_list *right, bib_join_func func, void *user_data);

#endif
