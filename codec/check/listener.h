/* Turns what a reader says into findings. */
#ifndef BIB_LISTENER_H
#define BIB_LISTENER_H

#include "check/finding.h"

typedef struct bib_listener bib_listener;

/* Takes over the reader's diagnostics until it is released. `source` is NULL, unless this is the
 * conversion's reader. */
bib_listener *bib_listener_new(bib_findings *findings, bib_reader *reader,
                               const bib_listener *source);
void bib_listener_free(bib_listener *listener);

/* As bib_reader_next, reporting what the reader said on the way to a selected record. */
const bib_record *bib_listener_next(bib_listener *listener, bib_error **error);

#endif
