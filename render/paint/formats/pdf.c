/* PDF, through Cairo. */
#include "escape.h"
#include "failure.h"
#include "paint/formats/writer.h"
#include "paint/painter.h"

#include <cairo-pdf.h>

typedef struct {
    bib_sink *sink; /* NULL once nothing more is to be written */
    cairo_surface_t *surface;
    cairo_t *cr;
    bib_painter painter;
    GString *attributes;

    size_t page_number;
    bool is_tagged, has_links;
    BIB_ARRAY(int) bookmarks; /* the last at each depth */
    /* Cairo links only to pages that it has had. A later place gets a name, to be set there: this
     * leads from a page's number to a set of heights. */
    GHashTable *promised;
} pdf_writer;

static cairo_status_t take_bytes(void *data, const unsigned char *bytes, unsigned length)
{
    pdf_writer *writer = data;

    if (writer->sink) {
        g_string_append_len(writer->sink->buffer, (const char *)bytes, length);
        bib_sink_drain(writer->sink);
    }
    return CAIRO_STATUS_SUCCESS;
}

static void set_metadata(pdf_writer *writer, cairo_pdf_metadata_t key, const char *value)
{
    if (value && *value) {
        g_autofree char *valid = bib_text_for_cairo(value);

        cairo_pdf_surface_set_metadata(writer->surface, key, valid);
    }
}

/* Left alone, Cairo would write the time of day. It leaves out a date that is empty. */
static void set_date(pdf_writer *writer, int64_t seconds)
{
    g_autoptr(GDateTime) time = seconds < 0 ? NULL : g_date_time_new_from_unix_utc(seconds);
    g_autofree char *date = time ? g_date_time_format_iso8601(time) : NULL;

    cairo_pdf_surface_set_metadata(writer->surface, CAIRO_PDF_METADATA_CREATE_DATE,
                                   date ? date : "");
}

static void *create(const bib_writer_options *options, bib_sink *sink)
{
    pdf_writer *writer = g_new0(pdf_writer, 1);

    writer->sink = sink;
    writer->has_links = !options->is_split;
    writer->surface = cairo_pdf_surface_create_for_stream(take_bytes, writer, 1, 1);
    writer->cr = cairo_create(writer->surface);
    writer->attributes = g_string_new(NULL);
    writer->promised = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref);
    bib_painter_begin(&writer->painter, writer->cr);
    set_metadata(writer, CAIRO_PDF_METADATA_TITLE, options->title);
    set_metadata(writer, CAIRO_PDF_METADATA_AUTHOR, options->author);
    set_metadata(writer, CAIRO_PDF_METADATA_CREATOR, "bibrender " BIB_VERSION);
    set_date(writer, options->date);
    return writer;
}

static void destroy(void *data)
{
    pdf_writer *writer = data;

    writer->sink = NULL;
    bib_painter_end(&writer->painter);
    cairo_destroy(writer->cr);
    cairo_surface_destroy(writer->surface);
    g_string_free(writer->attributes, TRUE);
    g_hash_table_unref(writer->promised);
    bib_array_clear(&writer->bookmarks);
    g_free(writer);
}

static void add_empty_tag(pdf_writer *writer, const char *tag)
{
    cairo_tag_begin(writer->cr, tag, writer->attributes->str);
    cairo_tag_end(writer->cr, tag);
}

static void promise(pdf_writer *writer, size_t page, int y)
{
    GArray *heights = g_hash_table_lookup(writer->promised, GSIZE_TO_POINTER(page));

    if (!heights) {
        heights = g_array_new(FALSE, FALSE, sizeof y);
        g_hash_table_insert(writer->promised, GSIZE_TO_POINTER(page), heights);
    }
    for (unsigned i = 0; i < heights->len; i++)
        if (g_array_index(heights, int, i) == y)
            return;
    g_array_append_val(heights, y);
}

static void keep_promises(pdf_writer *writer)
{
    GArray *heights = g_hash_table_lookup(writer->promised, GSIZE_TO_POINTER(writer->page_number));

    for (unsigned i = 0; heights && i < heights->len; i++) {
        int y = g_array_index(heights, int, i);

        g_string_printf(writer->attributes, "name='p%zuy%d' x=0 y=%d", writer->page_number, y, y);
        add_empty_tag(writer, CAIRO_TAG_DEST);
    }
}

