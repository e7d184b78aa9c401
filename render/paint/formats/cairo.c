/* Pages drawn into a caller's cairo_t. */
#include "failure.h"
#include "paint/formats/writer.h"
#include "paint/painter.h"

typedef struct {
    cairo_t *cr;
    bool has_page;
} cairo_writer;

static void *create(const bib_writer_options *options, bib_sink *sink)
{
    (void)sink;
    return g_memdup2(&(cairo_writer){.cr = options->cr}, sizeof(cairo_writer));
}

static bool finish(void *data, bib_error **error)
{
    const cairo_writer *writer = data;
    cairo_status_t status = cairo_status(writer->cr);

    return status == CAIRO_STATUS_SUCCESS ||
           bib_fail(error, BIB_STATUS_OUTPUT, "cannot draw: %s", cairo_status_to_string(status));
}

static bool add(void *data, const bib_page *page, bib_error **error)
{
    cairo_writer *writer = data;
    bib_painter painter;

    if (writer->has_page)
        cairo_show_page(writer->cr);
    writer->has_page = true;
    bib_painter_begin(&painter, writer->cr);
    bib_painter_paper(&painter, page);
    for (size_t i = 0; i < page->items.count; i++)
        bib_painter_item(&painter, page, &page->items.items[i]);
    bib_painter_end(&painter);
    return finish(writer, error);
}

const bib_writer_class bib_cairo_writer = {create, add, finish, g_free};
