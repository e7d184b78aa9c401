#include "job.h"

static const cli_option options[] = {
    {"font", 0, "FONT", CLI_FOR_PROGRAM, "only this stack, or this installed family"},
    {0},
};

static bool run(cli_call *call)
{
    bib_fonts *fonts = bib_fonts_new();
    bib_error *error = NULL;

    bib_fonts_report(fonts, cli_value(call, "font"), cli_write_stdout, NULL, &error);
    bib_fonts_free(fonts);
    return cli_check(&call->console, error);
}

const cli_command cli_fonts = {
    .name = "fonts",
    .operands = "[--font FONT]",
    .summary = "Lists the faces in use, and any character of the standards that they lack.",
    .example = "bibrender fonts --font sans",
    .options = {options, cli_common_options},
    .run = run,
};
