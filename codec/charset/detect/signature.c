/* The encodings that show in the first bytes of an input. */
#include "charset/detect.h"

#include <string.h>

typedef struct {
    const char *name;
    const char *mark;
    size_t mark_length;
    size_t unit, low_byte;
} signature;

/* UTF-32LE's mark begins like UTF-16LE's. */
static const signature signatures[] = {
    {"utf-32le", "\xFF\xFE\0\0", 4, 4, 0}, {"utf-32be", "\0\0\xFE\xFF", 4, 4, 3},
    {"utf-16le", "\xFF\xFE", 2, 2, 0},     {"utf-16be", "\xFE\xFF", 2, 2, 1},
    {"utf-8", "\xEF\xBB\xBF", 3, 1, 0},
};

/* Whether most of the first units are printable Latin-1 among zeros, and none is all zeros. */
static bool shows_by_zeros(const signature *form, const uint8_t *bytes, size_t length)
{
    enum { UNITS_SEEN = 32 };
    size_t units = MIN(length / form->unit, UNITS_SEEN);
    size_t narrow = 0;

    for (size_t i = 0; i < units; i++) {
        const uint8_t *unit = bytes + i * form->unit;
        uint8_t low = unit[form->low_byte];
        size_t zeros = 0;

        for (size_t k = 0; k < form->unit; k++)
            zeros += !unit[k];
        if (zeros == form->unit)
            return false;
        narrow += zeros == form->unit - 1 && (low >= ' ' || g_ascii_isspace(low));
    }
    return form->unit > 1 && narrow > 1 && 2 * narrow > units;
}

const char *bib_detect_unicode(const uint8_t *bytes, size_t length, size_t *mark_length)
{
    const signature *end = signatures + G_N_ELEMENTS(signatures);

    for (const signature *form = signatures; form < end; form++) {
        *mark_length = form->mark_length;
        if (length >= form->mark_length && !memcmp(bytes, form->mark, form->mark_length))
            return form->name;
    }
    *mark_length = 0;
    for (const signature *form = signatures; form < end; form++)
        if (shows_by_zeros(form, bytes, length))
            return form->name;
    return NULL;
}
