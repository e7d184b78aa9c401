#include "index.h"

#include "text/views.h"

static char *wording_of(const bib_text *shown, const bib_heading *heading)
{
    g_autofree char *folded =
        g_utf8_casefold(bib_slice_bytes(bib_text_all(shown)), (gssize)bib_text_length(shown));

    return g_strdup_printf("%u %u %s", heading->start, heading->end, folded);
}

static void file_term(bib_filing *filing, const bib_term *term, bib_file_as manner)
{
    bib_filing_add(filing, term->heading, manner);
    bib_filing_add(filing, term->after, manner);
    bib_filing_add(filing, term->before, manner);
    bib_filing_end_item(filing);
}

void bib_index_post(bib_index *index, const bib_term *term, bib_file_as manner, size_t entry)
{
    bib_heading heading = {.is_reference = term->is_reference};
    bib_text *shown = &index->shown.text;
    gpointer number;

    bib_entry_reset(&index->shown);
    bib_view_display(shown, term->before, index->drop_annotations);
    heading.start = bib_text_length(shown);
    bib_view_display(shown, term->heading, index->drop_annotations);
    heading.end = bib_text_length(shown);
    bib_view_display(shown, term->after, index->drop_annotations);

    if (!index->numbers)
        index->numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    char *wording = wording_of(shown, &heading);
    if (g_hash_table_lookup_extended(index->numbers, wording, NULL, &number)) {
        g_free(wording);
    } else {
        number = GSIZE_TO_POINTER(index->headings.count);
        g_hash_table_insert(index->numbers, wording, number);
        *bib_array_push(&index->shown.elements) =
            (bib_element){.text = {0, bib_text_length(shown)}};
        heading.text = bib_entry_pack(&index->shown, UINT64_MAX);
        *bib_array_push(&index->headings) = heading;
        file_term(&index->filing, term, manner);
    }
    *bib_array_push(&index->postings) = (bib_posting){GPOINTER_TO_UINT(number), (uint32_t)entry};
}

static int compare_postings(const void *first, const void *second, void *heading_ranks)
{
    const bib_posting *a = first;
    const bib_posting *b = second;
    const uint32_t *ranks = heading_ranks;

    if (a->heading != b->heading)
        return ranks[a->heading] < ranks[b->heading] ? -1 : 1;
    return (a->entry > b->entry) - (a->entry < b->entry);
}

void bib_index_sort(bib_index *index, const bib_collator *collator, const uint32_t *ranks)
{
    g_clear_pointer(&index->numbers, g_hash_table_unref);

    g_autofree size_t *order = bib_filing_sort(&index->filing, collator);
    g_autofree uint32_t *heading_ranks = g_new(uint32_t, index->headings.count);
    bib_initial initial = {0};
    for (size_t rank = 0; rank < index->headings.count; rank++) {
        bib_heading *heading = &index->headings.items[order[rank]];

        initial =
            bib_collator_initial(collator, bib_filing_words(&index->filing, order[rank]), initial);
        heading->initial = initial;
        heading_ranks[order[rank]] =
            (uint32_t)(rank + (heading->start == heading->end ? index->headings.count : 0));
    }
    bib_filing_clear(&index->filing);
    for (size_t i = 0; i < index->postings.count; i++)
        index->postings.items[i].entry = ranks[index->postings.items[i].entry];
    g_qsort_with_data(index->postings.items, (int)index->postings.count, sizeof(bib_posting),
                      compare_postings, heading_ranks);
}

size_t bib_index_group_end(const bib_index *index, size_t first)
{
    const bib_posting *postings = index->postings.items;
    size_t end = first;

    while (end < index->postings.count && postings[end].heading == postings[first].heading)
        end++;
    return end;
}

bib_term bib_index_term(const bib_index *index, size_t posting, bib_entry *storage)
{
    const bib_heading *heading = &index->headings.items[index->postings.items[posting].heading];

    bib_entry_unpack(storage, heading->text);
    return (bib_term){
        {&storage->text, 0, heading->start},
        {&storage->text, heading->start, heading->end},
        {&storage->text, heading->end, bib_text_length(&storage->text)},
        heading->is_reference,
    };
}

void bib_index_clear(bib_index *index)
{
    for (size_t i = 0; i < index->headings.count; i++)
        g_free(index->headings.items[i].text);
    bib_array_clear(&index->headings);
    bib_array_clear(&index->postings);
    bib_filing_clear(&index->filing);
    g_clear_pointer(&index->numbers, g_hash_table_unref);
    bib_entry_clear(&index->shown);
}
