#include "sink.h"

#include "failure.h"

#include <errno.h>

enum { LARGE = 64 * 1024 };

void bib_sink_init(bib_sink *sink, bib_write_func write, void *user_data)
{
    *sink = (bib_sink){g_string_sized_new(4096), write, user_data, 0};
}

void bib_sink_clear(bib_sink *sink)
{
    if (sink->buffer)
        g_string_free(sink->buffer, TRUE);
    *sink = (bib_sink){0};
}

static void write_buffer(bib_sink *sink)
{
    errno = 0;
    if (!sink->failure && sink->buffer->len &&
        !sink->write(sink->buffer->str, sink->buffer->len, sink->user_data))
        sink->failure = errno ? errno : EIO;
    g_string_truncate(sink->buffer, 0);
}

bool bib_sink_drain(bib_sink *sink)
{
    if (sink->buffer->len >= LARGE)
        write_buffer(sink);
    return !sink->failure;
}

bool bib_sink_flush(bib_sink *sink, const char *name, bib_error **error)
{
    write_buffer(sink);
    return !sink->failure || bib_fail(error, BIB_STATUS_OUTPUT, "cannot write %s: %s", name,
                                      g_strerror(sink->failure));
}
