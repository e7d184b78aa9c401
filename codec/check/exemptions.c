#include "check/exemptions.h"

#include "failure.h"

#include <string.h>

enum { TAG_LENGTH = 3 };

static bool parse_tag(const char *word, bib_tag_pattern *pattern)
{
    for (size_t i = 0; i < TAG_LENGTH; i++) {
        if (!g_ascii_isalnum(word[i]))
            return false;
        pattern->tag[i] = g_ascii_toupper(word[i]);
    }

    const char *code = word + TAG_LENGTH + (word[TAG_LENGTH] == '$');
    pattern->subfield = *code;
    return !word[TAG_LENGTH] || (strlen(code) == 1 && word[TAG_LENGTH] == '$');
}

bool bib_exempt_tags(void *exemptions, const char *list, bib_error **error)
{
    bib_exemptions *self = exemptions;
    g_auto(GStrv) words = g_strsplit(list, ",", -1);
    size_t before = self->tags.count;

    for (char **word = words; *word; word++) {
        bib_tag_pattern pattern = {0};

        if (!parse_tag(g_strstrip(*word), &pattern)) {
            self->tags.count = before;
            return bib_fail(error, BIB_STATUS_INVALID,
                            "ignore-tags cannot take \"%s\": it takes a list such as 005,9XX,856$u",
                            *word);
        }
        *bib_array_push(&self->tags) = pattern;
    }
    return true;
}

static bib_code code_named(const char *name)
{
    bib_code code = 0;

    while (code < BIB_CODE_COUNT && g_ascii_strcasecmp(name, bib_code_describe(code)->name))
        code++;
    return code;
}

bool bib_exempt_codes(void *exemptions, const char *list, bib_error **error)
{
    bib_exemptions *self = exemptions;
    g_auto(GStrv) words = g_strsplit(list, ",", -1);

    for (char **word = words; *word; word++)
        if (code_named(g_strstrip(*word)) == BIB_CODE_COUNT)
            return bib_fail(error, BIB_STATUS_INVALID,
                            "ignore-codes cannot take \"%s\": it takes the codes that a report "
                            "shows, such as trema-lost",
                            *word);
    for (char **word = words; *word; word++)
        self->codes[code_named(*word)] = true;
    return true;
}

static bool matches(const bib_tag_pattern *pattern, const bib_place *place)
{
    for (size_t i = 0; i < TAG_LENGTH; i++)
        if (pattern->tag[i] != 'X' && pattern->tag[i] != g_ascii_toupper(place->field[i]))
            return false;
    return !pattern->subfield || pattern->subfield == *place->subfield;
}

bool bib_is_exempt(const bib_exemptions *exemptions, const bib_diagnostic *diagnostic)
{
    for (size_t i = 0; *diagnostic->place.field && i < exemptions->tags.count; i++)
        if (matches(&exemptions->tags.items[i], &diagnostic->place))
            return true;
    return exemptions->codes[diagnostic->code];
}

void bib_exemptions_clear(bib_exemptions *exemptions)
{
    bib_array_clear(&exemptions->tags);
}
