/* A page as an SVG file. Not Cairo's, whose ids are the same in every file and which has no text
 * alternative. There is no XML declaration, so that a file can be put into HTML as it is. */
#include "paint/svg.h"
#include "escape.h"
#include "paint/formats/writer.h"

#include <string.h>

enum { PREFIX_LETTERS = 8 };

static void digest(GChecksum *sum, const void *bytes, size_t length)
{
    if (length)
        g_checksum_update(sum, bytes, (gssize)length);
}

/* Made from what the page shows: pages that differ have no id in common, and where two are alike
 * it does not matter whose outlines are used. */
static void make_id_prefix(const bib_page *page, char prefix[PREFIX_LETTERS + 1])
{
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_MD5);
    uint8_t bytes[16];
    size_t length = sizeof bytes;

    digest(sum, page->glyphs.items, page->glyphs.count * sizeof *page->glyphs.items);
    digest(sum, page->strings.items, page->strings.count);
    for (size_t i = 0; i < page->items.count; i++) {
        const bib_item *item = &page->items.items[i];

        digest(sum, &item->colour, sizeof item->colour);
        if (item->kind == BIB_ITEM_RUN) {
            const char *name = strrchr(item->run.face->file, '/');

            digest(sum, name, name ? strlen(name) : 0);
            digest(sum, &item->run.face->index, sizeof item->run.face->index);
        }
    }
    g_checksum_get_digest(sum, bytes, &length);
    for (size_t i = 0; i < PREFIX_LETTERS; i++)
        prefix[i] = (char)('a' + bytes[i] % 26);
    prefix[PREFIX_LETTERS] = '\0';
}

static void append_pair(GString *out, const char *before, double a, const char *between, double b)
{
    g_string_append(out, before);
    bib_append_number(out, a, 3);
    g_string_append(out, between);
    bib_append_number(out, b, 3);
}

static void append_head(const bib_page *page, GString *out)
{
    g_string_append(out, "<svg xmlns=\"http://www.w3.org/2000/svg\" "
                         "xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
    append_pair(out, " width=\"", page->size.width, "pt\" height=\"", page->size.height);
    append_pair(out, "pt\" viewBox=\"0 0 ", page->size.width, " ", page->size.height);
    g_string_append(out, "\" role=\"img\">\n");
}

/* The page's text, a paragraph a line. */
static void append_title(const bib_page *page, GString *out)
{
    bool needs_break = false;

    g_string_append(out, "<title>");
    for (size_t i = 0; i < page->items.count; i++) {
        const bib_page_line *line = &page->items.items[i].line;

        if (page->items.items[i].kind != BIB_ITEM_LINE)
            continue;

        bib_slice text = {&page->text, line->text_start, line->text_end};
        if (needs_break)
            g_string_append_c(out, '\n');
        bib_append_xml(out, bib_slice_bytes(text), bib_slice_length(text));
        needs_break = line->ends_paragraph;
    }
    g_string_append(out, "</title>\n");
}

static void append_box(bib_box box, GString *out)
{
    append_pair(out, "<rect x=\"", box.left, "\" y=\"", box.top);
    append_pair(out, "\" width=\"", box.right - box.left, "\" height=\"", box.bottom - box.top);
    g_string_append(out, "\"/>\n");
}

static void append_items(bib_svg_glyphs *glyphs, const bib_page *page, GString *out)
{
    bib_colour colour = page->paper;

    bib_svg_begin_colour(colour, out);
    append_box((bib_box){0, 0, (float)page->size.width, (float)page->size.height}, out);
    for (size_t i = 0; i < page->items.count; i++) {
        const bib_item *item = &page->items.items[i];

        if (!bib_item_is_painted(item))
            continue;
        if (item->colour != colour) {
            g_string_append(out, "</g>\n");
            bib_svg_begin_colour(colour = item->colour, out);
        }
        if (item->kind == BIB_ITEM_RUN)
            bib_svg_append_run(glyphs, &item->run, page->glyphs.items, out);
        else if (item->kind == BIB_ITEM_BOX)
            append_box(item->box, out);
        else
            bib_svg_append_path(bib_stroke_outline(&item->stroke, &page->steps), out);
    }
    g_string_append(out, "</g>\n");
}

bool bib_write_svg(const bib_page *page, const bib_writer_options *options, GString *out,
                   bib_error **error)
{
    g_autoptr(GString) body = g_string_new(NULL);
    char prefix[PREFIX_LETTERS + 1];

    (void)options;
    (void)error;
    make_id_prefix(page, prefix);

    bib_svg_glyphs *glyphs = bib_svg_glyphs_new_for_file(prefix);
    append_items(glyphs, page, body);
    append_head(page, out);
    append_title(page, out);
    bib_svg_append_defs(glyphs, out);
    g_string_append_len(out, body->str, (gssize)body->len);
    g_string_append(out, "</svg>\n");
    bib_svg_glyphs_free(glyphs);
    return true;
}
