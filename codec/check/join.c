#include "check/join.h"

#include <stdlib.h>

static int compare_keyed(const void *one, const void *other)
{
    const bib_keyed *a = one;
    const bib_keyed *b = other;

    if (a->key != b->key)
        return a->key < b->key ? -1 : 1;
    return a->index < b->index ? -1 : a->index > b->index;
}

static size_t run_length(const bib_keyed_list *list, size_t start, uint64_t key)
{
    size_t end = start;

    while (end < list->count && list->items[end].key == key)
        end++;
    return end - start;
}

void bib_join(bib_keyed_list *left, bib_keyed_list *right, bib_join_func func, void *user_data)
{
    if (!left->count || !right->count)
        return;
    qsort(left->items, left->count, sizeof *left->items, compare_keyed);
    qsort(right->items, right->count, sizeof *right->items, compare_keyed);

    for (size_t i = 0, j = 0; i < left->count && j < right->count;) {
        uint64_t key = MIN(left->items[i].key, right->items[j].key);
        size_t left_count = run_length(left, i, key);
        size_t right_count = run_length(right, j, key);

        if (left_count && right_count)
            func(left->items + i, left_count, right->items + j, right_count, user_data);
        i += left_count;
        j += right_count;
    }
}
