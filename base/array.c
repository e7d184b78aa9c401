#include "array.h"

enum { FIRST_CAPACITY = 16 };

void *bib_array_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    size_t doubled = MAX(*capacity * 2, FIRST_CAPACITY);

    *capacity = MAX(needed, doubled);
    return g_realloc_n(items, *capacity, item_size);
}
