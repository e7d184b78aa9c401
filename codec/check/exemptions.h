/* The tags and codes whose findings the user does not want. */
#ifndef BIB_EXEMPTIONS_H
#define BIB_EXEMPTIONS_H

#include "array.h"
#include "reporter.h"

typedef struct {
    char tag[4];   /* 'X' stands for any character */
    char subfield; /* '\0' for all */
} bib_tag_pattern;

/* All zeros exempts nothing. */
typedef struct {
    bool codes[BIB_CODE_COUNT];
    BIB_ARRAY(bib_tag_pattern) tags;
} bib_exemptions;

/* Parsers for a settings table. Each adds a list with commas, such as "005,9XX,856$u" or
 * "trema-lost", to a bib_exemptions. */
bool bib_exempt_tags(void *exemptions, const char *list, bib_error **error);
bool bib_exempt_codes(void *exemptions, const char *list, bib_error **error);

bool bib_is_exempt(const bib_exemptions *exemptions, const bib_diagnostic *diagnostic);

void bib_exemptions_clear(bib_exemptions *exemptions);

#endif
