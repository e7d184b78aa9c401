/* Records that a conversion to Unicode left in a legacy set. The reader reads them rightly whatever
 * they declare, so they compare as equal. What shows that Unicode was meant is a declaration, or
 * another record, which may come later. */
#ifndef BIB_LEFTOVERS_H
#define BIB_LEFTOVERS_H

#include "check/finding.h"

/* All zeros, but for `findings`, is ready for use. */
typedef struct {
    bib_findings *findings;
    /* Both by whether the source record is in Unicode. */
    bool is_meant[2];
    BIB_ARRAY(bib_diagnostic) waiting[2];
    GStringChunk *strings;
} bib_leftovers;

/* Takes note of a pair, selected or not, and reports the earlier ones that it shows up. */
void bib_leftovers_learn(bib_leftovers *leftovers, const bib_record *source,
                         const bib_record *converted);

void bib_leftovers_check(bib_leftovers *leftovers, const bib_record *source,
                         const bib_record *converted);

void bib_leftovers_clear(bib_leftovers *leftovers);

#endif
