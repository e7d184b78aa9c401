/* A cluster taken apart. */
#ifndef BIB_CHECK_CLUSTER_H
#define BIB_CHECK_CLUSTER_H

#include "bounds.h"
#include "text/text.h"

/* A precomposed base may bring three marks of its own. */
enum { BIB_MAX_PARTS = BIB_MAX_MARKS + 8 };

/* The base, then its marks in canonical order. A Hangul syllable stays whole. */
typedef struct {
    uint32_t code_points[BIB_MAX_PARTS];
    size_t count;
} bib_parts;

void bib_take_apart(const bib_text *text, const bib_span *cluster, bib_parts *parts);

/* Puts the marks back into canonical order after some were changed. */
void bib_order_marks(bib_parts *parts);

static inline bool bib_is_greek(uint32_t code_point)
{
    return (code_point >= 0x370 && code_point < 0x400) ||
           (code_point >= 0x1F00 && code_point < 0x2000);
}

static inline bool bib_is_cyrillic(uint32_t code_point)
{
    return code_point >= 0x400 && code_point < 0x530;
}

#endif
