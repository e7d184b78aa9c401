/* The checks of one record's text. What decoding finds comes from the reader instead. */
#ifndef BIB_INSPECT_H
#define BIB_INSPECT_H

#include "check/finding.h"

/* Runs them all. */
void bib_inspect(bib_findings *findings, const bib_record *record);

/* Marks that are doubled, or stand on a base that does not take them. */
void bib_inspect_marks(bib_findings *findings, const bib_record *record, const bib_span *cluster);

/* Words with a look-alike from another alphabet. */
void bib_inspect_words(bib_findings *findings, const bib_record *record, bib_slice subfield);

#endif
