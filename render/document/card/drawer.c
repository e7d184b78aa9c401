#include "document/card/drawer.h"

static bool is_known_reference(bib_drawer *drawer, const bib_entry *entry, bib_card card)
{
    bib_slice heading = bib_entry_slice(entry, entry->elements.items[card.element].text);

    return !g_hash_table_add(drawer->references, g_strdup_printf("%u %.*s", card.permutation,
                                                                 (int)bib_slice_length(heading),
                                                                 bib_slice_bytes(heading)));
}

void bib_drawer_add(bib_drawer *drawer, const bib_entry *entry, const bib_card_list *cards,
                    const bib_card_owner *owner)
{
    bib_drawer_record *record = bib_array_push(&drawer->records);
    bib_place *place = &record->owner.place;

    if (!drawer->names) {
        drawer->names = g_string_chunk_new(4096);
        drawer->references = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    }

    *record = (bib_drawer_record){bib_entry_pack(entry, BIB_CARD_ELEMENTS), *owner};
    place->file = place->file ? g_string_chunk_insert_const(drawer->names, place->file) : NULL;
    place->id = place->id ? g_string_chunk_insert(drawer->names, place->id) : NULL;
    bib_poll_vote(&drawer->poll, entry->cataloguing_language);

    for (size_t i = 0; i < cards->count; i++) {
        bib_card card = cards->items[i];

        if (card.type == BIB_CARD_PERMUTED && is_known_reference(drawer, entry, card))
            continue;
        *bib_array_push(&drawer->cards) = (bib_drawer_card){drawer->records.count - 1, card};
        bib_card_file(&drawer->filing, entry, card);
    }
}

bool bib_drawer_sort(bib_drawer *drawer, const bib_locale *locale, bib_error **error)
{
    bib_locale chosen = *locale->name ? *locale : bib_poll_winner(&drawer->poll);
    bib_collator *collator = bib_collator_new(&chosen, error);

    if (!collator)
        return false;

    g_autofree size_t *order = bib_filing_sort(&drawer->filing, collator);
    g_autofree bib_drawer_card *unsorted =
        g_memdup2(drawer->cards.items, drawer->cards.count * sizeof *unsorted);
    for (size_t i = 0; i < drawer->cards.count; i++)
        drawer->cards.items[i] = unsorted[order[i]];
    bib_collator_free(collator);
    return true;
}

void bib_drawer_clear(bib_drawer *drawer)
{
    for (size_t i = 0; i < drawer->records.count; i++)
        g_free(drawer->records.items[i].entry);
    bib_array_clear(&drawer->records);
    bib_array_clear(&drawer->cards);
    bib_array_clear(&drawer->poll);
    bib_filing_clear(&drawer->filing);
    g_clear_pointer(&drawer->names, g_string_chunk_free);
    g_clear_pointer(&drawer->references, g_hash_table_unref);
}
