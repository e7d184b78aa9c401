#include "check/pairing.h"

#include "check/hash.h"
#include "check/join.h"
#include "failure.h"
#include "spool.h"

#include <stdlib.h>
#include <string.h>

enum { BEFORE_FIRST = 2 }; /* no id, since those are odd */

/* What a record is known by. */
typedef struct {
    uint64_t id;      /* 0 if it has none */
    uint64_t content; /* of what no conversion changes */
} identity;

typedef struct held {
    identity identity;
    size_t position; /* among its file's records */
    size_t anchor;   /* the position in the conversion of the last pair that was in step */
    uint64_t offset; /* in the spool */
    size_t length;
    struct held *partner;
} held;

typedef struct {
    const bib_record *record; /* the one in hand; NULL at the end */
    size_t position;
    BIB_ARRAY(held) held;
    GHashTable *ahead; /* the keys of held records that the other file has not reached yet */
} file;

typedef struct {
    const bib_pairing_client *client;
    file files[BIB_SIDE_COUNT];
    size_t anchor;
    uint64_t last_id; /* of the last two records in hand if they had the same, or else 0 */
    bool ids_agree;   /* some two records had the same control number */
    bib_spool spool;
    bib_error *failure;
} pairing;

/* Control fields and coded data are left out, since they hold dates and declarations. */
static uint64_t hash_content(const bib_record *record)
{
    uint64_t hash = BIB_HASH_START;

    for (size_t i = 0; i < record->fields.count; i++) {
        const bib_field *field = &record->fields.items[i];
        bool is_coded = field->tag[0] == '0' ||
                        (record->flavour == BIB_FLAVOUR_UNIMARC && !strcmp(field->tag, "100"));
        bib_site site = bib_field_site(record, field);

        for (uint32_t at = site.start; !is_coded && at < site.end; at++)
            if (g_ascii_isalnum(record->text.utf8.items[at]))
                hash = bib_hash_byte(hash, record->text.utf8.items[at]);
    }
    return hash;
}

static uint64_t hash_id(const bib_record *record)
{
    const char *id = bib_record_id(record);

    return *id ? bib_hash_bytes(BIB_HASH_START, id, strlen(id)) | 1 : 0;
}

static identity identify(const bib_record *record)
{
    return (identity){hash_id(record), hash_content(record)};
}

static void *key_of(identity known)
{
    return GSIZE_TO_POINTER(known.id ? known.id : known.content);
}

static void advance(pairing *self, bib_side side)
{
    self->files[side].record =
        self->failure ? NULL : self->client->next(self->client->user_data, side, &self->failure);
    self->files[side].position++;
}

/* Two records with one control number may yet be two, if numbers repeat. That is in doubt where
 * the files have only just come into step, or the last two had the same number. */
static bool are_in_step(pairing *self, const bib_record *source, const bib_record *converted)
{
    uint64_t last_id = self->last_id;

    self->last_id = 0;
    if (!source || !converted)
        return false;

    uint64_t id = hash_id(source);
    if (id && id == hash_id(converted)) {
        self->ids_agree = true;
        self->last_id = id;
        if (last_id && last_id != id)
            return true;
    } else if (id && hash_id(converted)) {
        return false;
    }
    return hash_content(source) == hash_content(converted);
}

/* Returns whether the other file has been past a record like it, so that this file is behind. */
static bool meets_held(pairing *self, bib_side side, identity known)
{
    return self->files[side].record && g_hash_table_remove(self->files[!side].ahead, key_of(known));
}

static void hold(pairing *self, bib_side side, identity known)
{
    file *own = &self->files[side];
    uint64_t offset = bib_spool_length(&self->spool);

    bib_record_pack(own->record, self->spool.buffer);
    *bib_array_push(&own->held) = (held){known,
                                         own->position,
                                         self->anchor,
                                         offset,
                                         (size_t)(bib_spool_length(&self->spool) - offset),
                                         NULL};
    bib_spool_drain(&self->spool, &self->failure);
    advance(self, side);
}

/* Moves on in the file that is behind, or in both if neither is known to be. */
static void seek_step(pairing *self)
{
    identity known[BIB_SIDE_COUNT] = {0};

    for (bib_side side = 0; side < BIB_SIDE_COUNT; side++) {
        if (self->files[side].record)
            known[side] = identify(self->files[side].record);
        if (!self->last_id && meets_held(self, side, known[side])) {
            hold(self, side, known[side]);
            return;
        }
    }
    for (bib_side side = 0; side < BIB_SIDE_COUNT; side++)
        if (self->files[side].record) {
            if (!self->last_id)
                g_hash_table_add(self->files[side].ahead, key_of(known[side]));
            hold(self, side, known[side]);
        }
}

