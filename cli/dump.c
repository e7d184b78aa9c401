#include "job.h"

static const cli_option options[] = {
    {"format", 0, "FORMAT", CLI_FOR_PROGRAM, "line (default), or json with a record a line"},
    {0},
};

static bool dump_record(void *format, const bib_record *record, bib_error **error)
{
    return bib_record_dump(record, *(bib_dump_format *)format, cli_write_stdout, NULL, error);
}

static bool run(cli_call *call)
{
    const char *name = cli_value(call, "format");
    bib_dump_format format = BIB_DUMP_LINE;

    if (name && !g_ascii_strcasecmp(name, "json"))
        format = BIB_DUMP_JSON;
    else if (name && g_ascii_strcasecmp(name, "line"))
        return cli_complain(&call->console, "format cannot be \"%s\": it takes line or json", name);
    return cli_read_records(call, dump_record, &format);
}

const cli_command cli_dump = {
    .name = "dump",
    .operands = "FILE...",
    .summary = "Writes records to standard output as UTF-8.",
    .example = "bibrender dump export.mrc --records 1-3",
    .most_operands = SIZE_MAX,
    .options = {options, cli_record_options, cli_decoding_options, cli_common_options},
    .run = run,
};
