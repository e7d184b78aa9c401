#define _GNU_SOURCE /* O_TMPFILE */
#include "paint/files/file.h"

#include "failure.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40, MOST_HIDDEN_NAMES = 1000, NEW_FILE_MODE = 0666, NEW_FOLDER_MODE = 0777 };

void bib_file_rules_protect(bib_file_rules *rules, const char *path)
{
    struct stat status;

    if (stat(path, &status) == 0 && S_ISREG(status.st_mode))
        *bib_array_push(&rules->inputs) = (bib_file_identity){status.st_dev, status.st_ino};
}

static bool is_input(const bib_file_rules *rules, const struct stat *status)
{
    for (size_t i = 0; i < rules->inputs.count; i++)
        if (rules->inputs.items[i].device == status->st_dev &&
            rules->inputs.items[i].inode == status->st_ino)
            return true;
    return false;
}

bool bib_file_fail(const char *name, int number, bib_error **error)
{
    return bib_fail(error, BIB_STATUS_OUTPUT, "cannot write %s: %s", name, g_strerror(number));
}

/* The descriptor of this process that `path` names, or -1. */
static int named_descriptor(const char *path)
{
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    guint64 number;

    for (size_t i = 0; i < G_N_ELEMENTS(folders); i++)
        if (g_str_has_prefix(path, folders[i]) &&
            g_ascii_string_to_unsigned(path + strlen(folders[i]), 10, 0, INT_MAX, &number, NULL))
            return (int)number;
    return -1;
}

/* Follows links as far as a descriptor's name, which stands for an open file and not a path. */
static char *follow_links(const char *path)
{
    char *followed = g_strdup(path);
    char target[PATH_MAX];

    for (int links = 0; links < MOST_LINKS && named_descriptor(followed) < 0; links++) {
        ssize_t length = readlink(followed, target, sizeof target - 1);

        if (length < 0)
            break;
        target[length] = '\0';

        g_autofree char *folder = g_path_get_dirname(followed);
        g_free(followed);
        followed = *target == '/' ? g_strdup(target) : g_build_filename(folder, target, NULL);
    }
    return followed;
}

/* `path` has had its links followed. Unless it is free, fills `status`. */
static bib_path_kind classify(const char *path, struct stat *status)
{
    if (stat(path, status) != 0)
        return BIB_PATH_FREE;
    if (S_ISREG(status->st_mode) && named_descriptor(path) < 0)
        return BIB_PATH_REGULAR;
    return strcmp(path, "/dev/null") ? BIB_PATH_SPECIAL : BIB_PATH_NULL;
}

bib_path_kind bib_file_kind(const char *path)
{
    g_autofree char *followed = follow_links(path);
    struct stat status;

    return classify(followed, &status);
}

/* Calls `create` with hidden names beside the file until one is free. */
static bool find_hidden_name(bib_file *file, bool (*create)(bib_file *file, const char *path))
{
    g_autofree char *folder = g_path_get_dirname(file->path);

    for (int attempt = 0; attempt < MOST_HIDDEN_NAMES; attempt++) {
        g_autofree char *path =
            g_strdup_printf("%s/.bibrender-%ld-%d", folder, (long)getpid(), attempt);

        if (create(file, path)) {
            file->hidden_path = g_steal_pointer(&path);
            return true;
        }
        if (errno != EEXIST)
            break;
    }
    return false;
}

static bool create_named(bib_file *file, const char *path)
{
    file->fd = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, NEW_FILE_MODE);
    return file->fd >= 0;
}

