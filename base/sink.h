/* Buffered writing to a callback, with the failure kept for the end. */
#ifndef BIB_SINK_H
#define BIB_SINK_H

#include <bibrender/base.h>
#include <glib.h>

typedef struct {
    GString *buffer; /* append to it, and call bib_sink_drain now and then */
    bib_write_func write;
    void *user_data;
    int failure; /* an errno, or 0 */
} bib_sink;

void bib_sink_init(bib_sink *sink, bib_write_func write, void *user_data);
void bib_sink_clear(bib_sink *sink);

/* Writes the buffer if it is large. Returns false once a write has failed. */
bool bib_sink_drain(bib_sink *sink);

/* Writes the buffer. `name` says in the message what could not be written. */
bool bib_sink_flush(bib_sink *sink, const char *name, bib_error **error);

#endif
