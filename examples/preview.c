/* The first record of a file as one card, from memory to memory.
 *
 *   cc preview.c -o preview $(pkg-config --cflags --libs bibrender)
 *   ./preview samples/export.mrc card.png theme classic dpi 200
 */
#include <bibrender/bibrender.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Stands for a record out of a database. */
static char *read_file(const char *path, size_t *length)
{
    FILE *file = fopen(path, "rb");
    long size = file && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    char *bytes = size >= 0 && fseek(file, 0, SEEK_SET) == 0 ? malloc((size_t)size + 1) : NULL;

    if (bytes)
        *length = fread(bytes, 1, (size_t)size, file);
    if (file)
        fclose(file);
    return bytes;
}

/* Stands for a reply to a browser. */
static bool write_file(const char *path, const bib_output *output)
{
    size_t length;
    const void *bytes = bib_output_bytes(output, 0, &length);
    FILE *file = fopen(path, "wb");
    bool written = file && fwrite(bytes, 1, length, file) == length;

    return file && fclose(file) == 0 && written;
}

int main(int argc, char **argv)
{
    if (argc < 3) {
        fprintf(stderr, "Usage: preview RECORD-FILE OUT.png|OUT.svg [OPTION VALUE]...\n");
        return 2;
    }

    size_t length = 0;
    char *record = read_file(argv[1], &length);
    if (!record) {
        perror(argv[1]);
        return 2;
    }

    /* A server makes the fonts once, and shares them among its threads. */
    bib_fonts *fonts = bib_fonts_new();
    bib_error *error = NULL;
    const char *ending = strrchr(argv[2], '.');
    const char *const *options = (const char *const *)argv + 3;
    bib_output *output = bib_output_new_memory(ending ? ending + 1 : "png", &error);
    int status = 2;

    if (!output || !bib_card_preview(fonts, record, length, options, output, &error))
        fprintf(stderr, "%s\n", bib_error_message(error));
    else if (!write_file(argv[2], output))
        perror(argv[2]);
    else
        status = 0;

    bib_error_free(error);
    bib_output_free(output);
    bib_fonts_free(fonts);
    free(record);
    return status;
}
