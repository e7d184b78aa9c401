#include "escape.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

static bool starts_c1(const guchar *at, const guchar *end)
{
    return at[0] == 0xC2 && at + 1 < end && at[1] < 0xA0;
}

static void append_bytes(GString *out, const guchar *start, const guchar *end)
{
    g_string_append_len(out, (const char *)start, end - start);
}

void bib_append_json(GString *out, const char *utf8, size_t length)
{
    const guchar *plain = (const guchar *)utf8;
    const guchar *end = plain + length;

    g_string_append_c(out, '"');
    for (const guchar *at = plain; at < end; at++) {
        if (*at >= 0x20 && *at != '"' && *at != '\\' && *at != 0x7F && !starts_c1(at, end))
            continue;
        append_bytes(out, plain, at);
        at += *at == 0xC2;
        g_string_append_printf(out, *at == '"' || *at == '\\' ? "\\%c" : "\\u%04x", *at);
        plain = at + 1;
    }
    append_bytes(out, plain, end);
    g_string_append_c(out, '"');
}

static const char *xml_replacement(gunichar c)
{
    static const char *const entities[] = {
        ['\t'] = "&#9;", ['\n'] = "&#10;", ['\r'] = "&#13;", ['"'] = "&quot;",
        ['&'] = "&amp;", ['\''] = "&#39;", ['<'] = "&lt;",   ['>'] = "&gt;",
    };

    if (c < G_N_ELEMENTS(entities) && entities[c])
        return entities[c];
    return c < 0x20 || (c >= 0x7F && c < 0xA0) || c == 0xFFFE || c == 0xFFFF ? "\uFFFD" : NULL;
}

void bib_append_xml(GString *out, const char *utf8, size_t length)
{
    const char *plain = utf8;
    const char *end = utf8 + length;

    for (const char *at = utf8; at < end; at = g_utf8_next_char(at)) {
        const char *replacement = xml_replacement(g_utf8_get_char(at));

        if (replacement) {
            g_string_append_len(out, plain, at - plain);
            g_string_append(out, replacement);
            plain = g_utf8_next_char(at);
        }
    }
    g_string_append_len(out, plain, end - plain);
}

void bib_append_number(GString *out, double number, unsigned decimals)
{
    static const double powers[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};
    uint64_t units = (uint64_t)fmin(fabs(number) * powers[decimals] + 0.5, 1e18);
    bool negative = number < 0 && units;
    char digits[32];
    char *first = digits + sizeof digits;

    for (; decimals && units % 10 == 0; decimals--)
        units /= 10;
    for (unsigned place = 0; units || place <= decimals; place++, units /= 10) {
        if (place && place == decimals)
            *--first = '.';
        *--first = (char)('0' + units % 10);
    }
    if (negative)
        *--first = '-';
    g_string_append_len(out, first, digits + sizeof digits - first);
}
