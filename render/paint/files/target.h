/* Where an output's files go: to the file system, to a callback or into memory. */
#ifndef BIB_TARGET_H
#define BIB_TARGET_H

#include "paint/files/file.h"
#include "sink.h"

typedef enum { BIB_TARGET_FILES, BIB_TARGET_STREAM, BIB_TARGET_MEMORY } bib_target_kind;

typedef struct {
    bib_target_kind kind;
    bib_file_rules rules;
    bib_write_func write;
    void *user_data;
    BIB_ARRAY(GString *) memory;
} bib_target;

void bib_target_clear(bib_target *target);

/* One file of a target while it is written. All zeros is closed. Threads may each have their own,
 * if the target is the file system. */
typedef struct {
    bib_sink sink;
    bib_file file;
    char *name; /* for messages */
} bib_channel;

/* `path` counts only in the file system. The channel must stay where it is, and is to be closed
 * even if this fails. */
bool bib_channel_open(bib_channel *channel, bib_target *target, const char *path,
                      bib_error **error);

static inline bool bib_channel_is_skipped(const bib_channel *channel)
{
    return channel->file.state == BIB_FILE_SKIPPED;
}

/* Fails if a write has. */
bool bib_channel_check(bib_channel *channel, bib_error **error);

/* Writes what the sink still holds, then `rest` unless that is NULL, and completes the file. */
bool bib_channel_commit(bib_channel *channel, const GString *rest, bib_error **error);

void bib_channel_close(bib_channel *channel);

#endif
