#include "check/leftovers.h"

/* So that two files which are both in a legacy set compare in bounded memory. */
enum { MOST_WAITING = 10 * 1000 };

static const bib_span *first_non_ascii(const bib_record *record)
{
    for (size_t i = 0; i < record->text.spans.count; i++)
        if (record->text.spans.items[i].kind == BIB_SPAN_CLUSTER &&
            record->text.spans.items[i].length > 1)
            return &record->text.spans.items[i];
    return NULL;
}

static bib_site site_of_span(const bib_record *record, const bib_span *span)
{
    return span ? bib_cluster_site(record, span) : bib_record_site(record);
}

static void release(bib_leftovers *self, bool from_unicode)
{
    self->is_meant[from_unicode] = true;
    for (size_t i = 0; i < self->waiting[from_unicode].count; i++)
        bib_findings_add(self->findings, &(bib_finding){self->waiting[from_unicode].items[i],
                                                        .side = BIB_SIDE_SOURCE});
    self->waiting[from_unicode].count = 0;
}

void bib_leftovers_learn(bib_leftovers *leftovers, const bib_record *source,
                         const bib_record *converted)
{
    if (!bib_is_unicode(converted) || !first_non_ascii(converted))
        return;
    release(leftovers, true);
    if (!bib_is_unicode(source))
        release(leftovers, false);
}

/* The finding outlives its records, so it keeps only its place. */
static void hold(const bib_finding *finding, void *user_data)
{
    bib_leftovers *self = user_data;
    bool from_unicode = bib_is_unicode(finding->sites[BIB_SIDE_SOURCE].record);

    if (self->waiting[from_unicode].count == MOST_WAITING)
        return;
    if (!self->strings)
        self->strings = g_string_chunk_new(1024);
    *bib_array_push(&self->waiting[from_unicode]) =
        bib_keep_diagnostic(&finding->diagnostic, self->strings);
}

void bib_leftovers_check(bib_leftovers *leftovers, const bib_record *source,
                         const bib_record *converted)
{
    const bib_span *telling = bib_is_unicode(converted) ? NULL : first_non_ascii(converted);

    if (!telling)
        return;

    bool from_unicode = bib_is_unicode(source);
    bool is_meant = leftovers->is_meant[from_unicode] ||
                    (converted->declares_utf8 && (from_unicode || !source->declares_utf8));
    bib_findings later = {hold, leftovers, .compares = true};

    bib_find_between(is_meant ? leftovers->findings : &later, BIB_CODE_NOT_CONVERTED,
                     site_of_span(source, first_non_ascii(source)),
                     site_of_span(converted, telling),
                     "the converted record is in %s, not in UTF-8", converted->encoding);
}

void bib_leftovers_clear(bib_leftovers *leftovers)
{
    for (size_t i = 0; i < G_N_ELEMENTS(leftovers->waiting); i++)
        bib_array_clear(&leftovers->waiting[i]);
    g_clear_pointer(&leftovers->strings, g_string_chunk_free);
}
