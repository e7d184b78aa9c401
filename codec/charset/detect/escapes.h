/* What escape sequences, or their remains, say of an encoding. */
#ifndef BIB_ESCAPES_H
#define BIB_ESCAPES_H

#include "charset/encoding.h"

typedef struct {
    unsigned marc8, iso; /* those that bring in another set than ASCII, for each that knows them */
    unsigned weak;       /* ISO 2022's shifts and 7-bit controls, which may be stray bytes */
    unsigned right;      /* of either kind, those that change the right half */
    unsigned unknown;
    size_t first;
} bib_escapes;

bib_escapes bib_count_escapes(const uint8_t *bytes, size_t length, bib_finals finals);

/* Finds MARC-8 such as "$1!0a(B", which has lost its ESC bytes. */
bool bib_find_stripped_escape(const uint8_t *bytes, size_t length, size_t *at);

#endif
