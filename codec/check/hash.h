/* FNV-1a, for telling records and fields apart. */
#ifndef BIB_CHECK_HASH_H
#define BIB_CHECK_HASH_H

#include <stddef.h>
#include <stdint.h>

#define BIB_HASH_START UINT64_C(0xCBF29CE484222325)

static inline uint64_t bib_hash_byte(uint64_t hash, char byte)
{
    return (hash ^ (uint8_t)byte) * UINT64_C(0x100000001B3);
}

static inline uint64_t bib_hash_bytes(uint64_t hash, const char *bytes, size_t length)
{
    for (size_t i = 0; i < length; i++)
        hash = bib_hash_byte(hash, bytes[i]);
    return hash;
}

#endif
