#include "terms.h"

#include "entry/punctuation.h"
#include "text/views.h"

/* A keyword's context goes no farther, in bytes, so that the index grows linearly. */
enum { MOST_CONTEXT = 400 };

static bib_slice year_of(const bib_entry *entry, bib_text *storage)
{
    char digits[16];

    g_snprintf(digits, sizeof digits, "%d", entry->year);
    bib_text_reset(storage);
    bib_text_append_string(storage, entry->year ? digits : "");
    return bib_text_all(storage);
}

bib_slice bib_class_of(const bib_entry *entry)
{
    bib_slice mark = bib_entry_find(entry, BIB_ELEMENT_CLASS);

    return bib_slice_length(mark) ? mark : bib_entry_find(entry, BIB_ELEMENT_CALL_NUMBER);
}

bib_slice bib_short_name(bib_slice heading)
{
    static const char *const additions[] = {",", " (", " <", " / ", " – "};

    for (size_t i = 0; i < G_N_ELEMENTS(additions); i++)
        heading = bib_slice_before(heading, additions[i]);
    return heading;
}

/* "QA" of QA76.73, or "510" of 510.12. */
static bib_slice main_class(bib_slice mark)
{
    bib_slice part = {mark.text, mark.start, mark.start};
    bool numeric = false;
    bib_span cluster;

    for (bib_cursor at = bib_cursor_new(mark); bib_next_cluster(&at, &cluster);) {
        gunichar c = g_utf8_get_char(bib_span_bytes(mark.text, &cluster));

        if (!bib_slice_length(part)) {
            numeric = g_unichar_isdigit(c);
            part.start = g_unichar_isalnum(c) ? cluster.start : at.position;
        } else if (numeric ? !g_unichar_isdigit(c) || bib_slice_length(part) >= 3
                           : !g_unichar_isalpha(c)) {
            break;
        }
        part.end = at.position;
    }
    return part;
}

void bib_post_section(bib_index *index, bib_sections sections, const bib_entry *entry,
                      size_t number)
{
    bib_text year = {0};
    bib_term term = {0};

    if (sections == BIB_SECTIONS_YEAR)
        term.heading = year_of(entry, &year);
    else if (sections == BIB_SECTIONS_CLASS)
        term.heading = main_class(bib_class_of(entry));
    else
        term.heading = bib_slice_before(bib_entry_find(entry, BIB_ELEMENT_SUBJECT), " – ");
    bib_index_post(index, &term,
                   sections == BIB_SECTIONS_CLASS ? BIB_FILE_AS_CLASS : BIB_FILE_AS_WORDS, number);
    bib_text_clear(&year);
}

typedef struct index_source index_source;

struct index_source {
    void (*post)(bib_index *index, const index_source *source, bib_slice text, size_t number);
    uint64_t elements;
    bib_file_as manner;
    bool refers; /* a permuted heading says "see", instead of giving the numbers */
};

static void post_heading(bib_index *index, const index_source *source, bib_slice text,
                         size_t number)
{
    bib_text permuted = {0};

    bib_index_post(index, &(bib_term){.heading = text}, source->manner, number);
    for (size_t i = 0; bib_view_permutation(&permuted, text, i); i++) {
        bib_term term = {.heading = bib_text_all(&permuted), .is_reference = source->refers};

        if (source->refers)
            term.after = text;
        bib_index_post(index, &term, source->manner, number);
        bib_text_reset(&permuted);
    }
    bib_text_clear(&permuted);
}

static uint32_t boundary_near(bib_slice text, int64_t position)
{
    if (position <= text.start || position >= text.end)
        return position <= text.start ? text.start : text.end;
    return bib_text_cluster_at(text.text, (uint32_t)position).start;
}

/* The display view closes up the gaps at the ends of what it is given, so a context is shown
 * together with its keyword, which is then cut off again. */
static bib_slice show_context(bib_text *out, bib_slice context, bib_slice keyword, bool drop)
{
    bib_slice both = {keyword.text, MIN(context.start, keyword.start),
                      MAX(context.end, keyword.end)};

    bib_text_reset(out);
    bib_view_display(out, keyword, drop);

    uint32_t length = bib_text_length(out);
    bib_text_reset(out);
    bib_view_display(out, both, drop);
    length = MIN(length, bib_text_length(out));
    return context.start < keyword.start ? (bib_slice){out, 0, bib_text_length(out) - length}
                                         : (bib_slice){out, length, bib_text_length(out)};
}

/* The context of a keyword in a title stops short of the statement of responsibility. */
static void post_keywords(bib_index *index, const index_source *source, bib_slice text,
                          size_t number)
{
    bib_text before = {0};
    bib_text after = {0};
    bib_slice rest = text;

    for (bib_slice keyword; bib_next_keyword(&rest, &keyword);) {
        bib_slice lead = {text.text, boundary_near(text, (int64_t)keyword.start - MOST_CONTEXT),
                          keyword.start};
        bib_slice tail = {text.text, keyword.end,
                          boundary_near(text, (int64_t)keyword.end + MOST_CONTEXT)};
        bib_term term = {.heading = keyword};

        term.before = show_context(&before, lead, keyword, index->drop_annotations);
        term.after =
            show_context(&after, bib_slice_before(tail, " / "), keyword, index->drop_annotations);
        term.after.end = MAX(term.after.start, bib_trim_stop(term.after).end);
        bib_index_post(index, &term, source->manner, number);
    }
    bib_text_clear(&before);
    bib_text_clear(&after);
}

#define ONE(kind) BIB_ELEMENT_BIT(BIB_ELEMENT_##kind)

static const index_source sources[] = {
    [BIB_INDEX_NAMES] = {post_heading, ONE(HEADING) | ONE(ADDED_NAME), BIB_FILE_AS_NAME, true},
    [BIB_INDEX_TITLES] = {post_heading, ONE(TITLE) | ONE(ADDED_TITLE), BIB_FILE_AS_WORDS, false},
    [BIB_INDEX_SUBJECTS] = {post_heading, ONE(SUBJECT), BIB_FILE_AS_SUBJECT, true},
    /* The facts only repeat what the areas and tracings say. */
    [BIB_INDEX_KEYWORDS] = {post_keywords, ONE(TITLE) - 1, BIB_FILE_AS_WORDS, false},
};

uint64_t bib_index_elements(bib_index_kind kind)
{
    return sources[kind].elements;
}

/* A main heading may be a uniform title instead of a name. */
static bib_element_kind indexed_as(const bib_entry *entry, const bib_element *element)
{
    return element->kind == BIB_ELEMENT_HEADING && entry->heading_is_title ? BIB_ELEMENT_ADDED_TITLE
                                                                           : element->kind;
}

void bib_post_terms(bib_index *index, bib_index_kind kind, const bib_entry *entry, size_t number)
{
    const index_source *source = &sources[kind];

    for (size_t i = 0; i < entry->elements.count; i++) {
        const bib_element *element = &entry->elements.items[i];

        if (!(source->elements & BIB_ELEMENT_BIT(indexed_as(entry, element))))
            continue;
        source->post(index, source, bib_entry_slice(entry, element->text), number);
        if (element->original.end > element->original.start)
            source->post(index, source, bib_entry_slice(entry, element->original), number);
    }
}
