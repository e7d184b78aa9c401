#include "support.h"

#include <inttypes.h>

char *source_path(const char *relative)
{
    const char *root = g_getenv("BIB_SOURCE");

    return g_build_filename(root ? root : ".", relative, NULL);
}

char *shared_path(const char *relative)
{
    char *shared = source_path("../shared");
    char *path = g_build_filename(shared, relative, NULL);

    g_free(shared);
    if (g_file_test(path, G_FILE_TEST_EXISTS))
        return path;
    g_free(path);
    print_message("# ../shared/%s is absent\n", relative);
    skip();
    return NULL;
}

bib_text *typed(const char *teleprinter)
{
    bib_decoder *decoder = bib_decoder_new("teleprinter", NULL);
    bib_text *text = bib_decode(decoder, teleprinter, strlen(teleprinter));

    bib_decoder_free(decoder);
    return text;
}

void note_diagnostic(const bib_diagnostic *diagnostic, void *string)
{
    g_string_append_printf(string, "%s@%" PRId64 " ", bib_diagnostic_code(diagnostic),
                           (int64_t)bib_diagnostic_offset(diagnostic));
}

bool write_to_string(const void *bytes, size_t length, void *string)
{
    g_string_append_len(string, bytes, (gssize)length);
    return true;
}
