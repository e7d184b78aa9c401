/* Writes the MARC-8 tables as C, by asking YAZ what each code means. It runs at build time, so that
 * the library need not load YAZ. */
#include "charset/sets/sets.h"

#include <glib.h>
#include <stdio.h>
#include <yaz/yaz-iconv.h>

/* The escape that brings in each set, in the order of bib_set, and the half that it lands in. */
static const struct {
    const char *escape;
    unsigned half;
} sets[BIB_SET_EACC - BIB_SET_ANSEL] = {
    {"", 0x80},    {"\033b", 0},     {"\033p", 0},  {"\033(S", 0}, {"\033g", 0},
    {"\033(N", 0}, {"\033)Q", 0x80}, {"\033(2", 0}, {"\033(3", 0}, {"\033)4", 0x80},
};

/* YAZ joins the halves of a tie, and so will not name them. */
static const bib_mapping halves[] = {
    {0xEB, 0xFE20}, {0xEC, 0xFE21}, {0xFA, 0xFE22}, {0xFB, 0xFE23}};

/* A space follows the code, for a mark to land on. Returns 0 for a code that is not assigned. */
static gunichar ask(yaz_iconv_t yaz, const char *code, bool *nonspacing)
{
    g_autofree char *question = g_strconcat(code, "\033(B ", NULL);
    char answer[32] = "";
    char *in = question;
    char *out = answer;
    size_t in_left = strlen(question);
    size_t out_left = sizeof answer - 1;

    yaz_iconv(yaz, NULL, NULL, NULL, NULL);
    yaz_iconv(yaz, &in, &in_left, &out, &out_left);
    yaz_iconv(yaz, NULL, NULL, &out, &out_left);
    if (g_utf8_strlen(answer, -1) != 2)
        return 0;
    *nonspacing = answer[0] == ' ';
    return g_utf8_get_char(answer + *nonspacing);
}

static void write_set(yaz_iconv_t yaz, size_t set)
{
    puts("{");
    for (unsigned position = BIB_FIRST_POSITION; position <= BIB_LAST_POSITION; position++) {
        unsigned byte = position | sets[set].half;
        g_autofree char *code = g_strdup_printf("%s%c", sets[set].escape, byte);
        bool nonspacing = false;
        gunichar code_point = ask(yaz, code, &nonspacing);

        for (size_t i = 0; set == 0 && i < G_N_ELEMENTS(halves); i++)
            if (halves[i].from == byte) {
                code_point = halves[i].to;
                nonspacing = true;
            }
        printf("{.code_point = 0x%04X, .nonspacing = %d},\n", code_point, nonspacing);
    }
    puts("},");
}

static gint compare(gconstpointer one, gconstpointer other)
{
    return (gint)((const bib_mapping *)one)->from - (gint)((const bib_mapping *)other)->from;
}

/* Of several codes for one character, the first is kept. */
static void write_mappings(const char *name, GArray *mappings)
{
    const bib_mapping *items = (const bib_mapping *)(void *)mappings->data;

    g_array_sort(mappings, compare);
    printf("const bib_mapping %s[] = {\n", name);
    for (guint i = 0; i < mappings->len; i++)
        if (i == 0 || items[i].from != items[i - 1].from)
            printf("{0x%X, 0x%X},\n", items[i].from, items[i].to);
    printf("};\nconst size_t %s_count = sizeof %s / sizeof *%s;\n", name, name, name);
}

static bool write_eacc(yaz_iconv_t yaz)
{
    g_autoptr(GArray) forward = g_array_new(FALSE, FALSE, sizeof(bib_mapping));
    g_autoptr(GArray) backward = g_array_new(FALSE, FALSE, sizeof(bib_mapping));

    for (uint32_t code = 0x212020; code <= 0x7E7E7E; code++) {
        char bytes[] = {'\033', '$', '1', (char)(code >> 16), (char)(code >> 8), (char)code, 0};
        bool nonspacing = false;
        gunichar code_point = g_ascii_isprint(bytes[4]) && g_ascii_isprint(bytes[5])
                                  ? ask(yaz, bytes, &nonspacing)
                                  : 0;
        if (code_point && !nonspacing) {
            g_array_append_vals(forward, &(bib_mapping){code, code_point}, 1);
            g_array_append_vals(backward, &(bib_mapping){code_point, code}, 1);
        }
    }
    write_mappings("bib_eacc_to_unicode", forward);
    write_mappings("bib_unicode_to_eacc", backward);
    return forward->len > 0;
}

int main(void)
{
    yaz_iconv_t yaz = yaz_iconv_open("UTF-8", "MARC8");

    if (!yaz) {
        fputs("this YAZ does not know MARC-8\n", stderr);
        return 1;
    }
    puts("#include \"charset/sets/sets.h\"");
    puts("const bib_character bib_marc8[][BIB_POSITION_COUNT] = {");
    for (size_t set = 0; set < G_N_ELEMENTS(sets); set++)
        write_set(yaz, set);
    puts("};");

    bool written = write_eacc(yaz) && !fflush(stdout);
    yaz_iconv_close(yaz);
    return !written;
}
