/* The first level of a libhyphen dictionary, which parts compound words.
 *
 * The German dictionary has 69,000 such patterns. libhyphen takes seconds to load them, and this
 * trie milliseconds. It is read as libhyphen reads its own. */
#ifndef BIB_COMPOUNDS_H
#define BIB_COMPOUNDS_H

#include "array.h"

#include <stdint.h>

/* All zeros has no patterns. */
typedef struct {
    BIB_ARRAY(struct bib_compound_node) nodes;
    BIB_ARRAY(char) digits;
} bib_compounds;

/* Takes the patterns in [text, end), a line each, in an encoding of one byte a letter. */
void bib_compounds_load(bib_compounds *compounds, const char *text, const char *end);

/* Bit n is set if a part ends after the first n of at most 63 letters, and another follows. */
uint64_t bib_compounds_divide(const bib_compounds *compounds, const char *word, size_t length);

void bib_compounds_clear(bib_compounds *compounds);

#endif
