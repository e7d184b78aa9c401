#include "job.h"

static bool run(cli_call *call)
{
    cli_job job;
    bool compares = call->operand_count == 2;
    bool opened = cli_job_open(&job, call, BIB_DOCUMENT_PROOF, "txt");
    bib_reader *source = opened ? cli_open_reader(call, 0, MIN(call->operand_count, 1)) : NULL;
    bib_reader *converted = source && compares ? cli_open_reader(call, 1, 1) : NULL;
    bib_error *error = NULL;
    bool done = source && (converted || !compares) &&
                bib_document_proof(job.document, source, converted, &error) && cli_job_finish(&job);

    cli_check(&call->console, error);
    if (done) {
        call->console.errors += bib_document_count(job.document, BIB_COUNT_ERRORS);
        call->console.warnings += bib_document_count(job.document, BIB_COUNT_WARNINGS);
    }
    cli_job_close(&job);
    bib_reader_free(converted);
    bib_reader_free(source);
    return done;
}

const cli_command cli_proof = {
    .name = "proof",
    .operands = "FILE [CONVERTED] [-o OUT]",
    .summary = "Checks a file, or a conversion against its source.\n"
               "OUT is html, json, csv, pdf, png or svg. Without it, prints a summary.",
    .example = "bibrender proof source.mrc converted.mrc -o report.html",
    .most_operands = 2,
    .options = {cli_output_options, cli_type_options, cli_record_options, cli_decoding_options,
                cli_common_options},
    .run = run,
};
