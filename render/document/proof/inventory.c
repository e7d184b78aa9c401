#include "document/proof/inventory.h"

#include <string.h>

enum { MOST_LISTED = 10 * 1000, LONGEST_CLUSTER = 160 };

static void free_stock(void *item)
{
    bib_stock *stock = item;

    g_free(stock->utf8);
    g_free(stock->sort_key);
    bib_specimen_clear(&stock->cluster);
    for (bib_side side = 0; side < BIB_SIDE_COUNT; side++)
        bib_specimen_clear(&stock->words[side]);
    g_free(stock);
}

void bib_inventory_init(bib_inventory *inventory)
{
    *inventory = (bib_inventory){g_hash_table_new(g_str_hash, g_str_equal),
                                 g_ptr_array_new_with_free_func(free_stock), 0};
}

void bib_inventory_clear(bib_inventory *inventory)
{
    g_clear_pointer(&inventory->by_text, g_hash_table_unref);
    g_clear_pointer(&inventory->stock, g_ptr_array_unref);
}

static bool is_ascii(const bib_span *span)
{
    return span->kind == BIB_SPAN_ASCII || span->length == 1;
}

/* NULL if it is new and the inventory is full. */
static bib_stock *stock_of(bib_inventory *self, const bib_record *record, const bib_span *cluster,
                           bib_side side)
{
    char utf8[LONGEST_CLUSTER + 1];

    if (cluster->length > LONGEST_CLUSTER)
        return NULL;
    memcpy(utf8, bib_span_bytes(&record->text, cluster), cluster->length);
    utf8[cluster->length] = '\0';

    bib_stock *stock = g_hash_table_lookup(self->by_text, utf8);
    if (stock || self->stock->len == MOST_LISTED)
        return stock;

    bib_site site = bib_cluster_site(record, cluster);
    g_autofree char *decomposed = g_utf8_normalize(utf8, -1, G_NORMALIZE_NFD);
    stock = g_new(bib_stock, 1);
    *stock = (bib_stock){g_strdup(utf8), g_utf8_casefold(decomposed, -1),
                         .record = record->place.record};
    bib_specimen_take(&stock->cluster, site, BIB_EXCERPT_CLUSTER);
    bib_specimen_take(&stock->words[side], site, BIB_EXCERPT_WORD);
    stock->cluster.is_marked = stock->words[side].is_marked = false;
    g_hash_table_insert(self->by_text, stock->utf8, stock);
    g_ptr_array_add(self->stock, stock);
    return stock;
}

void bib_inventory_count(bib_inventory *inventory, const bib_record *record, bib_side side)
{
    for (size_t i = 0; i < record->text.spans.count; i++) {
        const bib_span *span = &record->text.spans.items[i];

        if (is_ascii(span))
            continue;

        bib_stock *stock = stock_of(inventory, record, span, side);
        (*(stock ? &stock->counts[side] : &inventory->unlisted))++;
    }
}

static void charge(bib_inventory *self, const bib_finding *finding, const bib_span *cluster)
{
    const bib_record *record = finding->sites[BIB_SIDE_SOURCE].record;
    bib_stock *stock = stock_of(self, record, cluster, BIB_SIDE_SOURCE);

    if (!stock || stock->faults++)
        return;
    stock->record = record->place.record;
    for (bib_side side = 0; side < BIB_SIDE_COUNT; side++) {
        bib_specimen_clear(&stock->words[side]);
        bib_specimen_take(&stock->words[side], finding->sites[side], BIB_EXCERPT_WORD);
        stock->words[side].reveal |= cluster->kind == BIB_SPAN_CONTROL;
    }
}

/* What is lost with all the text around it is not to blame. */
static bool is_about_clusters(const bib_finding *finding, bool compares)
{
    const bib_diagnostic *diagnostic = &finding->diagnostic;

    if (!finding->sites[BIB_SIDE_SOURCE].subfield)
        return false;
    if (!compares)
        return diagnostic->severity > BIB_SEVERITY_NOTE;
    return finding->sites[BIB_SIDE_CONVERTED].subfield &&
           diagnostic->severity == BIB_SEVERITY_ERROR && diagnostic->code != BIB_CODE_TEXT_CUT &&
           diagnostic->code != BIB_CODE_SUBFIELD_MOVED;
}

void bib_inventory_blame(bib_inventory *inventory, const bib_finding *finding, bool compares)
{
    if (!is_about_clusters(finding, compares))
        return;

    bib_site site = finding->sites[BIB_SIDE_SOURCE];
    bool of_controls = bib_is_about_controls(finding->diagnostic.code);
    bib_span span;

    for (bib_cursor at = bib_cursor_new(bib_site_slice(site)); bib_next_span(&at, &span);)
        if (!is_ascii(&span) && (span.kind == BIB_SPAN_CONTROL) == of_controls)
            charge(inventory, finding, &span);
}

static int rank_of(const bib_stock *stock)
{
    if (stock->faults)
        return 0;
    return stock->counts[BIB_SIDE_SOURCE] ? 2 : 1;
}

static int compare_stock(const void *one, const void *other)
{
    const bib_stock *a = *(const bib_stock *const *)one;
    const bib_stock *b = *(const bib_stock *const *)other;
    int order = rank_of(a) - rank_of(b);

    order = order ? order : strcmp(a->sort_key, b->sort_key);
    return order ? order : strcmp(a->utf8, b->utf8);
}

void bib_inventory_sort(bib_inventory *inventory)
{
    g_ptr_array_sort(inventory->stock, compare_stock);
}
