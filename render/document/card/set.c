#include "document/card/set.h"

#include "text/views.h"

const bib_element *bib_next_tracing(const bib_entry *entry, const bib_element *after)
{
    static const bib_element_kind order[] = {
        BIB_ELEMENT_SUBJECT,     BIB_ELEMENT_ADDED_NAME,   BIB_ELEMENT_TITLE,
        BIB_ELEMENT_ADDED_TITLE, BIB_ELEMENT_ADDED_SERIES,
    };
    const bib_element *next = NULL;
    size_t i = 0;

    while (after && order[i] != after->kind)
        i++;
    for (; !next && i < G_N_ELEMENTS(order); i++, after = NULL)
        if (order[i] != BIB_ELEMENT_TITLE || entry->traces_title)
            next = bib_entry_next(entry, order[i], after);
    return next;
}

static bool is_reference(bib_element_kind kind)
{
    return kind == BIB_ELEMENT_SEE_FROM || kind == BIB_ELEMENT_SEE_ALSO_FROM;
}

static bool may_permute(bib_element_kind kind)
{
    return kind <= BIB_ELEMENT_UNIFORM_TITLE || kind == BIB_ELEMENT_TITLE ||
           kind == BIB_ELEMENT_SUBTITLE ||
           (kind >= BIB_ELEMENT_SUBJECT && kind <= BIB_ELEMENT_ADDED_SERIES);
}

static void list_permutations(bib_card_list *cards, const bib_entry *entry, uint32_t element)
{
    bib_slice text = bib_entry_slice(entry, entry->elements.items[element].text);
    uint32_t count = 0;
    bib_span span;

    for (bib_cursor at = bib_cursor_new(text); bib_next_span(&at, &span);)
        if (span.kind == BIB_SPAN_CONTROL && bib_span_control(text.text, &span) == BIB_PSB)
            *bib_array_push(cards) = (bib_card){BIB_CARD_PERMUTED, element, count++};
}

void bib_card_list_set(bib_card_list *cards, const bib_entry *entry, bool whole_set)
{
    cards->count = 0;
    *bib_array_push(cards) = (bib_card){.type = BIB_CARD_MAIN};
    if (!whole_set)
        return;

    for (const bib_element *traced = NULL; (traced = bib_next_tracing(entry, traced));)
        *bib_array_push(cards) =
            (bib_card){BIB_CARD_ADDED, (uint32_t)(traced - entry->elements.items), 0};
    if (entry->kind != BIB_ENTRY_AUTHORITY)
        *bib_array_push(cards) = (bib_card){.type = BIB_CARD_SHELF_LIST};
    for (uint32_t i = 0; i < entry->elements.count; i++)
        if (is_reference(entry->elements.items[i].kind))
            *bib_array_push(cards) = (bib_card){BIB_CARD_REFERENCE, i, 0};
        else if (may_permute(entry->elements.items[i].kind))
            list_permutations(cards, entry, i);
}

static bib_file_as manner_of(bib_element_kind kind)
{
    return kind == BIB_ELEMENT_HEADING || kind == BIB_ELEMENT_SUBJECT ||
                   kind == BIB_ELEMENT_ADDED_NAME || is_reference(kind)
               ? BIB_FILE_AS_NAME
               : BIB_FILE_AS_WORDS;
}

static void file_main_entry(bib_filing *filing, const bib_entry *entry, bool with_heading)
{
    bib_slice heading = bib_entry_find(entry, BIB_ELEMENT_HEADING);
    bib_slice uniform = bib_entry_find(entry, BIB_ELEMENT_UNIFORM_TITLE);

    if (with_heading && bib_slice_length(heading))
        bib_filing_add(filing, heading, BIB_FILE_AS_NAME);
    if (bib_slice_length(uniform))
        bib_filing_add(filing, uniform, BIB_FILE_AS_WORDS);
    bib_filing_add(filing, bib_entry_find(entry, BIB_ELEMENT_TITLE), BIB_FILE_AS_WORDS);
    bib_filing_add_number(filing, (unsigned)entry->year);
}

static void file_under(bib_filing *filing, const bib_entry *entry, bib_card card)
{
    const bib_element *element = &entry->elements.items[card.element];
    bib_slice heading = bib_entry_slice(entry, element->text);
    bib_text turned = {0};

    if (card.type == BIB_CARD_PERMUTED) {
        bib_view_permutation(&turned, heading, card.permutation);
        bib_filing_add(filing, bib_text_all(&turned), manner_of(element->kind));
        bib_text_clear(&turned);
    }
    bib_filing_add(filing, heading, manner_of(element->kind));
    /* Under a name, what someone wrote and what they edited are one sequence of titles. */
    if (card.type != BIB_CARD_PERMUTED)
        file_main_entry(filing, entry, element->kind != BIB_ELEMENT_ADDED_NAME);
}

void bib_card_file(bib_filing *filing, const bib_entry *entry, bib_card card)
{
    bib_filing_add_number(filing, card.type == BIB_CARD_SHELF_LIST);
    if (card.type == BIB_CARD_SHELF_LIST)
        bib_filing_add(filing, bib_entry_find(entry, BIB_ELEMENT_CALL_NUMBER), BIB_FILE_AS_CLASS);
    if (card.type == BIB_CARD_MAIN || card.type == BIB_CARD_SHELF_LIST)
        file_main_entry(filing, entry, true);
    else
        file_under(filing, entry, card);
    bib_filing_end_item(filing);
}
