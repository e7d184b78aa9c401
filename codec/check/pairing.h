/* Pairing the records of two files, by control number or else by position.
 *
 * While the files keep in step, each pair is handed over at once. A record that is out of step
 * waits in a spool, and only its keys stay in memory; those are paired when both files have ended.
 */
#ifndef BIB_PAIRING_H
#define BIB_PAIRING_H

#include "check/finding.h"

typedef struct {
    /* As bib_reader_next. */
    const bib_record *(*next)(void *user_data, bib_side side, bib_error **error);
    /* One of the two is NULL for a record that has no partner. */
    bool (*take)(void *user_data, const bib_record *source, const bib_record *converted,
                 bib_error **error);
    void *user_data;
} bib_pairing_client;

bool bib_pair_records(const bib_pairing_client *client, bib_error **error);

#endif
