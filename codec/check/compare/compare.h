/* Comparing what a record and its conversion mean. */
#ifndef BIB_COMPARE_H
#define BIB_COMPARE_H

#include "check/finding.h"

typedef struct bib_comparer bib_comparer;

/* It keeps `findings`, and reports there. */
bib_comparer *bib_comparer_new(bib_findings *findings);
void bib_comparer_free(bib_comparer *comparer);

void bib_compare_records(bib_comparer *comparer, const bib_record *source,
                         const bib_record *converted);

#endif
