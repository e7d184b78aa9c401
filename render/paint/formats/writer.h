/* What turns pages into the bytes of one file. */
#ifndef BIB_WRITER_H
#define BIB_WRITER_H

#include "paint/items.h"
#include "sink.h"

/* The same for all files of an output. */
typedef struct {
    bib_fonts *fonts;
    double dpi;
    int64_t date; /* seconds since 1970, or negative for none */
    char *title, *author;
    bool is_split; /* over files, so that a link would lead nowhere */
    cairo_t *cr;   /* the caller's, if there is no file */
} bib_writer_options;

/* A format with a file a page. Threads may use it at once. */
typedef bool (*bib_image_func)(const bib_page *page, const bib_writer_options *options,
                               GString *out, bib_error **error);

bool bib_write_png(const bib_page *page, const bib_writer_options *options, GString *out,
                   bib_error **error);
bool bib_write_svg(const bib_page *page, const bib_writer_options *options, GString *out,
                   bib_error **error);

/* A format with many pages to a file. Failures to write stay in the sink. */
typedef struct {
    void *(*create)(const bib_writer_options *options, bib_sink *sink);
    bool (*add)(void *writer, const bib_page *page, bib_error **error);
    bool (*finish)(void *writer, bib_error **error);
    void (*destroy)(void *writer);
} bib_writer_class;

extern const bib_writer_class bib_pdf_writer, bib_json_writer, bib_cairo_writer;

#endif
