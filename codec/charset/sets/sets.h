/* The data behind tables.h. */
#ifndef BIB_SETS_H
#define BIB_SETS_H

#include "charset/tables.h"

/* A row of a table: the column and row of the position, its code point, its name and any more. */
#define AT(column, row) [16 * (column) + (row)-BIB_FIRST_POSITION]
#define SIGN(column, row, code, ...) AT(column, row) = {code, .name = __VA_ARGS__}
#define MARK(column, row, code, ...) AT(column, row) = {code, true, .name = __VA_ARGS__}

extern const bib_character bib_iso5426[BIB_POSITION_COUNT], bib_iso5428[BIB_POSITION_COUNT],
    bib_iso6862_1[BIB_POSITION_COUNT], bib_iso6862_2[BIB_POSITION_COUNT],
    bib_iso5427[BIB_POSITION_COUNT], bib_iso5427_ext[BIB_POSITION_COUNT],
    bib_iso6438[BIB_POSITION_COUNT];

/* The rest is written at build time, by ask_yaz.c. */
extern const bib_character bib_marc8[BIB_SET_EACC - BIB_SET_ANSEL][BIB_POSITION_COUNT];

typedef struct {
    uint32_t from, to;
} bib_mapping;

/* Each is sorted by `from`. */
extern const bib_mapping bib_eacc_to_unicode[], bib_unicode_to_eacc[];
extern const size_t bib_eacc_to_unicode_count, bib_unicode_to_eacc_count;

#endif
