#include "job.h"

static const cli_option options[] = {
    {"paper", 0, "NAME|WxH", CLI_FOR_DOCUMENT, "the card's size (default 125x75mm)"},
    {0},
};

static bool run(cli_call *call)
{
    cli_job job;
    bool done = cli_job_open(&job, call, BIB_DOCUMENT_CARDS, NULL) && cli_job_add_records(&job) &&
                cli_job_finish(&job);

    cli_job_close(&job);
    return done;
}

const cli_command cli_card = {
    .name = "card",
    .operands = "FILE... -o OUT",
    .summary = "Makes catalog cards.\nOUT is pdf, png, svg, txt or json.",
    .example = "bibrender card export.mrc -o cards.pdf",
    .most_operands = SIZE_MAX,
    .options = {cli_output_options, options, cli_type_options, cli_record_options,
                cli_decoding_options, cli_common_options},
    .run = run,
};
