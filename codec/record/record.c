/* Looking things up in a record. */
#include "record/record.h"

#include <string.h>

const char *bib_record_id(const bib_record *record)
{
    return record->place.id;
}

const bib_field *bib_record_find(const bib_record *record, const char *tag, const bib_field *after)
{
    for (size_t i = after ? (size_t)(after - record->fields.items) + 1 : 0;
         i < record->fields.count; i++)
        if (!strcmp(record->fields.items[i].tag, tag))
            return &record->fields.items[i];
    return NULL;
}

bib_slice bib_field_find(const bib_record *record, const bib_field *field, char code)
{
    for (size_t i = 0; field && i < field->subfield_count; i++)
        if (bib_field_subfields(record, field)[i].code == code)
            return bib_subfield_slice(record, &bib_field_subfields(record, field)[i]);
    return (bib_slice){&record->text, 0, 0};
}

bib_text *bib_record_text(const bib_record *record, const char *tag, char code, size_t index)
{
    for (const bib_field *field = NULL; (field = bib_record_find(record, tag, field));)
        for (size_t i = 0; i < field->subfield_count; i++) {
            const bib_subfield *subfield = &bib_field_subfields(record, field)[i];

            if (subfield->code == code && !index--) {
                bib_text *text = bib_text_new();

                bib_text_append_slice(text, bib_subfield_slice(record, subfield));
                return text;
            }
        }
    return NULL;
}

/* The indicator that counts the characters not to file, or '\0'. */
static char non_filing_indicator(const bib_record *record, const bib_field *field)
{
    static const char *const tags[][2] = {
        [BIB_RECORD_BIBLIOGRAPHIC] = {"130 630 730 740", "222 240 242 243 245 440 830"},
        [BIB_RECORD_AUTHORITY] = {"", "130 430 530"},
        [BIB_RECORD_HOLDINGS] = {"", ""},
    };
    char tag[sizeof field->tag];

    /* An 880 has the indicators of the field that it stands beside. */
    memcpy(tag, field->tag, sizeof tag);
    bib_slice link = bib_field_find(record, field, '6');
    if (!strcmp(tag, "880") && bib_slice_length(link) >= sizeof tag - 1)
        memcpy(tag, bib_slice_bytes(link), sizeof tag - 1);
    for (size_t i = 0; i < 2 && strspn(tag, "0123456789") == sizeof tag - 1; i++)
        if (strstr(tags[record->kind][i], tag))
            return field->indicators[i];
    return '\0';
}

/* MARC 21 counts a diacritic as a character of its own, but for the horn and a slash, which are
 * part of their letters in MARC-8. */
static int counted_characters(const bib_text *text, const bib_span *cluster)
{
    const char *at = bib_span_bytes(text, cluster);
    int count = 0;

    for (const char *end = at + cluster->length; at < end; at = g_utf8_next_char(at)) {
        gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
        size_t length =
            g_unichar_fully_decompose(g_utf8_get_char(at), FALSE, parts, G_N_ELEMENTS(parts));

        for (size_t i = 0; i < length; i++)
            count += !i || (g_unichar_ismark(parts[i]) && parts[i] != 0x031B);
    }
    return count;
}

uint32_t bib_field_non_filing_end(const bib_record *record, const bib_field *field)
{
    int count = record->flavour == BIB_FLAVOUR_MARC21
                    ? g_ascii_digit_value(non_filing_indicator(record, field))
                    : 0;
    size_t i = 0;

    while (count > 0 && i < field->subfield_count &&
           !g_ascii_isalpha(bib_field_subfields(record, field)[i].code))
        i++;
    if (count <= 0 || i == field->subfield_count)
        return 0;

    bib_slice title = bib_subfield_slice(record, &bib_field_subfields(record, field)[i]);
    bib_cursor at = bib_cursor_new(title);
    bib_span cluster;
    uint32_t end = 0;

    /* Cataloguers often count the accent of the first letter that files, so a cluster is skipped
     * only if all of it is counted. Controls that mark the same article overrule the count. */
    while (count > 0 && bib_next_cluster(&at, &cluster)) {
        if (cluster.roles & BIB_ROLE_NON_SORTING)
            return 0;
        if ((count -= counted_characters(&record->text, &cluster)) >= 0)
            end = cluster.start + cluster.length;
    }
    return end < title.end ? end : 0;
}

bib_place bib_record_locate(const bib_record *record, uint64_t offset)
{
    bib_place place = record->place;
    const bib_field *field = NULL;

    /* Fields need not be stored in their order. */
    for (size_t i = 0; offset != BIB_NO_OFFSET && i < record->fields.count; i++) {
        const bib_field *candidate = &record->fields.items[i];

        if (candidate->offset <= offset && (!field || candidate->offset >= field->offset))
            field = candidate;
    }
    if (!field)
        return place;

    memcpy(place.field, field->tag, sizeof place.field);
    for (size_t i = 0; i < field->subfield_count; i++)
        if (bib_field_subfields(record, field)[i].offset <= offset)
            place.subfield[0] = bib_field_subfields(record, field)[i].code;
    return place;
}

const uint8_t *bib_record_source(const bib_record *record, bib_source source)
{
    uint64_t index = source.offset - record->source.offset;

    if (source.offset < record->source.offset || index > record->source.length ||
        source.length > record->source.length - index)
        return NULL;
    return record->source_bytes + index;
}

void bib_record_clear(bib_record *record)
{
    bib_array_clear(&record->fields);
    bib_array_clear(&record->subfields);
    bib_text_clear(&record->text);
}
