/* A typed array that grows, with its appends inline: GArray costs a call and a cast for each.
 * All zeros is an empty array. Set `count` to 0 to reuse the storage. */
#ifndef BIB_ARRAY_H
#define BIB_ARRAY_H

#include <glib.h>
#include <stddef.h>

#define BIB_ARRAY(type)                                                                            \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses) */                                      \
        size_t count, capacity;                                                                    \
    }

void *bib_array_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
    __attribute__((returns_nonnull));

static inline void *bib_array_fit(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    return G_LIKELY(items && needed <= *capacity)
               ? items
               : bib_array_grow(items, capacity, needed, item_size);
}

/* Makes room for `extra` more items. Pointers into the array may go stale. */
#define bib_array_reserve(array, extra)                                                            \
    ((array)->items = bib_array_fit((array)->items, &(array)->capacity, (array)->count + (extra),  \
                                    sizeof *(array)->items))

/* Adds one item, not yet initialised, and yields its address. */
#define bib_array_push(array) (bib_array_reserve(array, 1), &(array)->items[(array)->count++])

#define bib_array_last(array) (&(array)->items[(array)->count - 1])

#define bib_array_clear(array)                                                                     \
    (g_free((array)->items), (array)->items = NULL, (array)->count = (array)->capacity = 0)

#endif
