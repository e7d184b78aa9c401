#include "check/site.h"

bib_site bib_record_site(const bib_record *record)
{
    return (bib_site){.record = record, .offset = record->offset};
}

bib_site bib_field_site(const bib_record *record, const bib_field *field)
{
    bib_site site = {record, field, .offset = field->offset};

    if (field->subfield_count) {
        site.start = bib_field_subfields(record, field)[0].start;
        site.end = bib_field_subfields(record, field)[field->subfield_count - 1].end;
    }
    return site;
}

bib_site bib_subfield_site(const bib_record *record, const bib_field *field,
                           const bib_subfield *subfield)
{
    return (bib_site){record, field, subfield, subfield->start, subfield->end, subfield->offset};
}

bib_site bib_site_part(bib_site site, uint32_t start, uint32_t end)
{
    const bib_subfield *subfield = site.subfield;

    site.start = start;
    site.end = end;
    if (subfield->start == subfield->end)
        return site;

    bib_span cluster = bib_text_cluster_at(&site.record->text, MIN(start, subfield->end - 1));
    if (cluster.offset != BIB_NO_OFFSET)
        site.offset = cluster.offset + (start == subfield->end ? cluster.source_length : 0);
    return site;
}

/* The last of `count` items whose key is at most `wanted`, or else the first. */
static size_t search(const bib_record *record, size_t count, uint64_t wanted,
                     uint64_t (*key_of)(const bib_record *, size_t))
{
    size_t low = 0;

    for (size_t high = count; high - low > 1;) {
        size_t middle = low + (high - low) / 2;

        if (key_of(record, middle) <= wanted)
            low = middle;
        else
            high = middle;
    }
    return low;
}

static uint64_t start_of_subfield(const bib_record *record, size_t index)
{
    return record->subfields.items[index].start;
}

static uint64_t first_subfield_of(const bib_record *record, size_t index)
{
    return record->fields.items[index].first_subfield;
}

/* Generated text counts with what follows it. */
static uint64_t offset_of_span(const bib_record *record, size_t index)
{
    const bib_span *spans = record->text.spans.items;

    return spans[index +
                 (spans[index].offset == BIB_NO_OFFSET && index + 1 < record->text.spans.count)]
        .offset;
}

bib_site bib_text_site(const bib_record *record, uint32_t start, uint32_t end)
{
    size_t subfield = search(record, record->subfields.count, start, start_of_subfield);
    size_t field = search(record, record->fields.count, subfield, first_subfield_of);
    bib_site site =
        bib_subfield_site(record, &record->fields.items[field], &record->subfields.items[subfield]);

    return bib_site_part(site, start, MIN(end, site.end));
}

bib_site bib_cluster_site(const bib_record *record, const bib_span *cluster)
{
    return bib_text_site(record, cluster->start, cluster->start + cluster->length);
}

bib_site bib_offset_site(const bib_record *record, uint64_t offset)
{
    if (!record->text.spans.count)
        return bib_record_site(record);

    const bib_span *span =
        &record->text.spans.items[search(record, record->text.spans.count, offset, offset_of_span)];
    if (offset < span->offset || offset - span->offset >= span->source_length)
        return bib_record_site(record);

    uint64_t within = (offset - span->offset) * span->length / span->source_length;
    bib_span cluster = bib_text_cluster_at(&record->text, span->start + (uint32_t)within);
    return bib_cluster_site(record, &cluster);
}
