#include "charset/detect/doubling.h"

#include "charset/bytes.h"

/* Windows-1252 from 80 to 9F. Converters pass its five gaps through as controls. */
static const gunichar2 windows[] = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/* What follows a letter in sound text. The first four are U+00A0, the soft hyphen, NSE and KWB. */
static const gunichar2 followers[] = u"\xA0\xAD\x89\x9C«»‹›‘’“”…–—®™°²³¹·†šžŠŽ";

static int index_in(const gunichar2 *list, gunichar c)
{
    for (int i = 0; list[i]; i++)
        if (list[i] == c)
            return i;
    return -1;
}

int bib_unwrap_character(gunichar code_point)
{
    enum { LAST_IN_WINDOWS = 0x2122 };

    if (code_point <= 0xFF)
        return (int)code_point;

    int index = code_point <= LAST_IN_WINDOWS ? index_in(windows, code_point) : -1;
    return index < 0 ? -1 : 0x80 + index;
}

bool bib_may_be_sound(const gunichar *characters, size_t count)
{
    /* Few words end in these, and they begin the commonest characters of UTF-8. */
    if (index_in(u"ÂÃÄÅÆÊÌÎÏÐÑ×", characters[0]) >= 0)
        return false;
    for (size_t i = 1; i < count; i++)
        if (index_in(followers, characters[i]) < 0)
            return false;
    return true;
}

typedef struct {
    gunichar characters[4];
    uint8_t bytes[4];
    size_t count;
} suspect;

/* Adds a character. Returns the one that it completes, or 0. */
static gunichar add_character(suspect *layer, gunichar code_point)
{
    int unwrapped = bib_unwrap_character(code_point);
    uint8_t byte = (uint8_t)MAX(unwrapped, 0);
    gunichar inner = 0;

    if (layer->count && !bib_utf8_continues(layer->bytes[0], layer->count, byte))
        layer->count = 0;
    if (!layer->count && !bib_utf8_length(byte))
        return 0;
    layer->characters[layer->count] = code_point;
    layer->bytes[layer->count++] = byte;
    if (!bib_utf8_get(layer->bytes, layer->count, &inner))
        return 0;

    bool is_evidence =
        !bib_may_be_sound(layer->characters, layer->count) && g_unichar_isdefined(inner);
    layer->count = 0;
    return is_evidence ? inner : 0;
}

unsigned bib_count_doublings(const uint8_t *bytes, size_t length, size_t *at)
{
    suspect outer = {0};
    suspect inner = {0};
    unsigned doublings = 0;
    size_t start = 0;

    for (size_t i = 0; i < length;) {
        gunichar code_point = 0;
        size_t size = bib_utf8_get(bytes + i, length - i, &code_point);

        if (!size) {
            outer.count = inner.count = 0;
            i += MAX(bib_seven_bit_run(bytes + i, length - i), 1);
            continue;
        }

        gunichar once = add_character(&outer, code_point);
        if (outer.count == 1)
            start = i;
        if (once && !doublings) {
            doublings = 1;
            *at = start;
        }
        if (once && add_character(&inner, once))
            return 2;
        i += size;
    }
    return doublings;
}
