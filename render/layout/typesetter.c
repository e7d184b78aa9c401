/* The life of a typesetter, and the way of a paragraph through it. */
#include "layout/typesetter.h"

#include "bounds.h"
#include "failure.h"
#include "text/views.h"

static void *create(void)
{
    bib_typesetter *typesetter = g_new0(bib_typesetter, 1);

    typesetter->shaper = bib_shaper_new(&typesetter->cache);
    return typesetter;
}

static void destroy(void *cache)
{
    bib_typesetter *typesetter = cache;

    bib_shaper_free(typesetter->shaper);
    bib_hyphenator_clear(&typesetter->hyphenator);
    bib_cache_clear(&typesetter->cache);
    bib_array_clear(&typesetter->embeddings);
    bib_array_clear(&typesetter->pieces);
    bib_array_clear(&typesetter->chances);
    bib_array_clear(&typesetter->breaks);
    bib_array_clear(&typesetter->chosen);
    bib_array_clear(&typesetter->segments);
    bib_array_clear(&typesetter->unhyphenated);
    bib_array_clear(&typesetter->copy);
    bib_array_clear(&typesetter->attributes);
    bib_array_clear(&typesetter->skyline);
    g_free(typesetter);
}

static const bib_cache_class typesetter_class = {create, destroy};

bib_typesetter *bib_typesetter_borrow(bib_fonts *fonts)
{
    return bib_fonts_borrow_cache(fonts, &typesetter_class);
}

void bib_typesetter_return(bib_fonts *fonts, bib_typesetter *typesetter)
{
    bib_fonts_return_cache(fonts, &typesetter_class, typesetter);
}

static void begin_layout(bib_layout *out, bib_slice text, const bib_paragraph *paragraph)
{
    out->lines.count = out->runs.count = out->glyphs.count = out->cells.count = 0;
    out->strokes.count = out->steps.count = 0;
    out->width = out->height = 0;
    out->ink = (bib_box){0};

    bib_text_reset(&out->text);
    if (paragraph->reveal)
        bib_text_append_slice(&out->text, text);
    else
        bib_view_display(&out->text, text, paragraph->drop_annotations);
}

bool bib_typeset(bib_typesetter *typesetter, bib_slice text, const bib_paragraph *paragraph,
                 const bib_reporter *reporter, bib_layout *out, bib_error **error)
{
    if (bib_slice_length(text) > BIB_MAX_PARAGRAPH_BYTES)
        return bib_fail(error, BIB_STATUS_LIMIT,
                        "a paragraph of %zu bytes is past the limit of %d MiB",
                        bib_slice_length(text), BIB_MAX_PARAGRAPH_BYTES >> 20);

    begin_layout(out, text, paragraph);
    bib_cache_trim(&typesetter->cache);
    typesetter->paragraph = paragraph;
    typesetter->metrics = bib_stack_get_metrics(paragraph->stack);
    typesetter->language = bib_language_find(paragraph->language);
    if (!paragraph->hyphenate)
        typesetter->language.dictionary = BIB_DICTIONARY_NONE;
    typesetter->out = out;
    typesetter->text = bib_slice_bytes(bib_text_all(&out->text));
    typesetter->length = bib_text_length(&out->text);

    bib_resolve_directions(typesetter);
    bib_make_pieces(typesetter, reporter);
    bib_measure_pieces(typesetter);
    bib_choose_breaks(typesetter);
    bib_set_lines(typesetter);
    return true;
}
