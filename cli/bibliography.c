#include "job.h"

static const cli_option options[] = {
    {"style", 0, "STYLE", CLI_FOR_DOCUMENT, "isbd (default), iso690, chicago, apa or mla"},
    {"sort", 0, "KEY", CLI_FOR_DOCUMENT, "author (default), title, year or class"},
    {"sections", 0, "KEY", CLI_FOR_DOCUMENT,
     "headings by letter, year, class or subject, and a table of contents"},
    {"index", 0, "LIST", CLI_FOR_DOCUMENT, "any of names,titles,subjects,keywords"},
    {"locale", 0, "NAME", CLI_FOR_DOCUMENT,
     "for filing and fixed words (default: the language of cataloguing)"},
    {"notes", 0, NULL, CLI_FOR_DOCUMENT, "print each entry's notes beneath it"},
    {"script", 0, "SCRIPT", CLI_FOR_DOCUMENT, "both (default), latin or original"},
    {"title", 0, "TEXT", CLI_FOR_DOCUMENT, "the book's title (default: Bibliography)"},
    {"subtitle", 0, "TEXT", CLI_FOR_DOCUMENT, "a line beneath the title"},
    {"compiler", 0, "NAME", CLI_FOR_DOCUMENT, "who made it, for the title block and the PDF"},
    {"paper", 0, "NAME|WxH", CLI_FOR_DOCUMENT, "a4 (default), a5, letter, 170x240mm and so on"},
    {"width", 0, "LENGTH", CLI_FOR_DOCUMENT,
     "of the text on the page (default: to suit the paper)"},
    {"columns", 0, "N", CLI_FOR_DOCUMENT, "1 (default) to 4"},
    {0},
};

static void tell_counts(cli_call *call, const bib_document *document)
{
    size_t records = bib_document_count(document, BIB_COUNT_RECORDS);
    size_t entries = bib_document_count(document, BIB_COUNT_ENTRIES);
    g_autofree char *reason =
        g_strdup_printf("; %zu passed over as authority or holdings records, or of no known format",
                        records - entries);

    cli_inform(&call->console, "%zu %s in, %zu %s out%s", records,
               records == 1 ? "record" : "records", entries, entries == 1 ? "entry" : "entries",
               records > entries ? reason : "");
}

static bool run(cli_call *call)
{
    cli_job job;
    bool done = cli_job_open(&job, call, BIB_DOCUMENT_BIBLIOGRAPHY, NULL) &&
                cli_job_add_records(&job) && cli_job_finish(&job);

    if (done)
        tell_counts(call, job.document);
    cli_job_close(&job);
    return done;
}

const cli_command cli_bibliography = {
    .name = "bibliography",
    .operands = "FILE... -o OUT",
    .summary = "Makes a sorted, paged bibliography with indexes.\nOUT is pdf, png, svg or txt.",
    .example = "bibrender bibliography export.mrc --index names,titles -o book.pdf",
    .most_operands = SIZE_MAX,
    .options = {cli_output_options, options, cli_type_options, cli_record_options,
                cli_decoding_options, cli_common_options},
    .run = run,
};
