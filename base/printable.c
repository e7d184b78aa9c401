#include "printable.h"

#include <stdbool.h>
#include <string.h>

static bool steers_terminal(gunichar c)
{
    return g_unichar_iscntrl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

void bib_append_printable(GString *out, const char *bytes, size_t length)
{
    for (const char *end = bytes + length; bytes < end;) {
        gunichar c = (guchar)*bytes;

        if (c >= 0x80)
            c = g_utf8_get_char_validated(bytes, end - bytes);
        if (!g_unichar_validate(c)) {
            g_string_append_printf(out, "\\x%02X", (guchar)*bytes++);
            continue;
        }
        if (steers_terminal(c))
            g_string_append_printf(out, "<U+%04X>", c);
        else
            g_string_append_unichar(out, c);
        bytes = g_utf8_next_char(bytes);
    }
}

char *bib_printable_format(const char *format, va_list arguments)
{
    g_autofree char *raw = g_strdup_vprintf(format, arguments);
    size_t length = strlen(raw);
    GString *out = g_string_sized_new(length);

    bib_append_printable(out, raw, length);
    return g_string_free(out, FALSE);
}
