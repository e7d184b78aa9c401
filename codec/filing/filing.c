#include "filing/filing.h"

static bib_filing_item item_before(const bib_filing *filing, size_t item)
{
    return item ? filing->items.items[item - 1] : (bib_filing_item){0};
}

static bib_words stretch(const bib_letters *letters, size_t start, size_t end)
{
    return (bib_words){end > start ? letters->items + start : "", end - start};
}

bib_words bib_filing_words(const bib_filing *filing, size_t item)
{
    return stretch(&filing->form.words, item_before(filing, item).words_end,
                   filing->items.items[item].words_end);
}

static bib_words ties_of(const bib_filing *filing, size_t item)
{
    return stretch(&filing->form.ties, item_before(filing, item).ties_end,
                   filing->items.items[item].ties_end);
}

void bib_filing_add(bib_filing *filing, bib_slice part, bib_file_as manner)
{
    bib_form_append(&filing->form, part, manner);
}

void bib_filing_add_number(bib_filing *filing, unsigned number)
{
    bib_form_append_number(&filing->form, number);
}

void bib_filing_end_item(bib_filing *filing)
{
    *bib_array_push(&filing->items) =
        (bib_filing_item){filing->form.words.count, filing->form.ties.count};
}

typedef struct {
    const bib_filing *filing;
    const bib_collator *collator;
} sorting;

static int compare_items(const void *first, const void *second, void *user_data)
{
    const sorting *sort = user_data;
    size_t a = *(const size_t *)first;
    size_t b = *(const size_t *)second;
    int order = bib_collate(sort->collator, bib_filing_words(sort->filing, a),
                            bib_filing_words(sort->filing, b));

    return order ? order
                 : bib_collate(sort->collator, ties_of(sort->filing, a), ties_of(sort->filing, b));
}

size_t *bib_filing_sort(const bib_filing *filing, const bib_collator *collator)
{
    size_t *order = g_new(size_t, filing->items.count);
    sorting sort = {filing, collator};

    for (size_t i = 0; i < filing->items.count; i++)
        order[i] = i;
    /* GLib's sort is stable. */
    g_qsort_with_data(order, (int)filing->items.count, sizeof *order, compare_items, &sort);
    return order;
}

void bib_filing_clear(bib_filing *filing)
{
    bib_form_clear(&filing->form);
    bib_array_clear(&filing->items);
}
