#include "plain.h"

#include "text/views.h"

enum { KEYWORD_COLUMN = 45 };

/* A record's line ends and other control codes must not act on the file or a terminal. */
static void append_shown(bib_plain *plain, bib_slice text)
{
    bib_text_reset(&plain->shown);
    bib_view_display(&plain->shown, text, plain->drop_annotations);

    const char *at = bib_slice_bytes(bib_text_all(&plain->shown));
    for (const char *end = at + bib_text_length(&plain->shown); at < end;
         at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);

        if (g_unichar_iscntrl(c))
            c = g_unichar_isspace(c) ? ' ' : 0xFFFD;
        g_string_append_unichar(plain->sink->buffer, c);
    }
}

static bool add(bib_press *press, const bib_block *block, bib_error **error)
{
    static const bool stands_apart[BIB_BLOCK_KIND_COUNT] = {
        [BIB_BLOCK_SECTION_TITLE] = true,
        [BIB_BLOCK_ENTRY] = true,
        [BIB_BLOCK_INDEX_TITLE] = true,
    };
    bib_plain *plain = (bib_plain *)press;
    GString *out = plain->sink->buffer;

    if (plain->has_begun && stands_apart[block->kind])
        g_string_append_c(out, '\n');
    plain->has_begun = true;

    if (block->kind == BIB_BLOCK_KEYWORD_LINE)
        for (long column = g_utf8_strlen(bib_slice_bytes(block->label),
                                         (gssize)bib_slice_length(block->label));
             column < KEYWORD_COLUMN; column++)
            g_string_append_c(out, ' ');
    append_shown(plain, block->label);
    if (block->kind == BIB_BLOCK_ENTRY)
        g_string_append_c(out, ' ');
    append_shown(plain, block->text);
    g_string_append_c(out, '\n');

    /* Finishing the output reports a write that failed. */
    (void)error;
    bib_sink_drain(plain->sink);
    return true;
}

bib_plain bib_plain_new(bib_sink *sink, bool drop_annotations)
{
    return (bib_plain){{add, NULL}, sink, .drop_annotations = drop_annotations};
}

void bib_plain_clear(bib_plain *plain)
{
    bib_text_clear(&plain->shown);
}
