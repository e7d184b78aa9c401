/* The forms that a proof takes. */
#ifndef BIB_PROOF_WRITERS_H
#define BIB_PROOF_WRITERS_H

#include "document/proof/report.h"
#include "paint/output.h"

/* A row for each finding, as it is found. */
void bib_append_csv_heading(GString *out);
void bib_append_csv_row(GString *out, const bib_finding *finding);
void bib_append_json_row(GString *out, const bib_finding *finding);

/* For a terminal. */
void bib_append_summary(GString *out, const bib_proof_report *report);

/* What the drawn reports are set with. */
typedef struct {
    bib_typesetter *typesetter;
    bib_paragraph specimens;
    const bib_stack *labels;
} bib_proof_type;

void bib_write_proof_html(bib_sink *sink, const bib_proof_report *report,
                          const bib_proof_type *type);

bool bib_write_proof_pages(bib_output *output, bib_size paper, const bib_proof_report *report,
                           const bib_proof_type *type, bib_error **error);

#endif
