/* Where libhyphen lets a word be divided. One thread uses a hyphenator at a time. */
#ifndef BIB_HYPHENATION_H
#define BIB_HYPHENATION_H

#include "layout/breaking/compounds.h"
#include "layout/cache.h"
#include "layout/language.h"

#include <hyphen.h>
#include <stdbool.h>

enum { BIB_LEAST_HYPHENATED_LETTERS = 5, BIB_MOST_HYPHENATED_LETTERS = 63 };

#define BIB_DICTIONARY_FOLDER "/usr/share/hyphen/"

typedef struct {
    bool tried;
    bib_compounds compounds;
    HyphenDict *syllables; /* NULL if the dictionary is not installed */
} bib_patterns;

/* All zeros has loaded nothing yet. */
typedef struct {
    bib_patterns dictionaries[BIB_DICTIONARY_COUNT];
} bib_hyphenator;

/* Bit n is set if a hyphen may follow the first n letters. None is, without the dictionary. */
uint64_t bib_hyphenate(bib_hyphenator *hyphenator, bib_cache *cache, bib_dictionary dictionary,
                       const char *letters, uint32_t length);

void bib_hyphenator_clear(bib_hyphenator *hyphenator);

#endif
