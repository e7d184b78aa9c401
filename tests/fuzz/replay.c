/* Stands in for libFuzzer in the ordinary build: runs a target on each file of a folder. */
#include "fuzz.h"

#include <glib.h>
#include <stdio.h>

int main(int count, char **words)
{
    g_autoptr(GDir) folder = count == 2 ? g_dir_open(words[1], 0, NULL) : NULL;
    unsigned number = 0;

    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_build_filename(words[1], name, NULL);
        g_autofree char *bytes = NULL;
        size_t length;

        if (!g_file_get_contents(path, &bytes, &length, NULL))
            return 1;

        /* Without the terminator, a sanitizer sees a read past the end. */
        g_autofree uint8_t *exact = g_memdup2(bytes, length);
        printf("%s %u - %s\n", LLVMFuzzerTestOneInput(exact, length) ? "not ok" : "ok", ++number,
               name);
        fflush(stdout);
    }
    printf("1..%u\n", number);
    return !number;
}
