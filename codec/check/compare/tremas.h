/* The one difference that two equal texts can have: a trema that is now an umlaut. */
#ifndef BIB_TREMAS_H
#define BIB_TREMAS_H

#include "check/finding.h"

bool bib_has_tremas(const bib_record *record);

/* Makes one note for a field whose conversion has the source's dots, but not as a trema. */
void bib_compare_tremas(bib_findings *findings, bib_site source, bib_site converted);

#endif
