#include "paint/files/target.h"

#include <errno.h>

void bib_target_clear(bib_target *target)
{
    for (size_t i = 0; i < target->memory.count; i++)
        g_string_free(target->memory.items[i], TRUE);
    bib_array_clear(&target->memory);
    bib_array_clear(&target->rules.inputs);
}

static bool write_to_memory(const void *bytes, size_t length, void *string)
{
    g_string_append_len(string, bytes, (gssize)length);
    return true;
}

bool bib_channel_open(bib_channel *channel, bib_target *target, const char *path, bib_error **error)
{
    *channel =
        (bib_channel){.name = g_strdup(target->kind == BIB_TARGET_FILES ? path : "the output")};
    if (target->kind == BIB_TARGET_FILES) {
        bib_sink_init(&channel->sink, bib_file_write, &channel->file);
        return bib_file_open(&channel->file, path, &target->rules, error);
    }
    if (target->kind == BIB_TARGET_STREAM)
        bib_sink_init(&channel->sink, target->write, target->user_data);
    else
        bib_sink_init(&channel->sink, write_to_memory,
                      *bib_array_push(&target->memory) = g_string_new(NULL));
    return true;
}

bool bib_channel_check(bib_channel *channel, bib_error **error)
{
    return !channel->sink.failure || bib_sink_flush(&channel->sink, channel->name, error);
}

bool bib_channel_commit(bib_channel *channel, const GString *rest, bib_error **error)
{
    bib_sink *sink = &channel->sink;

    if (!bib_sink_flush(sink, channel->name, error))
        return false;
    errno = 0;
    if ((rest && !sink->write(rest->str, rest->len, sink->user_data)) ||
        !bib_file_commit(&channel->file))
        return bib_file_fail(channel->name, errno ? errno : EIO, error);
    return true;
}

void bib_channel_close(bib_channel *channel)
{
    bib_sink_clear(&channel->sink);
    bib_file_close(&channel->file);
    g_clear_pointer(&channel->name, g_free);
}
