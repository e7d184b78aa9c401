#include "job.h"

#include <string.h>

static const cli_option options[] = {
    {"text", 0, "STRING", CLI_FOR_PROGRAM, "typeset this, instead of a file"},
    {"width", 0, "LENGTH", CLI_FOR_DOCUMENT, "break lines to this width, such as 80mm"},
    {"paper", 0, "NAME|WxH", CLI_FOR_DOCUMENT, "set in pages, such as a4, letter or 125x75mm"},
    {"margin", 0, "LENGTH", CLI_FOR_DOCUMENT,
     "round the text (default: half an em; on paper 20mm)"},
    {"align", 0, "HOW", CLI_FOR_DOCUMENT, "start (default), left, right, centre or justify"},
    {"indent", 0, "LENGTH", CLI_FOR_DOCUMENT, "of a paragraph's first line"},
    {"hang", 0, "LENGTH", CLI_FOR_DOCUMENT, "of its other lines; a tab moves on to it"},
    {"leading", 0, "LENGTH", CLI_FOR_DOCUMENT, "from baseline to baseline (default: the font's)"},
    {"spacing", 0, "LENGTH", CLI_FOR_DOCUMENT, "more room between paragraphs"},
    {"emphasis", 0, "LIST", CLI_FOR_DOCUMENT, "any of bold,italic,small-caps"},
    {"direction", 0, "WAY", CLI_FOR_DOCUMENT, "auto (by the first letter; default), ltr or rtl"},
    {"language", 0, "CODE", CLI_FOR_DOCUMENT, "for hyphens and letter forms, such as de or jpn"},
    {"hyphenate", 0, NULL, CLI_FOR_DOCUMENT, "divide words, if --language is en, fr or de"},
    {"colour", 0, "#RRGGBB", CLI_FOR_DOCUMENT, "of the text (default: black)"},
    {"background", 0, "#RRGGBB", CLI_FOR_DOCUMENT, "of the page (default: white)"},
    {0},
};

static bib_input *open_text(cli_call *call)
{
    const char *text = cli_value(call, "text");
    const char *path = call->operand_count ? call->operands[0] : "-";

    call->console.text_name = text ? "--text" : cli_is_standard(path) ? "standard input" : path;
    if (!text)
        return cli_open_input(call, path);
    if (!call->operand_count)
        return bib_input_new_memory(text, strlen(text), call->console.text_name);
    cli_complain(&call->console, "give --text or a file, not both");
    return NULL;
}

static bool add_paragraphs(cli_job *job, bib_decoder *decoder, bib_input *input)
{
    bib_error *error = NULL;

    for (bib_text *line; !error && (line = bib_decode_line(decoder, input, &error));) {
        bib_document_add_text(job->document, line, &error);
        bib_text_free(line);
    }
    return cli_check(&job->call->console, error);
}

static bool run(cli_call *call)
{
    cli_job job;
    bool opened = cli_job_open(&job, call, BIB_DOCUMENT_TEXT, NULL);
    bib_decoder *decoder = opened ? cli_open_decoder(call, cli_value(call, "from")) : NULL;
    bib_input *input = decoder ? open_text(call) : NULL;
    bool done = input && add_paragraphs(&job, decoder, input) && cli_job_finish(&job);

    bib_input_free(input);
    bib_decoder_free(decoder);
    cli_job_close(&job);
    return done;
}

const cli_command cli_text = {
    .name = "text",
    .operands = "[FILE] -o OUT",
    .summary = "Typesets running text, a paragraph a line.\nOUT is pdf, png, svg or json.",
    .example = "bibrender text -f teleprinter --text 'x {nego}{mem} {arrs}v' -o formula.png",
    .most_operands = 1,
    .options = {cli_output_options, options, cli_type_options, cli_decoding_options,
                cli_common_options},
    .run = run,
};
