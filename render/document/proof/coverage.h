/* The check for characters that no font has. */
#ifndef BIB_PROOF_COVERAGE_H
#define BIB_PROOF_COVERAGE_H

#include "check/finding.h"
#include "layout/layout.h"

/* All zeros, but for the first two, is ready for use. */
typedef struct {
    bib_typesetter *typesetter;
    const bib_paragraph *paragraph;
    uint8_t *known; /* for each code point, whether it is covered, or that nobody has asked yet */
} bib_coverage;

void bib_check_coverage(bib_coverage *coverage, bib_findings *findings, const bib_record *record);
void bib_coverage_clear(bib_coverage *coverage);

#endif
