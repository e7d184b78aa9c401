#include "job.h"

static const cli_option options[] = {
    {"to", 't', "SETS", CLI_FOR_PROGRAM, "the output's character sets (default utf-8)"},
    {"view", 0, "VIEW", CLI_FOR_ENCODER, "raw (default), display, filing, keywords, permutations"},
    {"mark-trema", 0, NULL, CLI_FOR_ENCODER, "write a trema as U+034F U+0308, unlike an umlaut"},
    {"drop-annotations", 0, NULL, CLI_FOR_ENCODER, "leave out of display what EAB and EAE enclose"},
    {0},
};

static bool run(cli_call *call)
{
    const char *to = cli_value(call, "to");
    const char *path = call->operand_count ? call->operands[0] : NULL;
    bib_decoder *decoder = cli_open_decoder(call, cli_value(call, "from"));
    bib_encoder *encoder = decoder ? cli_open_encoder(call, to ? to : "utf-8") : NULL;
    bib_input *input = encoder ? cli_open_input(call, path) : NULL;
    bib_error *error = NULL;
    bool done = input && bib_convert(decoder, encoder, input, cli_write_stdout, NULL, &error);

    cli_check(&call->console, error);
    bib_input_free(input);
    bib_encoder_free(encoder);
    bib_decoder_free(decoder);
    return done;
}

const cli_command cli_convert = {
    .name = "convert",
    .operands = "[FILE] -f SETS -t SETS",
    .summary = "Recodes text to standard output, as iconv does.",
    .example = "bibrender convert titles.txt -f iso5426 -t utf-8",
    .most_operands = 1,
    .options = {cli_decoding_options, options, cli_common_options},
    .run = run,
};
