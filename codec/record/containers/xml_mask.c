#include "record/containers/xml_mask.h"

#include <string.h>

enum { LONGEST_REFERENCE = 32, LONGEST_UTF8 = 4 };

static bool is_allowed(gunichar c)
{
    return c < ' ' ? c == '\t' || c == '\n' || c == '\r'
                   : g_unichar_validate(c) && c != 0xFFFE && c != 0xFFFF;
}

/* `bytes` follow the "&". */
static bool is_reference(const char *bytes, size_t available)
{
    const char *end = memchr(bytes, ';', MIN(available, LONGEST_REFERENCE));
    char name[LONGEST_REFERENCE] = "";
    guint64 value;

    if (!end)
        return false;
    memcpy(name, bytes, (size_t)(end - bytes));
    if (*name != '#')
        return g_ascii_isalpha(*name) &&
               strspn(name, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "-._") == (size_t)(end - bytes);

    bool is_hex = name[1] == 'x';
    return g_ascii_string_to_unsigned(name + 1 + is_hex, is_hex ? 16 : 10, 0, 0x10FFFF, &value,
                                      NULL) &&
           is_allowed((gunichar)value);
}

static bool begins_markup(char next)
{
    return g_ascii_isalpha(next) || next == '/' || next == '!' || next == '?' || next == '_';
}

/* The length of the character if it may stand there, or 0. */
static size_t check(const char *bytes, size_t available)
{
    if (*bytes == '<')
        return available == 1 || begins_markup(bytes[1]);
    if (*bytes == '&')
        return is_reference(bytes + 1, available - 1);
    if ((uint8_t)*bytes < 0x80)
        return is_allowed((gunichar)*bytes);

    gunichar c = g_utf8_get_char_validated(bytes, (gssize)MIN(available, LONGEST_UTF8));
    return is_allowed(c) ? (size_t)g_utf8_skip[(uint8_t)*bytes] : 0;
}

size_t bib_xml_mask(bib_stream *stream, size_t start, size_t end, char *out)
{
    bib_stream_has(stream, end + LONGEST_REFERENCE + 1);

    const char *bytes = (const char *)stream->bytes + start;
    size_t available = stream->length - start;
    size_t length = MIN(end - start, available);

    memcpy(out, bytes, length);
    for (size_t at = 0; at < length; at++) {
        if ((int8_t)bytes[at] >= ' ' && bytes[at] != '<' && bytes[at] != '&')
            continue;

        size_t size = check(bytes + at, available - at);
        if (at + size > length)
            return at;
        if (size)
            at += size - 1;
        else
            out[at] = BIB_XML_MASK;
    }
    return length;
}
