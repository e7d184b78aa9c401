/* What the page's inspector shows of a cluster. */
#ifndef BIB_PROOF_DETAILS_H
#define BIB_PROOF_DETAILS_H

#include "document/proof/specimen.h"

/* Appends the JSON of page.js's Cluster. */
void bib_append_cluster_details(GString *out, const bib_specimen *specimen,
                                const bib_origin *origin);

#endif
