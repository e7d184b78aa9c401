/* Locales, and ICU's alphabetical order for them. */
#ifndef BIB_COLLATOR_H
#define BIB_COLLATOR_H

#include "array.h"

#include <bibrender/base.h>

enum { BIB_LOCALE_SIZE = 64 };

/* An ICU locale, such as "de" or "fr_CA". All zeros is none. */
typedef struct {
    char name[BIB_LOCALE_SIZE];
} bib_locale;

/* Reads "de", "ger", "de-AT", "de_DE.UTF-8" or "es@collation=traditional" into a bib_locale. It
 * fits BIB_SETTING_CUSTOM. */
bool bib_locale_parse(void *locale, const char *name, bib_error **error);

/* Whether the locale's language is `language`, such as "de". */
bool bib_locale_speaks(const bib_locale *locale, const char *language);

typedef struct {
    char language[4];
    size_t count;
} bib_vote;

/* Finds the commonest language. All zeros has no votes; release it with bib_array_clear. */
typedef BIB_ARRAY(bib_vote) bib_poll;

/* `language` is an ISO 639-2 code. What names no language is not counted. */
void bib_poll_vote(bib_poll *poll, const char *language);
/* Of equals, the first that got a vote. English if none did. */
bib_locale bib_poll_winner(const bib_poll *poll);

/* A stretch of filing form. */
typedef struct {
    const char *utf8;
    size_t length;
} bib_words;

typedef struct bib_collator bib_collator;

bib_collator *bib_collator_new(const bib_locale *locale, bib_error **error);
void bib_collator_free(bib_collator *collator);

/* As strcmp. Accents count only between equal letters, and case never does. */
int bib_collate(const bib_collator *collator, bib_words a, bib_words b);

/* The letter of the locale's alphabet that something files under, as a capital; "0–9" for a number;
 * "" for the rest, and for scripts that have no alphabet. */
typedef struct {
    char utf8[16];
} bib_initial;

/* `previous` is the initial of what files just before `words`, or all zeros. */
bib_initial bib_collator_initial(const bib_collator *collator, bib_words words,
                                 bib_initial previous);

#endif
