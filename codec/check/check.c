#include "check/check.h"

#include "check/compare/compare.h"
#include "check/inspect/inspect.h"
#include "check/listener.h"
#include "check/pairing.h"
#include "check/wording.h"
#include "failure.h"
#include "record/reader.h"

#include <string.h>

typedef struct {
    bib_findings *findings;
    const bib_check_client *client;
    bib_reader *readers[BIB_SIDE_COUNT];
    bib_listener *listeners[BIB_SIDE_COUNT];
    bib_comparer *comparer;
    bool has_unicode; /* some record of the conversion has been in Unicode */
    bool has_recoded; /* and its source was not */
} check;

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

/* The reader reads a record rightly whatever it declares, so one that the converter passed through
 * would compare as equal. What shows that Unicode was meant is earlier records, or a declaration.
 */
static void check_encoding(check *self, const bib_record *source, const bib_record *converted)
{
    const bib_span *telling = first_non_ascii(converted);

    if (!telling)
        return;
    if (bib_is_unicode(converted)) {
        self->has_unicode = true;
        self->has_recoded |= !bib_is_unicode(source);
        return;
    }

    bool was_meant = bib_is_unicode(source) ? self->has_unicode || converted->declares_utf8
                                            : self->has_recoded || (converted->declares_utf8 &&
                                                                    !source->declares_utf8);
    if (was_meant)
        bib_find_between(self->findings, BIB_CODE_NOT_CONVERTED,
                         site_of_span(source, first_non_ascii(source)),
                         site_of_span(converted, telling),
                         "the converted record is in %s, not in UTF-8", converted->encoding);
}

static const bib_record *next(void *user_data, bib_side side, bib_error **error)
{
    check *self = user_data;

    self->client->progress(bib_reader_tally(self->readers[BIB_SIDE_SOURCE], BIB_TALLY_READ),
                           self->findings->user_data);
    return bib_listener_next(self->listeners[side], error);
}

static bool take(void *user_data, const bib_record *source, const bib_record *converted,
                 bib_error **error)
{
    check *self = user_data;

    if (!bib_reader_selects(self->readers[source ? BIB_SIDE_SOURCE : BIB_SIDE_CONVERTED],
                            source ? source : converted))
        return true;
    if (source)
        bib_inspect(self->findings, source);
    if (source && converted) {
        check_encoding(self, source, converted);
        bib_compare_records(self->comparer, source, converted);
    } else if (converted) {
        bib_find_between(self->findings, BIB_CODE_RECORD_EXTRA, BIB_NO_SITE,
                         bib_record_site(converted),
                         "an extra record, which the source does not have");
    } else if (self->findings->compares) {
        bib_find_between(self->findings, BIB_CODE_RECORD_MISSING, bib_record_site(source),
                         BIB_NO_SITE, "the record is missing from the conversion");
    }
    return self->client->checked(self->findings->user_data, source, converted, error);
}

static bool check_one(check *self, bib_error **error)
{
    bib_error *failure = NULL;
    const bib_record *record;

    while ((record = next(self, BIB_SIDE_SOURCE, &failure)) && take(self, record, NULL, &failure))
        continue;
    return bib_error_pass(error, failure);
}

static bool check_two(check *self, bib_error **error)
{
    for (bib_side side = 0; side < BIB_SIDE_COUNT; side++)
        bib_reader_return_all(self->readers[side]);
    self->comparer = bib_comparer_new(self->findings);
    return bib_pair_records(&(bib_pairing_client){next, take, self}, error);
}

bool bib_check(bib_reader *source, bib_reader *converted, bib_findings *findings,
               const bib_check_client *client, bib_error **error)
{
    check self = {findings, client, .readers = {source, converted}};

    findings->compares = converted != NULL;
    for (bib_side side = 0; side < BIB_SIDE_COUNT && self.readers[side]; side++)
        self.listeners[side] =
            bib_listener_new(findings, self.readers[side], self.listeners[BIB_SIDE_SOURCE]);

    bool done = converted ? check_two(&self, error) : check_one(&self, error);
    for (bib_side side = 0; side < BIB_SIDE_COUNT; side++)
        bib_listener_free(self.listeners[side]);
    bib_comparer_free(self.comparer);
    return done;
}
