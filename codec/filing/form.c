#include "filing/form.h"

#include "text/views.h"

#include <string.h>

/* Every ICU collation puts these in this order, before all letters and digits. */
#define END_OF_PART "\xEF\xBF\xBE" /* U+FFFE */
enum { END_OF_GROUP = '\t', END_OF_WORD = ' ' };

/* U+034F keeps a collation from reading the dots after it as an umlaut. */
#define TREMA "\u034F\u0308"

typedef enum { LETTER, DIGIT, BREAK, SYMBOL, IGNORED } filing_value;

static filing_value value_of(gunichar c)
{
    if (c < 0x80 && g_ascii_isalnum(c))
        return g_ascii_isdigit(c) ? DIGIT : LETTER;
    if (c == '/' || c == ',' || c == '.' || g_unichar_isspace(c))
        return BREAK;
    /* The ayn, alif and soft signs of romanisation are letters to Unicode, but not in filing. */
    if (c >= 0x02B9 && c <= 0x02FF)
        return IGNORED;

    switch (g_unichar_type(c)) {
    case G_UNICODE_DASH_PUNCTUATION:
        return BREAK;
    case G_UNICODE_DECIMAL_NUMBER:
        return DIGIT;
    case G_UNICODE_CURRENCY_SYMBOL:
    case G_UNICODE_MATH_SYMBOL:
    case G_UNICODE_OTHER_SYMBOL:
        return SYMBOL;
    default:
        return g_unichar_isalnum(c) ? LETTER : IGNORED;
    }
}

static bool is_dash(const char *bytes, size_t length)
{
    return length > 1 && g_unichar_type(g_utf8_get_char(bytes)) == G_UNICODE_DASH_PUNCTUATION;
}

static void put(bib_letters *out, const char *bytes, size_t length)
{
    memcpy(bib_array_reserve(out, length) + out->count, bytes, length);
    out->count += length;
}

static void put_trema(bib_letters *out, const char *bytes, size_t length)
{
    g_autofree char *parts = g_utf8_normalize(bytes, (gssize)length, G_NORMALIZE_NFD);
    const char *dots = strstr(parts, "\u0308");
    const char *rest = dots ? dots + strlen("\u0308") : "";

    put(out, parts, dots ? (size_t)(dots - parts) : strlen(parts));
    put(out, TREMA, strlen(TREMA));
    put(out, rest, strlen(rest));
}

typedef struct {
    bib_letters *out, *symbols;
    bib_file_as manner;
    filing_value last; /* of the last cluster written; IGNORED before the first */
    int last_level;
    char gap; /* the strongest end seen since then, or '\0' */
    bool interrupted;
    bool whole_number; /* in a class mark, the number after its first letters */
    bool has_digits;
} spelling;

/* In a class mark, only the number of "QA76" has a value. Other digits are decimal places, and
 * each group of letters, as in "QA76.7 .C15", begins a new comparison. */
static char gap_in_class(spelling *spell, filing_value value)
{
    if (value == LETTER) {
        spell->whole_number = !spell->has_digits;
        return spell->last == DIGIT || spell->gap ? END_OF_GROUP : '\0';
    }
    spell->whole_number &= !(spell->has_digits && spell->interrupted);
    spell->has_digits = true;
    return spell->whole_number ? '\0' : END_OF_WORD;
}

static char gap_before(spelling *spell, filing_value value, int level)
{
    if (spell->manner & BIB_FILE_AS_CLASS)
        return gap_in_class(spell, value);
    if (spell->gap == END_OF_GROUP)
        return END_OF_GROUP;
    /* "2:3" and "2³" are not 23. */
    if (value == DIGIT && spell->last == DIGIT)
        return spell->interrupted || level != spell->last_level ? END_OF_WORD : '\0';
    return (char)(spell->manner & BIB_FILE_AS_LETTERS ? '\0' : spell->gap);
}

static void spell_cluster(spelling *spell, const char *bytes, size_t length, const bib_span *span)
{
    filing_value value = value_of(length == 1 ? (guchar)*bytes : g_utf8_get_char(bytes));

    if (value == LETTER || value == DIGIT) {
        char gap = gap_before(spell, value, span->level);

        if (gap && spell->last != IGNORED)
            *bib_array_push(spell->out) = gap;
        if (span->flags & BIB_CLUSTER_TREMA)
            put_trema(spell->out, bytes, length);
        else
            put(spell->out, bytes, length);
        spell->last = value;
        spell->last_level = (int)span->level;
        spell->gap = '\0';
        spell->interrupted = false;
        return;
    }

    spell->interrupted = true;
    if (value == SYMBOL) {
        put(spell->symbols, bytes, length);
    } else if (*bytes == ',' && spell->manner & BIB_FILE_AS_NAME) {
        spell->gap = END_OF_GROUP;
        spell->manner &= ~(unsigned)BIB_FILE_AS_NAME;
    } else if (spell->manner & BIB_FILE_AS_SUBJECT && spell->gap && is_dash(bytes, length)) {
        spell->gap = END_OF_GROUP;
    } else if (value == BREAK && !spell->gap) {
        spell->gap = END_OF_WORD;
    }
}

static void spell_text(bib_letters *out, bib_letters *symbols, const bib_text *text,
                       bib_file_as manner)
{
    spelling spell = {.out = out, .symbols = symbols, .manner = manner, .last = IGNORED};

    for (size_t i = 0; i < text->spans.count; i++) {
        const bib_span *span = &text->spans.items[i];
        size_t step = span->kind == BIB_SPAN_ASCII ? 1 : span->length;

        for (size_t at = 0; at < span->length; at += step)
            spell_cluster(&spell, bib_span_bytes(text, span) + at, step, span);
    }
}

void bib_form_append(bib_form *form, bib_slice part, bib_file_as manner)
{
    bib_text_reset(&form->view);
    bib_text_reset(&form->secondary);
    bib_view_filing(&form->view, &form->secondary, part);

    spell_text(&form->ties, &form->ties, &form->secondary, BIB_FILE_AS_WORDS);
    *bib_array_push(&form->ties) = END_OF_GROUP;
    spell_text(&form->words, &form->ties, &form->view, manner);
    put(&form->words, END_OF_PART, strlen(END_OF_PART));
    put(&form->ties, END_OF_PART, strlen(END_OF_PART));
}

void bib_form_append_number(bib_form *form, unsigned number)
{
    char digits[16];

    put(&form->words, digits, (size_t)g_snprintf(digits, sizeof digits, "%u" END_OF_PART, number));
}

void bib_form_clear(bib_form *form)
{
    bib_array_clear(&form->words);
    bib_array_clear(&form->ties);
    bib_text_clear(&form->view);
    bib_text_clear(&form->secondary);
}
