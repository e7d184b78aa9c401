/* What a proof finds: a diagnostic that knows its clusters, in one file or in both. */
#ifndef BIB_FINDING_H
#define BIB_FINDING_H

#include "check/exemptions.h"
#include "check/site.h"

typedef enum { BIB_SIDE_SOURCE, BIB_SIDE_CONVERTED, BIB_SIDE_COUNT } bib_side;

typedef struct {
    bib_diagnostic diagnostic;
    bib_side side; /* the file that the diagnostic's place and offset are in */
    bib_site sites[BIB_SIDE_COUNT];
} bib_finding;

/* The finding and its records live as long as the call runs. */
typedef void (*bib_finding_func)(const bib_finding *finding, void *user_data);

/* The way out for findings. */
typedef struct {
    bib_finding_func func;
    void *user_data;
    const bib_exemptions *exemptions; /* may be NULL */
    bool compares; /* then the faults of the source itself are not errors of the conversion */
    size_t ignored;
} bib_findings;

/* Whether the code's findings are about ISO 6630 controls, which print as nothing. */
bool bib_is_about_controls(bib_code code);

/* A copy that lives as long as `strings`. */
bib_diagnostic bib_keep_diagnostic(const bib_diagnostic *diagnostic, GStringChunk *strings);

/* Passes a finding on, unless it is exempt. */
void bib_findings_add(bib_findings *findings, const bib_finding *finding);

/* Reports a fault of the source in itself. */
void bib_find_in(bib_findings *findings, bib_code code, bib_site site, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* Reports a difference. It is placed in the source, unless only the conversion has the record. */
void bib_find_between(bib_findings *findings, bib_code code, bib_site source, bib_site converted,
                      const char *format, ...) G_GNUC_PRINTF(5, 6);

#endif