static void read_both(pairing *self)
{
    const file *source = &self->files[BIB_SIDE_SOURCE];
    const file *converted = &self->files[BIB_SIDE_CONVERTED];

    advance(self, BIB_SIDE_SOURCE);
    advance(self, BIB_SIDE_CONVERTED);
    while (!self->failure && (source->record || converted->record)) {
        if (!are_in_step(self, source->record, converted->record)) {
            seek_step(self);
            continue;
        }
        self->client->take(self->client->user_data, source->record, converted->record,
                           &self->failure);
        self->anchor = converted->position;
        advance(self, BIB_SIDE_SOURCE);
        advance(self, BIB_SIDE_CONVERTED);
    }
}

static void marry(held *source, held *converted)
{
    source->partner = converted;
    converted->partner = source;
}

static void marry_in_order(const bib_keyed *source, size_t source_count, const bib_keyed *converted,
                           size_t converted_count, void *user_data)
{
    pairing *self = user_data;

    for (size_t i = 0; i < MIN(source_count, converted_count); i++) {
        held *one = &self->files[BIB_SIDE_SOURCE].held.items[source[i].index];
        held *other = &self->files[BIB_SIDE_CONVERTED].held.items[converted[i].index];

        marry(one, other);
        self->ids_agree |= one->identity.id && one->identity.id == other->identity.id;
    }
}

static void join_held(pairing *self, bool by_id, bool by_content)
{
    bib_keyed_list keys[BIB_SIDE_COUNT] = {0};

    for (bib_side side = 0; side < BIB_SIDE_COUNT; side++)
        for (size_t i = 0; i < self->files[side].held.count; i++) {
            const held *one = &self->files[side].held.items[i];
            uint64_t key =
                (by_id ? one->identity.id : 0) ^ (by_content ? one->identity.content : 0);

            if (key && !one->partner)
                *bib_array_push(&keys[side]) = (bib_keyed){key, i};
        }
    bib_join(&keys[BIB_SIDE_SOURCE], &keys[BIB_SIDE_CONVERTED], marry_in_order, self);
    for (bib_side side = 0; side < BIB_SIDE_COUNT; side++)
        bib_array_clear(&keys[side]);
}

static int compare_position(const void *position, const void *item)
{
    size_t wanted = *(const size_t *)position;

    return wanted < ((const held *)item)->position ? -1 : wanted > ((const held *)item)->position;
}

/* Where control numbers pair the other records, two that differ in both are two records. */
static bool may_be_one(const pairing *self, identity source, identity converted)
{
    return !self->ids_agree || !source.id || !converted.id || source.content == converted.content;
}

/* A record's position is the one after its predecessor's partner. */
static void join_by_position(pairing *self)
{
    const file *source = &self->files[BIB_SIDE_SOURCE];
    const file *converted = &self->files[BIB_SIDE_CONVERTED];
    size_t expected = 0;

    for (size_t i = 0; converted->held.count && i < source->held.count; i++) {
        held *one = &source->held.items[i];

        if (!i || one[-1].position + 1 != one->position)
            expected = one->anchor + 1;

        held *other = bsearch(&expected, converted->held.items, converted->held.count,
                              sizeof *other, compare_position);
        if (!one->partner && other && !other->partner &&
            may_be_one(self, one->identity, other->identity))
            marry(one, other);
        if (one->partner)
            expected = one->partner->position + 1;
    }
}

static bib_record *restore(pairing *self, const held *one)
{
    g_autoptr(GString) bytes = g_string_new(NULL);

    if (!one || !bib_spool_read(&self->spool, one->offset, one->length, bytes, &self->failure))
        return NULL;
    return bib_record_unpack(bytes->str, bytes->len);
}

static void take_held(pairing *self, const held *source, const held *converted)
{
    bib_record *one = restore(self, source);
    bib_record *other = restore(self, converted);

    if (!self->failure)
        self->client->take(self->client->user_data, one, other, &self->failure);
    bib_record_free(one);
    bib_record_free(other);
}

static void pair_held(pairing *self)
{
    const file *source = &self->files[BIB_SIDE_SOURCE];
    const file *converted = &self->files[BIB_SIDE_CONVERTED];

    /* The content tells records with the same control number apart. */
    join_held(self, true, true);
    join_held(self, true, false);
    if (!self->ids_agree)
        join_held(self, false, true);
    join_by_position(self);

    for (size_t i = 0; !self->failure && i < source->held.count; i++)
        take_held(self, &source->held.items[i], source->held.items[i].partner);
    for (size_t i = 0; !self->failure && i < converted->held.count; i++)
        if (!converted->held.items[i].partner)
            take_held(self, NULL, &converted->held.items[i]);
}

bool bib_pair_records(const bib_pairing_client *client, bib_error **error)
{
    pairing self = {.client = client, .last_id = BEFORE_FIRST};

    bib_spool_init(&self.spool);
    for (bib_side side = 0; side < BIB_SIDE_COUNT; side++)
        self.files[side].ahead = g_hash_table_new(NULL, NULL);

    read_both(&self);
    if (!self.failure)
        pair_held(&self);

    for (bib_side side = 0; side < BIB_SIDE_COUNT; side++) {
        g_hash_table_unref(self.files[side].ahead);
        bib_array_clear(&self.files[side].held);
    }
    bib_spool_clear(&self.spool);
    return bib_error_pass(error, self.failure);
}
