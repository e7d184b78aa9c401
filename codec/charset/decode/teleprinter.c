/* Codings in braces, such as {nego} and {PLU}. */
#include "charset/decode/stages.h"

static bool assemble_coding(bib_assembler *assembler, const char *name, bib_source source)
{
    for (gunichar control = BIB_CUS; control <= BIB_PSE; control++)
        if (!g_strcmp0(bib_control_acronym(control), name)) {
            bib_assemble_control(assembler, (bib_coded_control){control, source, false});
            return true;
        }
    for (bib_set set = BIB_SET_ISO6862_1; set <= BIB_SET_ISO6862_2; set++) {
        const bib_character *characters = bib_set_describe(set)->characters;

        for (size_t i = 0; i < BIB_POSITION_COUNT; i++)
            if (!strcmp(characters[i].coding, name)) {
                bib_assemble_coded(assembler, &characters[i], set, source);
                return true;
            }
    }
    return false;
}

/* What is no coding stays as it was typed. */
static void keep_as_typed(bib_decoder *decoder, bool is_closed)
{
    bib_sequence *coding = &decoder->coding;

    for (size_t i = 0; i < coding->count; i++)
        bib_assemble_base(&decoder->assembler, coding->bytes[i], BIB_SET_ASCII, coding->sources[i]);
    coding->count = 0;
    bib_report(&decoder->assembler.reporter, BIB_CODE_UNKNOWN_CODING, coding->sources[0].offset,
               "%s%s is no teleprinter coding; a brace is written {{", (const char *)coding->bytes,
               is_closed ? "}" : "");
}

void bib_teleprinter_flush(bib_decoder *decoder)
{
    if (decoder->coding.count)
        keep_as_typed(decoder, false);
}

/* Returns whether the character belongs to the coding that is open. */
static bool continue_coding(bib_decoder *decoder, gunichar c, bib_source source)
{
    bib_sequence *coding = &decoder->coding;
    bib_source whole = bib_source_join(coding->sources[0], source);

    if (c < 0x80 && g_ascii_isalnum(c) && coding->count < BIB_LONGEST_SEQUENCE) {
        bib_sequence_add(coding, (uint8_t)c, source);
        return true;
    }
    if (c == '{' && coding->count == 1) {
        bib_assemble_base(&decoder->assembler, '{', BIB_SET_ASCII, whole);
    } else if (c != '}' ||
               !assemble_coding(&decoder->assembler, (const char *)coding->bytes + 1, whole)) {
        keep_as_typed(decoder, c == '}');
        return false;
    }
    coding->count = 0;
    return true;
}

void bib_teleprinter_step(bib_decoder *decoder, gunichar code_point, bib_source source)
{
    if (decoder->coding.count && continue_coding(decoder, code_point, source))
        return;
    if (code_point == '{' && decoder->teleprinter)
        bib_sequence_add(&decoder->coding, '{', source);
    else
        bib_assemble_unicode(&decoder->assembler, code_point, source);
}
