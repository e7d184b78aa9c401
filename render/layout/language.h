/* What a paragraph's language changes: the forms of its letters, and its hyphenation. */
#ifndef BIB_LANGUAGE_H
#define BIB_LANGUAGE_H

#include <stdint.h>

typedef enum {
    BIB_DICTIONARY_NONE,
    BIB_DICTIONARY_ENGLISH,
    BIB_DICTIONARY_FRENCH,
    BIB_DICTIONARY_GERMAN,
    BIB_DICTIONARY_COUNT
} bib_dictionary;

typedef struct {
    uint8_t forms; /* 0 for the fonts' default forms, which most languages share */
    bib_dictionary dictionary;
} bib_language;

/* `code` is ISO 639-1 or -2, perhaps with a script or region after it, or NULL. */
bib_language bib_language_find(const char *code);

/* The BCP 47 tag that asks a font for these forms, or NULL. */
const char *bib_language_tag(uint8_t forms);

#endif
