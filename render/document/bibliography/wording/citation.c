#include "citation.h"

#include "casing.h"
#include "entry/punctuation.h"
#include "names.h"
#include "parts.h"

#include <string.h>

static bool has(const bib_entry *entry, bib_element_kind kind)
{
    return bib_entry_next(entry, kind, NULL) != NULL;
}

static unsigned traits_of(const bib_entry *entry)
{
    unsigned traits = (has(entry, BIB_ELEMENT_VOLUME) ? BIB_HAS_VOLUME : 0) |
                      (has(entry, BIB_ELEMENT_SERIES) ? BIB_HAS_SERIES : 0) |
                      (bib_count_names(entry, bib_leading_role(entry)) ? BIB_HAS_NAMES : 0);

    if (entry->kind != BIB_ENTRY_ARTICLE)
        return traits | BIB_IS_WHOLE;
    if (has(entry, BIB_ELEMENT_PUBLISHER) && !has(entry, BIB_ELEMENT_ISSUE) &&
        !(traits & BIB_HAS_VOLUME))
        return traits | BIB_IS_CHAPTER;
    return traits | BIB_IS_ARTICLE;
}

static bool is_english(const bib_entry *entry)
{
    const char *language = *entry->language ? entry->language : entry->cataloguing_language;

    return !*language || !strcmp(language, "eng");
}

typedef struct {
    bib_formatter *formatter;
    const bib_entry *entry;
    bib_text *out;
    const char *pending; /* the full stop of a part that was missing */
    bool bracketed;
} citation;

static void close_bracket(citation *cite)
{
    if (cite->bracketed)
        bib_text_append_string(cite->out, ")");
    cite->bracketed = false;
}

/* Returns whether a sentence begins. */
static bool append_delimiter(citation *cite, const bib_style_rule *rule)
{
    const char *delimiter = cite->pending && *rule->before != '.' ? cite->pending : rule->before;

    if (!(rule->treatment & BIB_SET_BRACKETED))
        close_bracket(cite);
    else if (!cite->bracketed)
        delimiter = " (";
    cite->bracketed = rule->treatment & BIB_SET_BRACKETED;
    cite->pending = NULL;

    if (!bib_text_length(cite->out))
        return true;
    if (!strcmp(delimiter, BIB_AREA_SEPARATOR)) {
        bib_punctuate(cite->out, 0, delimiter, (bib_slice){0}, BIB_MARKS_FORCED);
        return true;
    }
    if (*delimiter == '.')
        bib_append_stop(cite->out);
    bib_text_append_string(cite->out, delimiter + (*delimiter == '.'));
    return *delimiter == '.';
}

/* Remembers the names that lead this entry. Returns whether they led the last one too. */
static bool repeats_names(bib_formatter *formatter)
{
    bib_text *previous = &formatter->previous_names;
    const bib_text *names = &formatter->part;

    if (bib_slices_equal(bib_text_all(previous), bib_text_all(names)))
        return true;
    bib_text_reset(previous);
    bib_text_append_slice(previous, bib_text_all(names));
    return false;
}

static void append_part(citation *cite, const bib_style_rule *rule)
{
    bib_formatter *formatter = cite->formatter;
    bool leads = rule->part == BIB_PART_AUTHORS || rule->part == BIB_PART_LEADING_EDITORS;
    bib_casing casing = BIB_CASE_KEPT;

    if (leads && formatter->style->repeat && repeats_names(formatter)) {
        bib_text_append_string(cite->out, formatter->style->repeat);
        return;
    }
    if (rule->treatment & BIB_SET_TITLE_CASE && is_english(cite->entry))
        casing = BIB_CASE_TITLE;
    else if (rule->treatment & BIB_SET_SENTENCE_CASE)
        casing = BIB_CASE_SENTENCE;

    cite->out->emphasis = (rule->treatment & BIB_SET_ITALIC ? BIB_EMPHASIS_ITALIC : 0) |
                          (rule->treatment & BIB_SET_SMALL_CAPS ? BIB_EMPHASIS_SMALL_CAPS : 0);
    bib_append_recased(cite->out, bib_text_all(&formatter->part), casing);
    cite->out->emphasis = BIB_EMPHASIS_NONE;
}

static void append_formed(citation *cite, const bib_style_rule *rule, const char *form,
                          bool capital)
{
    char prefix[32];
    size_t length = strcspn(form, "%");

    g_strlcpy(prefix, form, MIN(length + 1, sizeof prefix));
    if (capital)
        *prefix = g_ascii_toupper(*prefix);
    bib_text_append_string(cite->out, rule->treatment & BIB_SET_QUOTED ? "“" : prefix);
    append_part(cite, rule);
    if (rule->treatment & BIB_SET_QUOTED) {
        bib_append_stop(cite->out);
        bib_text_append_string(cite->out, "”");
    }
    bib_text_append_string(cite->out, form + length + 1);
}

/* Returns whether the entry has the rule's part. */
static bool apply(citation *cite, const bib_style_rule *rule)
{
    bool plural = bib_word_part(cite->formatter, cite->entry, rule->part);
    const char *form = plural && rule->plural ? rule->plural : rule->form;

    if (!bib_text_length(&cite->formatter->part)) {
        if (*rule->before == '.')
            cite->pending = rule->before;
        return false;
    }

    bool opens = append_delimiter(cite, rule);
    append_formed(cite, rule, form ? bib_style_phrase(cite->formatter, form) : "%",
                  opens && rule->treatment & BIB_SET_CAPITAL);
    return true;
}

void bib_format_entry(bib_formatter *formatter, const bib_entry *entry, bib_text *out)
{
    citation cite = {.formatter = formatter, .entry = entry, .out = out};
    unsigned traits = traits_of(entry);
    bool open = false;

    bib_text_reset(out);
    if (!(traits & BIB_HAS_NAMES))
        bib_text_reset(&formatter->previous_names);
    for (const bib_style_rule *rule = formatter->style->rules; rule->part; rule++)
        if ((!rule->only || rule->only & traits) && !(rule->unless & traits) && apply(&cite, rule))
            open = rule->treatment & BIB_SET_OPEN;
    close_bracket(&cite);
    if (!open)
        bib_append_stop(out);
}

void bib_formatter_clear(bib_formatter *formatter)
{
    bib_text_clear(&formatter->previous_names);
    bib_text_clear(&formatter->part);
    bib_text_clear(&formatter->shown);
}
