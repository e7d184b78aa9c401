#include "check/finding.h"

#include "printable.h"

#include <string.h>

bool bib_is_about_controls(bib_code code)
{
    return code == BIB_CODE_LEVEL_LOST || code == BIB_CODE_NON_SORTING_LOST ||
           code == BIB_CODE_CONTROL_LOST || code == BIB_CODE_CONTROL_ADDED ||
           code == BIB_CODE_UNMATCHED_CONTROL;
}

bib_diagnostic bib_keep_diagnostic(const bib_diagnostic *diagnostic, GStringChunk *strings)
{
    bib_diagnostic copy = *diagnostic;

    copy.message = g_string_chunk_insert(strings, diagnostic->message);
    copy.place.file = g_string_chunk_insert(strings, bib_diagnostic_file(diagnostic));
    copy.place.id = g_string_chunk_insert(strings, bib_diagnostic_id(diagnostic));
    return copy;
}

void bib_findings_add(bib_findings *findings, const bib_finding *finding)
{
    if (findings->exemptions && bib_is_exempt(findings->exemptions, &finding->diagnostic))
        findings->ignored++;
    else
        findings->func(finding, findings->user_data);
}

/* What the conversion added has its tag and code on that side alone. */
static bib_place place_of(const bib_finding *finding)
{
    const bib_record *record = finding->sites[finding->side].record;
    bib_place place = record ? record->place : (bib_place){0};

    for (size_t side = BIB_SIDE_COUNT; side-- > 0;) {
        const bib_site *site = &finding->sites[side];

        if (site->field)
            memcpy(place.field, site->field->tag, sizeof place.field);
        if (site->subfield)
            place.subfield[0] = site->subfield->code;
    }
    return place;
}

G_GNUC_PRINTF(5, 0)
static void find(bib_findings *findings, bib_code code, bib_severity highest, bib_finding finding,
                 const char *format, va_list arguments)
{
    g_autofree char *message = bib_printable_format(format, arguments);

    finding.side = finding.sites[BIB_SIDE_SOURCE].record ? BIB_SIDE_SOURCE : BIB_SIDE_CONVERTED;
    finding.diagnostic = (bib_diagnostic){
        .code = code,
        .severity = MIN(bib_code_describe(code)->severity, highest),
        .place = place_of(&finding),
        .offset = finding.sites[finding.side].offset,
        .message = message,
    };
    bib_findings_add(findings, &finding);
}

void bib_find_in(bib_findings *findings, bib_code code, bib_site site, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    find(findings, code, findings->compares ? BIB_SEVERITY_WARNING : BIB_SEVERITY_ERROR,
         (bib_finding){.sites = {site}}, format, arguments);
    va_end(arguments);
}

void bib_find_between(bib_findings *findings, bib_code code, bib_site source, bib_site converted,
                      const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    find(findings, code, BIB_SEVERITY_ERROR, (bib_finding){.sites = {source, converted}}, format,
         arguments);
    va_end(arguments);
}
