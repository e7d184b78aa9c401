#include "file.h"

#include "failure.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_TABLES = 128 };

/* As they lie in the file, big-endian. */
typedef struct {
    uint32_t tag, checksum, offset, length;
} table_record;

typedef struct {
    uint32_t version;
    uint16_t count, search_hints[3];
    table_record tables[MOST_TABLES];
} table_directory;

static bool read_word(int descriptor, off_t offset, uint32_t *word)
{
    if (pread(descriptor, word, sizeof *word, offset) != sizeof *word)
        return false;
    *word = GUINT32_FROM_BE(*word);
    return true;
}

static bool read_directory(int descriptor, unsigned index, table_directory *directory)
{
    uint32_t tag = 0, start = 0;

    /* The upper half of an index names an instance of a variable font. */
    if (read_word(descriptor, 0, &tag) && tag == HB_TAG('t', 't', 'c', 'f') &&
        !read_word(descriptor, 12 + 4 * (index & 0xFFFF), &start))
        return false;

    ssize_t length = pread(descriptor, directory, sizeof *directory, start);

    directory->count = GUINT16_FROM_BE(directory->count);
    return length >=
           (ssize_t)(offsetof(table_directory, tables) + directory->count * sizeof(table_record));
}

static const table_record *find_table(const table_directory *directory, const char *name)
{
    for (size_t i = 0; i < directory->count; i++)
        if (GUINT32_FROM_BE(directory->tables[i].tag) == hb_tag_from_string(name, -1))
            return &directory->tables[i];
    return NULL;
}

/* HarfBuzz takes a table of another version for an absent one, and makes up its measures. */
static bool has_version_one(int descriptor, const table_record *table)
{
    uint32_t version = 0;

    return table && read_word(descriptor, GUINT32_FROM_BE(table->offset), &version) &&
           version >> 16 == 1;
}

/* What is wrong with the file, or NULL. */
static const char *find_damage(int descriptor, unsigned index)
{
    table_directory directory = {0};
    struct stat status;

    if (fstat(descriptor, &status) != 0)
        return g_strerror(errno);
    if (!read_directory(descriptor, index, &directory) || !find_table(&directory, "cmap") ||
        !find_table(&directory, "head") || !find_table(&directory, "hmtx"))
        return "it is damaged, or no OpenType font";
    if (!find_table(&directory, "glyf") && !find_table(&directory, "CFF ") &&
        !find_table(&directory, "CFF2"))
        return "it has no outlines";
    for (size_t i = 0; i < directory.count; i++) {
        const table_record *table = &directory.tables[i];

        if ((off_t)GUINT32_FROM_BE(table->offset) + GUINT32_FROM_BE(table->length) > status.st_size)
            return "it is damaged: cut short";
    }
    if (!has_version_one(descriptor, find_table(&directory, "head")) ||
        !has_version_one(descriptor, find_table(&directory, "hhea")))
        return "it is damaged";
    return NULL;
}

bool bib_font_file_check(bib_font_file file, bib_error **error)
{
    int descriptor = open(file.path, O_RDONLY | O_CLOEXEC);
    const char *damage = descriptor < 0 ? g_strerror(errno) : find_damage(descriptor, file.index);

    if (descriptor >= 0)
        close(descriptor);
    return !damage ||
           bib_fail(error, BIB_STATUS_FONT, "cannot use the font file %s: %s", file.path, damage);
}
