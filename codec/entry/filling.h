/* The steps from a record to its entry. */
#ifndef BIB_FILLING_H
#define BIB_FILLING_H

#include "entry/rules.h"

/* scripts.c: lists the fields that have a numeric tag, each with its twin or in the one script. */
void bib_pair_fields(bib_filling *filling, bib_script_choice script);

/* statement.c */

/* Makes `filling->parts` the field's subfields that hold any text. */
void bib_read_parts(bib_filling *filling, const bib_field *field);
/* Appends record text with single spaces. Clusters before byte `non_filing_end` do not file. */
void bib_write_clean(bib_filling *filling, bib_slice slice, uint32_t non_filing_end);
/* Appends a field by a rule to the element that begins at byte `start`. */
void bib_write_field(bib_filling *filling, const bib_field *field, const bib_rule *rule,
                     uint32_t start, bool with_lead);

/* names.c: adds the name in a field, once the description is there to tell its role. */
void bib_add_name(bib_filling *filling, const bib_field *field, unsigned rule_flags);

/* call_number.c: appends the first call number that `sources` yields. */
void bib_write_call_number(bib_filling *filling, const char *sources);

#endif
