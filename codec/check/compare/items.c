#include "check/compare/items.h"

#include "check/hash.h"

#include <stdlib.h>
#include <string.h>

enum {
    BUCKETS = 128,
    MOST_WEIGHED = 64, /* past so many candidates, likeness would take quadratic time */
};

/* How often each pair of neighbouring bytes occurs, roughly. */
typedef struct {
    int counts[BUCKETS];
} profile;

void bib_items_add(bib_items *items, bib_side side, bib_site site)
{
    bib_item *item = bib_array_push(&items->sides[side]);

    *item = (bib_item){site, site.subfield ? (uint8_t)site.subfield->code : 0U, BIB_NO_PARTNER};
    if (!site.subfield)
        memcpy(&item->label, site.field->tag, sizeof item->label);
}

bool bib_same_text(bib_site one, bib_site other)
{
    return one.end - one.start == other.end - other.start &&
           !memcmp(bib_slice_bytes(bib_site_slice(one)), bib_slice_bytes(bib_site_slice(other)),
                   one.end - one.start);
}

static bib_item *item_at(bib_items *items, bib_side side, size_t index)
{
    return &items->sides[side].items[index];
}

static void marry(bib_items *items, size_t source, size_t converted)
{
    item_at(items, BIB_SIDE_SOURCE, source)->partner = converted;
    item_at(items, BIB_SIDE_CONVERTED, converted)->partner = source;
}

static uint64_t label_of(const bib_item *item)
{
    return item->label;
}

static uint64_t content_of(const bib_item *item)
{
    bib_slice text = bib_site_slice(item->site);
    const char *indicators = item->site.subfield ? "" : item->site.field->indicators;
    uint64_t hash = bib_hash_bytes(BIB_HASH_START, (const char *)&item->label, sizeof item->label);

    hash = bib_hash_bytes(hash, indicators, strlen(indicators));
    return bib_hash_bytes(hash, bib_slice_bytes(text), bib_slice_length(text));
}

static void join_single(bib_items *items, uint64_t (*key_of)(const bib_item *), bib_join_func func)
{
    for (bib_side side = 0; side < BIB_SIDE_COUNT; side++) {
        items->keys[side].count = 0;
        for (size_t i = 0; i < items->sides[side].count; i++)
            if (item_at(items, side, i)->partner == BIB_NO_PARTNER)
                *bib_array_push(&items->keys[side]) =
                    (bib_keyed){key_of(item_at(items, side, i)), i};
    }
    bib_join(&items->keys[BIB_SIDE_SOURCE], &items->keys[BIB_SIDE_CONVERTED], func, items);
}

static void marry_in_order(const bib_keyed *source, size_t source_count, const bib_keyed *converted,
                           size_t converted_count, void *items)
{
    for (size_t i = 0; i < MIN(source_count, converted_count); i++)
        marry(items, source[i].index, converted[i].index);
}

static void draw_profile(const bib_item *item, profile *out)
{
    bib_slice text = bib_site_slice(item->site);
    const uint8_t *bytes = (const uint8_t *)bib_slice_bytes(text);

    *out = (profile){0};
    for (size_t i = 0; i < bib_slice_length(text); i++)
        out->counts[((i ? bytes[i - 1] : 0) * 31 + bytes[i]) % BUCKETS]++;
}

static long distance(const profile *one, const profile *other)
{
    long sum = 0;

    for (size_t i = 0; i < BUCKETS; i++)
        sum += abs(one->counts[i] - other->counts[i]);
    return sum;
}

/* Each item of the side that has `few` takes the likest of the `many` that is still single. */
static void marry_likest(bib_items *items, bib_side side, const bib_keyed *few, size_t few_count,
                         const bib_keyed *many, size_t many_count)
{
    bib_side other = !side;
    profile profiles[MOST_WEIGHED];
    profile own;

    for (size_t j = 0; j < many_count; j++)
        draw_profile(item_at(items, other, many[j].index), &profiles[j]);
    for (size_t i = 0; i < few_count; i++) {
        size_t best = 0;
        long least = G_MAXLONG;

        draw_profile(item_at(items, side, few[i].index), &own);
        for (size_t j = 0; j < many_count; j++)
            if (item_at(items, other, many[j].index)->partner == BIB_NO_PARTNER &&
                distance(&own, &profiles[j]) < least) {
                least = distance(&own, &profiles[j]);
                best = many[j].index;
            }
        item_at(items, side, few[i].index)->partner = best;
        item_at(items, other, best)->partner = few[i].index;
    }
}

static void marry_within_label(const bib_keyed *source, size_t source_count,
                               const bib_keyed *converted, size_t converted_count, void *items)
{
    if (source_count == converted_count || MAX(source_count, converted_count) > MOST_WEIGHED)
        marry_in_order(source, source_count, converted, converted_count, items);
    else if (source_count < converted_count)
        marry_likest(items, BIB_SIDE_SOURCE, source, source_count, converted, converted_count);
    else
        marry_likest(items, BIB_SIDE_CONVERTED, converted, converted_count, source, source_count);
}

void bib_items_match(bib_items *items)
{
    join_single(items, content_of, marry_in_order);
    join_single(items, label_of, marry_within_label);
}

void bib_items_reset(bib_items *items)
{
    for (bib_side side = 0; side < BIB_SIDE_COUNT; side++)
        items->sides[side].count = 0;
}

void bib_items_clear(bib_items *items)
{
    for (bib_side side = 0; side < BIB_SIDE_COUNT; side++) {
        bib_array_clear(&items->sides[side]);
        bib_array_clear(&items->keys[side]);
    }
}