static void add_link(pdf_writer *writer, const bib_link *link)
{
    const float rectangle[] = {link->box.left, link->box.top, link->box.right - link->box.left,
                               link->box.bottom - link->box.top};
    int y = (int)link->y;

    if (link->page > writer->page_number) {
        g_string_printf(writer->attributes, "dest='p%zuy%d' rect=[", link->page, y);
        promise(writer, link->page, y);
    } else {
        g_string_printf(writer->attributes, "page=%zu pos=[0 %d] rect=[", link->page, y);
    }
    /* Whole points, since Cairo reads a decimal point by the locale. */
    for (size_t i = 0; i < G_N_ELEMENTS(rectangle); i++) {
        bib_append_number(writer->attributes, rectangle[i], 0);
        g_string_append_c(writer->attributes, i + 1 < G_N_ELEMENTS(rectangle) ? ' ' : ']');
    }
    add_empty_tag(writer, CAIRO_TAG_LINK);
}

static void add_bookmark(pdf_writer *writer, const bib_page *page, const bib_bookmark *bookmark)
{
    g_autofree char *title = bib_text_for_cairo(bib_page_string(page, bookmark->title));
    size_t depth = MIN(bookmark->depth, writer->bookmarks.count);
    int parent = depth ? writer->bookmarks.items[depth - 1] : CAIRO_PDF_OUTLINE_ROOT;

    g_string_printf(writer->attributes, "page=%zu pos=[0 %d]", writer->page_number,
                    (int)bookmark->y);
    writer->bookmarks.count = depth;
    *bib_array_push(&writer->bookmarks) =
        cairo_pdf_surface_add_outline(writer->surface, parent, title, writer->attributes->str, 0);
}

/* Cairo calls a file tagged only if such a tag is outermost. */
static void begin_document_tag(pdf_writer *writer)
{
    if (!writer->is_tagged)
        cairo_tag_begin(writer->cr, "Document", NULL);
    writer->is_tagged = true;
}

static void add_item(pdf_writer *writer, const bib_page *page, const bib_item *item)
{
    if (item->kind == BIB_ITEM_BEGIN_TAG) {
        bib_painter_flush(&writer->painter);
        begin_document_tag(writer);
        cairo_tag_begin(writer->cr, bib_page_string(page, item->tag), NULL);
    } else if (item->kind == BIB_ITEM_END_TAG) {
        bib_painter_flush(&writer->painter);
        cairo_tag_end(writer->cr, bib_page_string(page, item->tag));
    } else if (item->kind == BIB_ITEM_LINK && writer->has_links) {
        begin_document_tag(writer);
        add_link(writer, &item->link);
    } else if (item->kind == BIB_ITEM_BOOKMARK) {
        add_bookmark(writer, page, &item->bookmark);
    } else {
        bib_painter_item(&writer->painter, page, item);
    }
}

static bool check(const pdf_writer *writer, bib_error **error)
{
    cairo_status_t status = cairo_status(writer->cr);

    status = status ? status : cairo_surface_status(writer->surface);
    return !status || bib_fail(error, BIB_STATUS_OUTPUT, "Cairo cannot make the PDF: %s",
                               cairo_status_to_string(status));
}

/* A page is shown only when the next comes, so that the last can close the document's tag. */
static bool add(void *data, const bib_page *page, bib_error **error)
{
    pdf_writer *writer = data;

    if (writer->page_number++)
        cairo_show_page(writer->cr);
    cairo_pdf_surface_set_size(writer->surface, page->size.width, page->size.height);
    if (page->label)
        cairo_pdf_surface_set_page_label(writer->surface, bib_page_string(page, page->label));
    keep_promises(writer);
    if (page->paper != BIB_WHITE)
        bib_painter_paper(&writer->painter, page);
    for (size_t i = 0; i < page->items.count; i++)
        add_item(writer, page, &page->items.items[i]);
    bib_painter_flush(&writer->painter);
    return check(writer, error);
}

static bool finish(void *data, bib_error **error)
{
    pdf_writer *writer = data;

    if (writer->is_tagged)
        cairo_tag_end(writer->cr, "Document");
    cairo_show_page(writer->cr);
    cairo_surface_finish(writer->surface);
    return check(writer, error);
}

const bib_writer_class bib_pdf_writer = {create, add, finish, destroy};
