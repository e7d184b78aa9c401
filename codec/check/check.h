/* A proof of one file, or of a conversion against its source, as a stream of findings. */
#ifndef BIB_CHECK_H
#define BIB_CHECK_H

#include "check/finding.h"

/* Each function gets the user data of the findings. */
typedef struct {
    /* Hears how many records of the source have been read. */
    void (*progress)(size_t records, void *user_data);
    /* Hears of each selected record once its findings are out. One of the two may be NULL. */
    bool (*checked)(void *user_data, const bib_record *source, const bib_record *converted,
                    bib_error **error);
} bib_check_client;

/* Reads all of `source`, and of `converted` unless that is NULL. The readers' diagnostics become
 * findings. Records are paired first and selected afterwards, a pair by its source. */
bool bib_check(bib_reader *source, bib_reader *converted, bib_findings *findings,
               const bib_check_client *client, bib_error **error);

#endif
