/* Bytes put by for later: in memory while they are few, then in a temporary file with no name. */
#ifndef BIB_SPOOL_H
#define BIB_SPOOL_H

#include <bibrender/base.h>
#include <glib.h>

typedef struct {
    GString *buffer; /* append to it, and call bib_spool_drain now and then */
    uint64_t filed;  /* how many bytes have gone before it into the file */
    int fd;
} bib_spool;

void bib_spool_init(bib_spool *spool);
void bib_spool_clear(bib_spool *spool);

static inline uint64_t bib_spool_length(const bib_spool *spool)
{
    return spool->filed + spool->buffer->len;
}

/* Moves the buffer to the file if it is large. */
bool bib_spool_drain(bib_spool *spool, bib_error **error);

/* Appends `length` of the spool's bytes, from `offset` on, to `out`. */
bool bib_spool_read(const bib_spool *spool, uint64_t offset, size_t length, GString *out,
                    bib_error **error);

#endif
