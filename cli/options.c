/* The options that several commands share. */
#include "command.h"

const cli_option cli_common_options[] = {
    {"strict", 0, NULL, CLI_FOR_PROGRAM, "let warnings fail the run, with status 1"},
    {"quiet", 'q', NULL, CLI_FOR_PROGRAM, "print no warnings and no progress"},
    {"verbose", 0, NULL, CLI_FOR_PROGRAM, "print every repeat of a warning"},
    {"threads", 'j', "N", CLI_FOR_OUTPUT, "threads for painting (default: all cores)"},
    {"help", 'h', NULL, CLI_FOR_PROGRAM, "show this help"},
    {0},
};

const cli_option cli_output_options[] = {
    {"output", 'o', "OUT", CLI_FOR_PROGRAM,
     "the file to write; may hold {n}, {id} or {page}; - is standard output"},
    {"format", 0, "FORMAT", CLI_FOR_PROGRAM, "the format, where OUT's ending does not say it"},
    {"dpi", 0, "N", CLI_FOR_OUTPUT, "resolution of a PNG (default 150)"},
    {"skip-existing", 0, NULL, CLI_FOR_OUTPUT, "keep the files that exist, to resume a run"},
    {0},
};

const cli_option cli_type_options[] = {
    {"font", 0, "FONT", CLI_FOR_DOCUMENT, "serif, sans, typewriter, or an installed family"},
    {"size", 0, "PT", CLI_FOR_DOCUMENT, "type size"},
    {"stack-scripts", 0, NULL, CLI_FOR_DOCUMENT, "set a subscript and a superscript in a stack"},
    {"drop-annotations", 0, NULL, CLI_FOR_DOCUMENT, "leave out text between EAB and EAE"},
    {"reveal", 0, NULL, CLI_FOR_DOCUMENT, "show controls, non-sorting text and cluster boxes"},
    {"config", 0, "FILE", CLI_FOR_PROGRAM, "take options from a file of name = value lines"},
    {0},
};

const cli_option cli_decoding_options[] = {
    {"from", 'f', "SETS", CLI_FOR_READER, "the input's character sets (default: by its content)"},
    {"repair", 0, NULL, CLI_FOR_READER | CLI_FOR_DECODER, "undo text that was encoded twice"},
    {"iso6862-finals", 0, "HEX,HEX", CLI_FOR_READER | CLI_FOR_DECODER | CLI_FOR_ENCODER,
     "final bytes of the ISO 6862 escapes (default 3E,3F)"},
    {0},
};

const cli_option cli_record_options[] = {
    {"record-format", 0, "NAME", CLI_FOR_READER, "unimarc, marc21 or mab2 (default: by content)"},
    {"records", 0, "A-B", CLI_FOR_READER, "only these records, counted from 1"},
    {"id", 0, "ID", CLI_FOR_READER, "only the record with this control number; may be repeated"},
    {"shard", 0, "K/N", CLI_FOR_READER, "only every Nth record, from the Kth"},
    {0},
};
