#include "job.h"

static const cli_option options[] = {
    {"paper", 0, "NAME|WxH", CLI_FOR_DOCUMENT,
     "the card's size: 125x75mm (default), 5x3in, a6, ..."},
    {"theme", 0, "NAME", CLI_FOR_DOCUMENT, "modern (default), or classic: typewritten on cream"},
    {"fit", 0, NULL, CLI_FOR_DOCUMENT, "exactly one card a record: shrink, then leave out notes"},
    {"set", 0, NULL, CLI_FOR_DOCUMENT, "also a card per tracing, the shelf list and references"},
    {"sort", 0, NULL, CLI_FOR_DOCUMENT, "put the cards in filing order"},
    {"locale", 0, "NAME", CLI_FOR_DOCUMENT, "whose filing order (default: as catalogued)"},
    {"sheet", 0, "NAME|WxH", CLI_FOR_DOCUMENT,
     "impose on a4, letter or other sheets, with crop marks"},
    {"offset", 0, "X,Y", CLI_FOR_DOCUMENT, "move a sheet's print right and down, as 1mm,-0.5mm"},
    {"script", 0, "WHICH", CLI_FOR_DOCUMENT, "both (default), latin (romanised) or original"},
    {"language", 0, "CODE", CLI_FOR_DOCUMENT,
     "of the fixed words: en, fr, de (default: as catalogued)"},
    {"call-number", 0, "FIELDS", CLI_FOR_DOCUMENT,
     "where the call number is, as 852hi,090ab; or none"},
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
