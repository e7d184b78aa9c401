#include "spool.h"

#include "failure.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

enum { LARGE = 4 * 1024 * 1024 };

void bib_spool_init(bib_spool *spool)
{
    *spool = (bib_spool){g_string_new(NULL), 0, -1};
}

void bib_spool_clear(bib_spool *spool)
{
    if (!spool->buffer)
        return;
    if (spool->fd >= 0)
        close(spool->fd);
    g_string_free(spool->buffer, TRUE);
    *spool = (bib_spool){0};
}

static bool refuse(int cause, bib_error **error)
{
    return bib_fail(error, BIB_STATUS_OUTPUT,
                    "cannot use a temporary file in %s: %s; TMPDIR can name another folder",
                    g_get_tmp_dir(), g_strerror(cause));
}

static bool open_file(bib_spool *spool, bib_error **error)
{
    g_autofree char *path = g_build_filename(g_get_tmp_dir(), "bibrender-XXXXXX", NULL);

    spool->fd = g_mkstemp_full(path, O_RDWR | O_CLOEXEC, 0600);
    if (spool->fd < 0)
        return refuse(errno, error);
    unlink(path);
    return true;
}

bool bib_spool_drain(bib_spool *spool, bib_error **error)
{
    if (spool->buffer->len < LARGE)
        return true;
    if (spool->fd < 0 && !open_file(spool, error))
        return false;

    for (size_t done = 0; done < spool->buffer->len;) {
        ssize_t count = pwrite(spool->fd, spool->buffer->str + done, spool->buffer->len - done,
                               (off_t)(spool->filed + done));

        if (count < 0 && errno != EINTR)
            return refuse(errno, error);
        done += (size_t)MAX(count, 0);
    }
    spool->filed += spool->buffer->len;
    g_string_truncate(spool->buffer, 0);
    return true;
}

bool bib_spool_read(const bib_spool *spool, uint64_t offset, size_t length, GString *out,
                    bib_error **error)
{
    while (length && offset < spool->filed) {
        size_t start = out->len;
        size_t wanted = (size_t)MIN(length, spool->filed - offset);
        ssize_t count = pread(spool->fd, g_string_set_size(out, start + wanted)->str + start,
                              wanted, (off_t)offset);

        if (count == 0 || (count < 0 && errno != EINTR))
            return refuse(count ? errno : EIO, error);

        size_t got = (size_t)MAX(count, 0);
        g_string_truncate(out, start + got);
        offset += got;
        length -= got;
    }
    if (length)
        g_string_append_len(out, spool->buffer->str + (offset - spool->filed), (gssize)length);
    return true;
}
