/* A proof of one file, or of a conversion against its source, as a stream of findings. */
#ifndef BIB_CHECK_H
#define BIB_CHECK_H

#include "check/finding.h"

/* Hears of each selected record once its findings are out. One of the two may be NULL. */
typedef bool (*bib_checked_func)(void *user_data, const bib_record *source,
                                 const bib_record *converted, bib_error **error);

/* Reads all of `source`, and of `converted` unless that is NULL. The readers' diagnostics become
 * findings. Records are paired first and selected afterwards, a pair by its source. `checked` gets
 * the user data of `findings`. */
bool bib_check(bib_reader *source, bib_reader *converted, bib_findings *findings,
               bib_checked_func checked, bib_error **error);

#endif
