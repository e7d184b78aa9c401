/* What a proof needs of a reader, beyond the public interface. A record's diagnostics all arrive
 * during the bib_reader_next that returns it. */
#ifndef BIB_READER_H
#define BIB_READER_H

#include "record/record.h"

/* Reports a false declaration for every record, and spoilt text for every subfield. */
void bib_reader_report_all(bib_reader *reader);

/* Makes bib_reader_next pass over no record. bib_reader_selects then tells which were asked for. */
void bib_reader_return_all(bib_reader *reader);
bool bib_reader_selects(const bib_reader *reader, const bib_record *record);

#endif