static bool link_unnamed(bib_file *file, const char *path)
{
    char descriptor[32];

    snprintf(descriptor, sizeof descriptor, "/proc/self/fd/%d", file->fd);
    return linkat(AT_FDCWD, descriptor, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
}

static bool create_unnamed(bib_file *file, const char *folder)
{
    file->fd = -1;
#ifdef O_TMPFILE
    /* Without /proc there would be no way to name it. */
    if (access("/proc/self/fd", F_OK) == 0)
        file->fd = open(folder, O_WRONLY | O_TMPFILE | O_CLOEXEC, NEW_FILE_MODE);
#else
    (void)folder;
#endif
    return file->fd >= 0;
}

static bool create(bib_file *file, const char *folder)
{
    if (create_unnamed(file, folder))
        file->state = BIB_FILE_UNNAMED;
    else if (find_hidden_name(file, create_named))
        file->state = BIB_FILE_HIDDEN;
    return file->state != BIB_FILE_CLOSED;
}

static bool make_folders(bib_file *file, const char *folder)
{
    g_autofree char *path = g_strconcat(folder, "/", NULL);

    for (char *slash = path; (slash = strchr(slash + 1, '/')); *slash = '/') {
        *slash = '\0';
        if (mkdir(path, NEW_FOLDER_MODE) == 0)
            file->new_folder = file->new_folder ? file->new_folder : g_strdup(path);
        else if (errno != EEXIST)
            return false;
    }
    return true;
}

static void remove_new_folders(const bib_file *file)
{
    g_autofree char *path = g_strdup(file->path);

    for (char *slash;
         (slash = strrchr(path, '/')) && (size_t)(slash - path) >= strlen(file->new_folder);) {
        *slash = '\0';
        rmdir(path);
    }
}

static bool open_new(bib_file *file)
{
    g_autofree char *folder = g_path_get_dirname(file->path);

    return create(file, folder) ||
           (errno == ENOENT && make_folders(file, folder) && create(file, folder));
}

static bool open_replacement(bib_file *file, const struct stat *old)
{
    if (access(file->path, W_OK) != 0 || !open_new(file))
        return false;
    (void)fchmod(file->fd, old->st_mode & ACCESSPERMS); /* some file systems have no modes */
    return true;
}

static bool open_in_place(bib_file *file)
{
    int descriptor = named_descriptor(file->path);

    file->fd = descriptor < 0 ? open(file->path, O_WRONLY | O_CLOEXEC | O_NOCTTY)
                              : fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
    if (file->fd >= 0)
        file->state = BIB_FILE_IN_PLACE;
    return file->fd >= 0;
}

bool bib_file_open(bib_file *file, const char *path, const bib_file_rules *rules, bib_error **error)
{
    struct stat status;
    bool opened = true;

    *file = (bib_file){.path = follow_links(path)};
    bib_path_kind kind = classify(file->path, &status);
    if (kind != BIB_PATH_FREE && is_input(rules, &status))
        return bib_fail(error, BIB_STATUS_OUTPUT,
                        "cannot write %s: it is an input, and would be overwritten", path);

    if (kind == BIB_PATH_FREE)
        opened = errno == ENOENT && open_new(file);
    else if (kind != BIB_PATH_REGULAR)
        opened = open_in_place(file);
    else if (rules->skip_existing)
        file->state = BIB_FILE_SKIPPED;
    else
        opened = open_replacement(file, &status);
    return opened || bib_file_fail(path, errno, error);
}

bool bib_file_write(const void *bytes, size_t length, void *file)
{
    const bib_file *self = file;

    for (size_t done = 0; self->state != BIB_FILE_SKIPPED && done < length;) {
        ssize_t written = write(self->fd, (const char *)bytes + done, length - done);

        if (written < 0 && errno != EINTR)
            return false;
        done += (size_t)MAX(written, 0);
    }
    return true;
}

static bool close_descriptor(bib_file *file)
{
    bool is_open = file->state != BIB_FILE_CLOSED && file->state != BIB_FILE_SKIPPED;

    file->state = BIB_FILE_CLOSED;
    return !is_open || close(file->fd) == 0;
}

/* A link cannot replace a file, so that takes a hidden name and a renaming. */
bool bib_file_commit(bib_file *file)
{
    if (file->state == BIB_FILE_UNNAMED && !link_unnamed(file, file->path) &&
        (errno != EEXIST || !find_hidden_name(file, link_unnamed)))
        return false;
    if (!close_descriptor(file) ||
        (file->hidden_path && rename(file->hidden_path, file->path) != 0))
        return false;
    g_clear_pointer(&file->hidden_path, g_free);
    g_clear_pointer(&file->new_folder, g_free);
    return true;
}

void bib_file_close(bib_file *file)
{
    close_descriptor(file);
    if (file->hidden_path)
        unlink(file->hidden_path);
    if (file->new_folder)
        remove_new_folders(file);
    g_free(file->path);
    g_free(file->hidden_path);
    g_free(file->new_folder);
    *file = (bib_file){0};
}
