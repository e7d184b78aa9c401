/* A file that appears whole or not at all, even if the process is killed. What is no regular file,
 * such as a pipe or /dev/null, is written in place. */
#ifndef BIB_FILE_H
#define BIB_FILE_H

#include "array.h"

#include <bibrender/base.h>
#include <sys/types.h>

typedef struct {
    dev_t device;
    ino_t inode;
} bib_file_identity;

/* What must not be replaced. Threads may share rules that none of them changes. */
typedef struct {
    BIB_ARRAY(bib_file_identity) inputs;
    bool skip_existing;
} bib_file_rules;

void bib_file_rules_protect(bib_file_rules *rules, const char *path);

typedef enum {
    BIB_FILE_CLOSED,
    BIB_FILE_SKIPPED, /* it exists and is to be kept; what is written goes nowhere */
    BIB_FILE_IN_PLACE,
    BIB_FILE_UNNAMED, /* until it is committed */
    BIB_FILE_HIDDEN,  /* under another name, where the file system has no unnamed files */
} bib_file_state;

/* All zeros is closed. */
typedef struct {
    bib_file_state state;
    int fd;
    char *path; /* with symbolic links followed */
    char *hidden_path;
    char *new_folder; /* the outermost of those that were made for it */
} bib_file;

typedef enum {
    BIB_PATH_FREE,
    BIB_PATH_REGULAR,
    BIB_PATH_SPECIAL,
    BIB_PATH_NULL, /* the device that discards */
} bib_path_kind;

bib_path_kind bib_file_kind(const char *path);

/* Makes missing folders. */
bool bib_file_open(bib_file *file, const char *path, const bib_file_rules *rules,
                   bib_error **error);

/* A bib_write_func. */
bool bib_file_write(const void *bytes, size_t length, void *file);

/* Gives the file its name. Returns false, with errno set, if it could not. */
bool bib_file_commit(bib_file *file);

/* Leaves nothing of a file that was not committed. */
void bib_file_close(bib_file *file);

/* Fails with the reason that `number`, an errno, gives. */
bool bib_file_fail(const char *name, int number, bib_error **error);

#endif
