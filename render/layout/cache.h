/* What has been worked out about words, kept in bounded memory. One thread uses it at a time. */
#ifndef BIB_CACHE_H
#define BIB_CACHE_H

#include "array.h"

#include <stdint.h>

typedef enum {
    BIB_CACHED_SHAPE,
    BIB_CACHED_COMPOSITION,
    BIB_CACHED_CHANCES,
    BIB_CACHED_HYPHENS
} bib_cached_kind;

typedef struct {
    bib_cached_kind kind;
    const void *owner; /* with `style`, all that the value depends on besides the bytes */
    uint32_t style;    /* below 1 << 30 */
    uint32_t length;
    const char *bytes;
} bib_cache_key;

/* All zeros is an empty cache. */
typedef struct {
    struct bib_cache_slot *slots;
    size_t slot_count, entry_count;
    BIB_ARRAY(char *) blocks;
    char *spare;
    size_t spare_size, total_size;
} bib_cache;

/* NULL if it is not there. */
void *bib_cache_find(const bib_cache *cache, const bib_cache_key *key);
/* Room for the value of a key that is not there yet, aligned for pointers. */
void *bib_cache_add(bib_cache *cache, const bib_cache_key *key, size_t size);
/* For a value of several parts: copies `size` bytes to `*room`, and moves that past them. */
void *bib_cache_pack(char **room, const void *bytes, size_t size);
/* Forgets everything if the cache is past its bound. Values stay in place until this is called. */
void bib_cache_trim(bib_cache *cache);
void bib_cache_clear(bib_cache *cache);

#endif
