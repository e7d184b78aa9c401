#include "layout/breaking/compounds.h"

#include <string.h>

enum { MOST_LETTERS = 64, MOST_DIGITS = 1 << 24 };

/* Node 0 is the root, and so stands for none. */
struct bib_compound_node {
    uint32_t child, sibling;
    /* For a pattern's last letter, where its digits end: one before each letter, and one after. */
    unsigned digits_end : 24;
    unsigned letter : 8;
};

static uint32_t find_child(const bib_compounds *compounds, uint32_t parent, char letter)
{
    const struct bib_compound_node *nodes = compounds->nodes.items;
    uint32_t child = nodes[parent].child;

    while (child && nodes[child].letter != (guchar)letter)
        child = nodes[child].sibling;
    return child;
}

static uint32_t make_child(bib_compounds *compounds, uint32_t parent, char letter)
{
    uint32_t child = find_child(compounds, parent, letter);

    if (!child) {
        struct bib_compound_node node = {.sibling = compounds->nodes.items[parent].child,
                                         .letter = (guchar)letter};

        child = compounds->nodes.items[parent].child = (uint32_t)compounds->nodes.count;
        *bib_array_push(&compounds->nodes) = node;
    }
    return child;
}

static void add_pattern(bib_compounds *compounds, const char *pattern, const char *end)
{
    uint32_t node = 0;

    *bib_array_push(&compounds->digits) = 0;
    for (; pattern < end && (guchar)*pattern > ' '; pattern++) {
        if (g_ascii_isdigit(*pattern)) {
            *bib_array_last(&compounds->digits) = (char)(*pattern - '0');
        } else {
            node = make_child(compounds, node, *pattern);
            *bib_array_push(&compounds->digits) = 0;
        }
    }
    if (compounds->digits.count < MOST_DIGITS)
        compounds->nodes.items[node].digits_end = compounds->digits.count & (MOST_DIGITS - 1);
}

void bib_compounds_load(bib_compounds *compounds, const char *text, const char *end)
{
    *bib_array_push(&compounds->nodes) = (struct bib_compound_node){0};
    while (text < end) {
        const char *line_end = memchr(text, '\n', (size_t)(end - text));

        line_end = line_end ? line_end : end;
        /* The rest are comments and keywords. */
        if (g_ascii_islower(*text) || (guchar)*text >= 0x80)
            add_pattern(compounds, text, line_end);
        text = line_end + 1;
    }
}

uint64_t bib_compounds_divide(const bib_compounds *compounds, const char *word, size_t length)
{
    char values[MOST_LETTERS + 1] = {0};
    size_t reached = 0;
    uint64_t points = 0;

    /* At each letter only the longest match counts, even where that is no whole pattern. */
    for (size_t start = 0; compounds->nodes.count && start < length && reached < length; start++) {
        uint32_t node = 0;

        for (size_t end = start + 1;
             end <= length && (node = find_child(compounds, node, word[end - 1])); end++) {
            size_t digits_end = compounds->nodes.items[node].digits_end;

            for (size_t i = 0; end > reached && digits_end && i <= end - start; i++)
                values[end - i] =
                    (char)MAX(values[end - i], compounds->digits.items[digits_end - 1 - i]);
            reached = MAX(reached, end);
        }
    }
    for (size_t i = 1; i < length; i++)
        points |= (uint64_t)(values[i] & 1) << i;
    return points;
}

void bib_compounds_clear(bib_compounds *compounds)
{
    bib_array_clear(&compounds->nodes);
    bib_array_clear(&compounds->digits);
}
