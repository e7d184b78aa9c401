/* Reading an entry. */
#include "entry/entry.h"

#include "entry/punctuation.h"

const char *const bib_script_names[] = {"both", "latin", "original", NULL};

void bib_entry_reset(bib_entry *entry)
{
    *entry = (bib_entry){.text = entry->text, .elements = entry->elements, .names = entry->names};
    bib_text_reset(&entry->text);
    entry->elements.count = entry->names.count = 0;
}

void bib_entry_clear(bib_entry *entry)
{
    bib_text_clear(&entry->text);
    bib_array_clear(&entry->elements);
    bib_array_clear(&entry->names);
    bib_entry_reset(entry);
}

const bib_element *bib_entry_next(const bib_entry *entry, bib_element_kind kind,
                                  const bib_element *after)
{
    size_t index = after ? (size_t)(after - entry->elements.items) + 1 : 0;

    while (index < entry->elements.count && entry->elements.items[index].kind < kind)
        index++;
    return index < entry->elements.count && entry->elements.items[index].kind == kind
               ? &entry->elements.items[index]
               : NULL;
}

bib_slice bib_entry_find(const bib_entry *entry, bib_element_kind kind)
{
    const bib_element *element = bib_entry_next(entry, kind, NULL);

    return bib_entry_slice(entry, element ? element->text : (bib_range){0});
}

void bib_entry_append_areas(bib_text *out, const bib_entry *entry, bib_element_kind first,
                            bib_element_kind last, bool original)
{
    uint32_t start = bib_text_length(out);
    bool in_series = false;

    for (size_t i = 0; i < entry->elements.count && entry->elements.items[i].kind <= last; i++) {
        const bib_element *element = &entry->elements.items[i];
        bib_slice text = bib_entry_slice(entry, original ? element->original : element->text);
        bool is_series = element->kind == BIB_ELEMENT_SERIES_AREA;

        if (element->kind < first || !bib_slice_length(text))
            continue;
        bib_punctuate(out, start, is_series && in_series ? " " : BIB_AREA_SEPARATOR, text,
                      BIB_MARKS_FORCED);
        bib_text_append_slice(out, text);
        in_series = is_series;
    }
}
