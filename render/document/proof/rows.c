/* Findings as CSV and as JSON. */
#include "document/proof/writers.h"

#include "check/wording.h"
#include "escape.h"
#include "printable.h"

#include <string.h>

static void append_unsigned(GString *out, uint64_t number, uint64_t none, const char *for_none)
{
    if (number == none)
        g_string_append(out, for_none);
    else
        bib_append_number(out, (double)number, 0);
}

/* An apostrophe keeps a spreadsheet from taking the text for a formula. */
static void append_cell(GString *out, const char *text)
{
    char first = text[strspn(text, " ")];
    size_t start = out->len + 1;

    g_string_append(out, first && strchr("=+-@", first) ? ",'" : ",");
    bib_append_printable(out, text, strlen(text));
    if (!strpbrk(out->str + start, "\",;"))
        return;
    for (size_t at = out->len; at-- > start;)
        if (out->str[at] == '"')
            g_string_insert_c(out, (gssize)at, '"');
    g_string_insert_c(out, (gssize)start, '"');
    g_string_append_c(out, '"');
}

static uint64_t converted_offset(const bib_finding *finding)
{
    if (finding->side == BIB_SIDE_CONVERTED)
        return finding->diagnostic.offset;
    return finding->sites[BIB_SIDE_CONVERTED].record ? finding->sites[BIB_SIDE_CONVERTED].offset
                                                     : BIB_NO_OFFSET;
}

void bib_append_csv_heading(GString *out)
{
    g_string_append(out, "record,id,field,subfield,offset,severity,code,message,cause,file,text,"
                         "converted_text,converted_offset\r\n");
}

void bib_append_csv_row(GString *out, const bib_finding *finding)
{
    const bib_diagnostic *diagnostic = &finding->diagnostic;

    append_unsigned(out, diagnostic->place.record, 0, "");
    append_cell(out, bib_diagnostic_id(diagnostic));
    append_cell(out, diagnostic->place.field);
    append_cell(out, diagnostic->place.subfield);
    g_string_append_c(out, ',');
    append_unsigned(out, diagnostic->offset, BIB_NO_OFFSET, "");
    append_cell(out, bib_severity_name(diagnostic->severity));
    append_cell(out, bib_diagnostic_code(diagnostic));
    append_cell(out, diagnostic->message);
    append_cell(out, bib_code_describe(diagnostic->code)->cause);
    append_cell(out, bib_diagnostic_file(diagnostic));
    for (bib_side side = 0; side < BIB_SIDE_COUNT; side++)
        append_cell(out, bib_quote_site(finding->sites[side]).text);
    g_string_append_c(out, ',');
    append_unsigned(out, converted_offset(finding), BIB_NO_OFFSET, "");
    g_string_append(out, "\r\n");
}

static void append_member(GString *out, const char *opening, const char *value)
{
    g_autofree char *mended =
        g_utf8_validate(value, -1, NULL) ? NULL : g_utf8_make_valid(value, -1);

    g_string_append(out, opening);
    value = mended ? mended : value;
    bib_append_json(out, value, strlen(value));
}

/* The message is all that JSON has for the file, the conversion's offset and the cause. */
static char *full_message(const bib_finding *finding)
{
    bool is_converted = finding->side == BIB_SIDE_CONVERTED;
    GString *message = g_string_sized_new(256);

    g_string_append(message, is_converted ? "in the conversion: " : "");
    g_string_append(message, finding->diagnostic.message);
    if (!is_converted && converted_offset(finding) != BIB_NO_OFFSET) {
        g_string_append(message, ", at byte ");
        bib_append_number(message, (double)converted_offset(finding), 0);
        g_string_append(message, " of the conversion");
    }
    g_string_append(message, ". ");
    g_string_append(message, bib_code_describe(finding->diagnostic.code)->cause);
    return g_string_free(message, FALSE);
}

void bib_append_json_row(GString *out, const bib_finding *finding)
{
    const bib_diagnostic *diagnostic = &finding->diagnostic;
    g_autofree char *message = full_message(finding);

    g_string_append(out, "{\"record\": ");
    append_unsigned(out, diagnostic->place.record, 0, "null");
    append_member(out, ", \"id\": ", bib_diagnostic_id(diagnostic));
    append_member(out, ", \"field\": ", diagnostic->place.field);
    append_member(out, ", \"subfield\": ", diagnostic->place.subfield);
    g_string_append(out, ", \"offset\": ");
    append_unsigned(out, diagnostic->offset, BIB_NO_OFFSET, "null");
    append_member(out, ", \"severity\": ", bib_severity_name(diagnostic->severity));
    append_member(out, ", \"code\": ", bib_diagnostic_code(diagnostic));
    append_member(out, ", \"message\": ", message);
    g_string_append_c(out, '}');
}
