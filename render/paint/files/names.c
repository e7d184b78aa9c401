#include "paint/files/names.h"

#include "failure.h"

#include <string.h>

enum {
    LONGEST_ID = 100,     /* bytes, which leaves room in a name of 255 */
    NUMBERS_A_BLOCK = 64, /* that share an entry in the table of uses */
};

static const struct {
    const char *spelling;
    bib_name_field field;
} fields[] = {{"{n}", BIB_FIELD_NUMBER}, {"{id}", BIB_FIELD_ID}, {"{page}", BIB_FIELD_PAGE}};

static bib_name_field field_at(const char *text)
{
    for (size_t i = 0; *text == '{' && i < G_N_ELEMENTS(fields); i++)
        if (g_str_has_prefix(text, fields[i].spelling))
            return fields[i].field;
    return 0;
}

static bool is_word_in_braces(const char *text)
{
    size_t length = 1;

    while (g_ascii_isalpha(text[length]))
        length++;
    return length > 1 && text[length] == '}';
}

bool bib_names_init(bib_names *names, const char *pattern, bib_error **error)
{
    const char *dot = strrchr(pattern, '.');
    const char *ending = dot && !strpbrk(dot, "/{") ? dot : strchr(pattern, '\0');

    *names = (bib_names){g_strndup(pattern, (size_t)(ending - pattern)), g_strdup(ending), 0,
                         g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free)};
    for (const char *brace = pattern; (brace = strchr(brace, '{')); brace++) {
        if (!field_at(brace) && is_word_in_braces(brace))
            return bib_fail(error, BIB_STATUS_INVALID,
                            "%s: a name may hold {n}, {id} or {page}, but not %.*s}", pattern,
                            (int)strcspn(brace, "}"), brace);
        names->fields |= field_at(brace);
    }
    return true;
}

void bib_names_clear(bib_names *names)
{
    g_free(names->stem);
    g_free(names->ending);
    g_clear_pointer(&names->uses, g_hash_table_unref);
}

static void append_number(GString *path, size_t number)
{
    g_string_append_printf(path, "%06zu", number);
}

/* Leaves nothing that a file system or a shell gives a meaning, and no hidden file. */
static void append_id(GString *path, const char *id, size_t number)
{
    g_autofree char *valid = g_strstrip(g_utf8_make_valid(id ? id : "", -1));

    if (!*valid)
        append_number(path, number);
    for (const char *at = valid; *at && at - valid < LONGEST_ID; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        bool is_inner = at > valid && at[1];

        g_string_append_unichar(
            path, g_unichar_isalnum(c) || (is_inner && (c == '-' || c == '.')) ? c : '_');
    }
}

static void expand(const bib_names *names, bib_page_name name, size_t page, GString *path)
{
    g_string_truncate(path, 0);
    for (const char *at = names->stem; *at; at++) {
        bib_name_field field = field_at(at);

        if (field == BIB_FIELD_ID)
            append_id(path, name.id, name.record);
        else if (field)
            append_number(path, field == BIB_FIELD_PAGE ? page : name.record);
        else
            g_string_append_c(path, *at);
        if (field)
            at = strchr(at, '}');
    }
    if (name.part)
        g_string_append_printf(path, "-%zu", name.part + 1);
}

/* Takes `key`. */
static uint32_t *counters(bib_names *names, char *key, size_t count)
{
    uint32_t *found = g_hash_table_lookup(names->uses, key);

    if (found) {
        g_free(key);
        return found;
    }
    found = g_new0(uint32_t, count);
    g_hash_table_insert(names->uses, key, found);
    return found;
}

/* How often the name has come up, this time included. Case does not count, since it does not on
 * all file systems. */
static uint32_t count_use(bib_names *names, bib_page_name name, const GString *path)
{
    if (names->fields & BIB_FIELD_ID)
        return ++*counters(names, g_ascii_strdown(path->str, -1), 1);

    char *key = g_strdup_printf("%zu %zu", name.record / NUMBERS_A_BLOCK, name.part);
    return ++counters(names, key, NUMBERS_A_BLOCK)[name.record % NUMBERS_A_BLOCK];
}

void bib_names_next(bib_names *names, bib_page_name name, size_t page, GString *path)
{
    bool by_page = names->fields & BIB_FIELD_PAGE || (names->fields && !name.record);

    name.record = name.record ? name.record : page;
    name.part = by_page ? 0 : name.part;
    expand(names, name, page, path);

    /* No id holds a tilde, so this name cannot be another record's. */
    uint32_t use = by_page && !(names->fields & BIB_FIELD_ID) ? 1 : count_use(names, name, path);
    if (use > 1)
        g_string_append_printf(path, "~%u", use);
    g_string_append(path, names->ending);
}
