/* Where in a record a finding lies. */
#ifndef BIB_SITE_H
#define BIB_SITE_H

#include "record/record.h"

/* All zeros is no record at all. */
typedef struct {
    const bib_record *record;
    const bib_field *field;       /* NULL for the whole record */
    const bib_subfield *subfield; /* NULL for the whole field */
    uint32_t start, end;          /* in the record's text; equal where text is missing */
    uint64_t offset;              /* in the input */
} bib_site;

#define BIB_NO_SITE ((bib_site){0})

bib_site bib_record_site(const bib_record *record);
bib_site bib_field_site(const bib_record *record, const bib_field *field);
bib_site bib_subfield_site(const bib_record *record, const bib_field *field,
                           const bib_subfield *subfield);

/* Narrows the site of a subfield to bytes [start, end) of the record's text. */
bib_site bib_site_part(bib_site site, uint32_t start, uint32_t end);

/* Bytes [start, end) of the record's text, which begin in a subfield. */
bib_site bib_text_site(const bib_record *record, uint32_t start, uint32_t end);
bib_site bib_cluster_site(const bib_record *record, const bib_span *cluster);

/* The cluster that was read from input byte `offset`; or the record, if a search that takes the
 * fields to be stored in order finds none. */
bib_site bib_offset_site(const bib_record *record, uint64_t offset);

static inline bib_slice bib_site_slice(bib_site site)
{
    return (bib_slice){&site.record->text, site.start, site.end};
}

static inline bool bib_is_unicode(const bib_record *record)
{
    return g_str_has_prefix(record->encoding, "utf");
}

#endif
