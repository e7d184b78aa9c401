/* Catalogue text and its characters, as a message names them. */
#ifndef BIB_WORDING_H
#define BIB_WORDING_H

#include "check/site.h"

/* A short string, returned by value so that it can stand among a message's arguments. */
typedef struct {
    char text[256];
} bib_phrase;

/* The slice with its controls in braces, and an ellipsis for what does not fit. */
bib_phrase bib_quote(bib_slice slice);

/* The same for the words that the site touches; for a whole field, with its subfield codes. */
bib_phrase bib_quote_site(bib_site site);

/* Widens a part of `whole` to the spaces around it, by at most `reach` clusters each way. */
bib_slice bib_widen_to_words(bib_slice part, bib_slice whole, unsigned reach);

/* "LATIN SMALL LETTER E", or for a control its acronym. */
bib_phrase bib_unicode_name(uint32_t code_point);

/* "acute accent (U+0301)". */
bib_phrase bib_name_character(uint32_t code_point);

/* The names of several, joined by `separator`. */
bib_phrase bib_name_characters(const uint32_t *code_points, size_t count, const char *separator);

#endif
