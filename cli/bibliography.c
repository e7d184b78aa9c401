#include "job.h"

static const cli_option options[] = {
    {"style", 0, "STYLE", CLI_FOR_DOCUMENT, "isbd (default), iso690, chicago, apa or mla"},
    {0},
};

static bool run(cli_call *call)
{
    cli_job job;
    bool done = cli_job_open(&job, call, BIB_DOCUMENT_BIBLIOGRAPHY, NULL) &&
                cli_job_add_records(&job) && cli_job_finish(&job);

    if (done)
        cli_inform(&call->console, "%zu records in, %zu entries out",
                   bib_document_count(job.document, BIB_COUNT_RECORDS),
                   bib_document_count(job.document, BIB_COUNT_ENTRIES));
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
