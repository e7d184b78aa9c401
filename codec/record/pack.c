/* A record as one run of bytes, for those who must keep it past the reader's next step. */
#include "record/record.h"

#include <string.h>

#define size_of_items(array) ((array).count * sizeof *(array).items)

static void pack(GString *out, const void *bytes, size_t size)
{
    g_string_append_len(out, size ? bytes : "", (gssize)size);
}

static void pack_string(GString *out, const char *string)
{
    pack(out, string, strlen(string) + 1);
}

void bib_record_pack(const bib_record *record, GString *out)
{
    pack(out, record, sizeof *record);
    pack(out, record->fields.items, size_of_items(record->fields));
    pack(out, record->subfields.items, size_of_items(record->subfields));
    pack(out, record->text.spans.items, size_of_items(record->text.spans));
    pack(out, record->text.utf8.items, size_of_items(record->text.utf8));
    pack(out, record->source_bytes, record->source.length);
    pack_string(out, record->place.file);
    pack_string(out, record->place.id);
    pack_string(out, record->encoding);
}

/* The parts come in order of alignment, so each can be used where it lies. */
static void *take(char **rest, size_t size)
{
    *rest += size;
    return *rest - size;
}

static const char *take_string(char **rest)
{
    return take(rest, strlen(*rest) + 1);
}

bib_record *bib_record_unpack(const void *bytes, size_t length)
{
    char *rest = g_memdup2(bytes, length);
    bib_record *record = take(&rest, sizeof *record);

    record->fields.items = take(&rest, size_of_items(record->fields));
    record->subfields.items = take(&rest, size_of_items(record->subfields));
    record->text.spans.items = take(&rest, size_of_items(record->text.spans));
    record->text.utf8.items = take(&rest, size_of_items(record->text.utf8));
    record->source_bytes = take(&rest, record->source.length);
    record->place.file = take_string(&rest);
    record->place.id = take_string(&rest);
    record->encoding = take_string(&rest);
    return record;
}

void bib_record_free(bib_record *record)
{
    g_free(record);
}
