#include "fixture.h"

bib_fonts *fonts;
bib_typesetter *typesetter;
bib_layout layout;
GString *diagnostics;
static GString *wording;

int open_fixture(void **unused)
{
    (void)unused;
    fonts = bib_fonts_new();
    typesetter = bib_typesetter_borrow(fonts);
    diagnostics = g_string_new(NULL);
    wording = g_string_new(NULL);
    return 0;
}

int close_fixture(void **unused)
{
    (void)unused;
    g_string_free(wording, TRUE);
    g_string_free(diagnostics, TRUE);
    bib_layout_clear(&layout);
    bib_typesetter_return(fonts, typesetter);
    bib_fonts_free(fonts);
    return 0;
}

const bib_stack *stack_named(const char *name)
{
    const bib_stack *stack = bib_fonts_stack(fonts, name, NULL);

    assert_non_null(stack);
    return stack;
}

void set_text(const bib_text *text, bib_paragraph paragraph)
{
    bib_reporter reporter = {.func = note_diagnostic, .user_data = diagnostics};

    paragraph.stack = paragraph.stack ? paragraph.stack : stack_named("serif");
    paragraph.size = paragraph.size > 0 ? paragraph.size : SIZE;
    g_string_truncate(diagnostics, 0);
    assert_true(bib_typeset(typesetter, bib_text_all(text), &paragraph, &reporter, &layout, NULL));
}

void set_typed(const char *teleprinter, bib_paragraph paragraph)
{
    g_autoptr(bib_text) text = typed(teleprinter);

    set_text(text, paragraph);
}

double width_of(const char *teleprinter)
{
    set(teleprinter, .width = 0);
    return layout.width;
}

const char *lines(void)
{
    g_string_truncate(wording, 0);
    for (size_t i = 0; i < layout.lines.count; i++) {
        const bib_line *line = &layout.lines.items[i];
        bib_slice slice =
            bib_slice_trim((bib_slice){&layout.text, line->text_start, line->text_end});

        g_string_append(wording, i ? "|" : "");
        g_string_append_len(wording, bib_slice_bytes(slice), (gssize)bib_slice_length(slice));
        for (uint32_t r = 0; r < line->run_count; r++)
            if (layout.runs.items[line->first_run + r].is_added_hyphen)
                g_string_append_c(wording, '~');
    }
    return wording->str;
}

const bib_glyph *glyph_for(const char *part)
{
    const char *text = layout.text.utf8.items;
    const char *found = g_strstr_len(text, bib_text_length(&layout.text), part);
    size_t i = 0;

    assert_non_null(found);
    while (i < layout.glyphs.count && layout.glyphs.items[i].cluster != found - text)
        i++;
    assert_true(i < layout.glyphs.count);
    return &layout.glyphs.items[i];
}

const bib_run *run_for(const char *part)
{
    const bib_glyph *glyph = glyph_for(part);
    const bib_run *run = layout.runs.items;

    while (glyph >= layout.glyphs.items + run->first_glyph + run->glyph_count)
        run++;
    return run;
}

double rise_of(const char *part)
{
    return (layout.lines.items[0].baseline - glyph_for(part)->y) / SIZE;
}
