/* Which bases take which marks. */
#include "check/inspect/inspect.h"

#include "charset/tables.h"
#include "check/cluster.h"
#include "check/wording.h"

#include <string.h>

enum {
    GRAVE = 0x300,
    ACUTE = 0x301,
    DIAERESIS = 0x308,
    SMOOTH = 0x313,
    ROUGH = 0x314,
    PERISPOMENI = 0x342,
    IOTA = 0x345,
    DOTTED_CIRCLE = 0x25CC,
};

/* A table ends with a row of zeros. */
typedef struct {
    uint32_t mark;
    const char *bases; /* in lower case */
} mark_bases;

static const mark_bases greek_letters[] = {
    {GRAVE, "αεηιουω"},  {ACUTE, "αεηιουω"},     {DIAERESIS, "ιυ"}, {SMOOTH, "αεηιουωρ"},
    {ROUGH, "αεηιουωρ"}, {PERISPOMENI, "αηιυω"}, {IOTA, "αηω"},     {0},
};

/* The consonants that take a mark in some spelling or romanisation, though Unicode composes no
 * letter of the two. A mark that is not listed goes on any letter. */
static const mark_bases latin_consonants[] = {
    {GRAVE, "cfglmrt"},  {ACUTE, "bdfjtvx"}, {0x302, "dklmn"}, {0x306, "hjmnz"},
    {DIAERESIS, "cnsz"}, {0x309, ""},        {0x30A, "lr"},    {0x30B, ""},
    {0x31B, ""},         {0x327, "mpxz"},    {0x328, ""},      {0},
};

static const char *bases_of(const mark_bases *table, uint32_t mark)
{
    while (table->mark && table->mark != mark)
        table++;
    return table->bases;
}

static bool is_among(const char *letters, uint32_t base)
{
    return g_utf8_strchr(letters, -1, g_unichar_tolower(base)) != NULL;
}

static bool composes(uint32_t base, uint32_t mark)
{
    gunichar composed;

    return g_unichar_compose(g_unichar_tolower(base), mark, &composed);
}

static bool breaks_greek_rule(const bib_span *cluster, const bib_parts *parts, size_t index)
{
    uint32_t base = parts->code_points[0];
    uint32_t mark = parts->code_points[index];
    const char *bases = bases_of(greek_letters, mark);

    if (!bib_is_greek(base))
        return mark == PERISPOMENI || mark == IOTA ||
               (index == 1 && cluster->mark_set == BIB_SET_ISO5428);

    bool is_breathing = mark == SMOOTH || mark == ROUGH;
    bool is_accent = mark == GRAVE || mark == ACUTE || mark == PERISPOMENI;
    uint32_t before = parts->code_points[index - 1];
    return (bases && !is_among(bases, base)) ||
           (is_breathing && (before == SMOOTH || before == ROUGH)) ||
           (is_accent && (before == GRAVE || before == ACUTE || before == PERISPOMENI));
}

static bool is_unlikely(uint32_t base, uint32_t mark)
{
    bool is_diacritic = mark >= GRAVE && mark < 0x370 && g_unichar_combining_class(mark) > 1;
    const char *consonants = bases_of(latin_consonants, mark);

    if (!is_diacritic || base == DOTTED_CIRCLE || composes(base, mark))
        return false;
    if (!g_unichar_isalpha(base))
        return base < 0x80 || g_unichar_type(base) != G_UNICODE_MATH_SYMBOL;
    return consonants && is_among("bcdfghjklmnpqrstvwxz", base) && !is_among(consonants, base);
}

static bool is_repeat(const bib_parts *parts, size_t index)
{
    for (size_t i = 1; i < index; i++)
        if (parts->code_points[i] == parts->code_points[index])
            return true;
    return false;
}

static bib_code judge_mark(const bib_span *cluster, const bib_parts *parts, size_t index)
{
    if (is_repeat(parts, index))
        return BIB_CODE_DOUBLED_MARK;
    if (cluster->flags & (BIB_CLUSTER_MATHS | BIB_CLUSTER_DAMAGED))
        return BIB_CODE_COUNT;
    if (breaks_greek_rule(cluster, parts, index))
        return BIB_CODE_GREEK_MARK;
    return is_unlikely(parts->code_points[0], parts->code_points[index]) ? BIB_CODE_UNLIKELY_BASE
                                                                         : BIB_CODE_COUNT;
}

void bib_inspect_marks(bib_findings *findings, const bib_record *record, const bib_span *cluster)
{
    bib_parts parts;

    bib_take_apart(&record->text, cluster, &parts);
    for (size_t i = 1; i < parts.count; i++) {
        bib_code code = judge_mark(cluster, &parts, i);

        if (code == BIB_CODE_COUNT)
            continue;

        bib_site site = bib_cluster_site(record, cluster);
        bib_find_in(findings, code, site, "%s%s on %s in “%s”",
                    bib_name_character(parts.code_points[i]).text,
                    code == BIB_CODE_DOUBLED_MARK ? " more than once" : "",
                    bib_name_character(parts.code_points[0]).text, bib_quote_site(site).text);
        return;
    }
}
