#include "job.h"

static const cli_option options[] = {
    {"paper", 0, "NAME|WxH", CLI_FOR_DOCUMENT,
     "the pages' size (default a4, all in one PNG or SVG)"},
    {0},
};

static bool run(cli_call *call)
{
    if (!call->operand_count)
        return cli_complain(&call->console, "name a character set, as in: %s", cli_chart.example);

    cli_job job;
    bib_error *error = NULL;
    bool done = cli_job_open(&job, call, BIB_DOCUMENT_CHART, NULL);

    if (done)
        bib_document_set(job.document, "set", call->operands[0], &error);
    done = done && cli_check(&call->console, error) && cli_job_finish(&job);
    cli_job_close(&job);
    return done;
}

const cli_command cli_chart = {
    .name = "chart",
    .operands = "SET -o OUT",
    .summary = "Prints the code table and legend of a character set.\n"
               "SET is iso5426, iso5428, iso6862 (or its tables iso6862-1 and iso6862-2),\n"
               "iso5427, iso5427-ext or iso6438. OUT is pdf, png, svg or json.",
    .example = "bibrender chart iso5426 -o iso5426.pdf",
    .most_operands = 1,
    .options = {cli_output_options, options, cli_type_options, cli_common_options},
    .run = run,
};
