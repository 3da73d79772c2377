#include "unit/table.h"

#include "range/reals.h"

#include <string.h>

enum {
    FREE_STEPS = 1 << 16, /* what any table may cost */
    STEPS_PER_ITEM = 4,   /* in one search, beyond those; past that its result is unknown */
    EXACT_SEARCHES = 8,   /* after as many steps as these take, only whole columns are searched */
    SHORT_SEARCH = 64,    /* an index with this few values is searched exactly even then */
    HASHED_BYTES = 64,    /* of a string; a longer one is sampled */
};

struct table {
    LIST(ir_piece) pieces; /* in order, and disjoint */
    uint64_t bits, items, steps;
    bool is_unreadable;
};

static i128 end_of(const ir_piece *piece)
{
    return (i128)piece->offset + (i128)piece->count * piece->bits;
}

typedef struct {
    arena *memory;
    table *t;
} table_reader;

static void add_piece(void *context, const ir_piece *piece)
{
    table_reader *reader = context;
    table *t = reader->t;
    ir_piece added = *piece, *last = t->pieces.count ? &t->pieces.item[t->pieces.count - 1] : NULL;
    if (!piece->bits || !piece->count || (piece->kind == IR_PIECE_NUMBER && !piece->as.number))
        return;
    t->is_unreadable |= (last && end_of(last) > piece->offset) || end_of(piece) > t->bits;
    t->items += piece->kind == IR_PIECE_BYTES ? piece->count : 1;
    if (piece->kind == IR_PIECE_BYTES) {
        added.as.bytes = memcpy(arena_allocate(reader->memory, piece->count), piece->as.bytes, piece->count);
    } else if (last && end_of(last) == piece->offset && last->kind == piece->kind &&
               last->bits == piece->bits && last->as.number == piece->as.number) {
        last->count += piece->count;
        return;
    }
    LIST_PUSH(reader->memory, t->pieces, added);
}

static bool is_same_string(const table *t, const ir_object *string)
{
    const ir_piece *text = t->pieces.item;
    return t->bits == string->bits && t->pieces.count == 1 && text->count == string->byte_count &&
           !memcmp(text->as.bytes, string->bytes, string->byte_count);
}

/* A string has no identity but its contents. */
static table *find_string(table_store *store, const ir_object *string)
{
    uint64_t hash = string->bits;
    size_t gap = string->byte_count / HASHED_BYTES + 1;
    for (size_t i = 0; i < string->byte_count; i += gap)
        hash = hash_mix(hash, (unsigned char)string->bytes[i]);
    for (unsigned rank = 0;; rank++) {
        table *t = map_get(&store->strings, &store->memory, map_key(hash), map_key(rank), sizeof *t);
        if (!t->bits || is_same_string(t, string))
            return t;
    }
}

table *table_of(table_store *store, ir_value symbol, const ir_object *object)
{
    table *t = object->id ? map_get(&store->variables, &store->memory, map_key(object->id), NULL, sizeof *t)
                          : find_string(store, object);
    if (!t->bits) {
        t->bits = object->bits;
        ir_visit_initial(symbol, add_piece, &(table_reader){&store->memory, t});
    }
    return t;
}

typedef struct {
    const table *t;
    const selection *selected;
    i128 least[MAX_INDEXES + 1], greatest[MAX_INDEXES + 1]; /* what the spreads from each on can add */
    range_builder found;
    u128 latest;
    bool has_latest, is_unknown;
    uint64_t steps;
} search;

/* The first piece that ends after the offset, or null. */
static const ir_piece *piece_from(const table *t, i128 offset)
{
    unsigned low = 0, high = t->pieces.count;
    while (low < high) {
        unsigned middle = low + (high - low) / 2;
        if (end_of(&t->pieces.item[middle]) <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low < t->pieces.count ? &t->pieces.item[low] : NULL;
}

static void find_pattern(search *s, u128 pattern)
{
    int_type type = s->found.type;
    pattern &= low_mask((unsigned)s->selected->bits);
    if (s->has_latest && pattern == s->latest)
        return;
    s->has_latest = true;
    s->latest = pattern;
    if (type_is_float(type)) {
        builder_add_real(&s->found, real_from_bits(type, (uint64_t)pattern));
        return;
    }
    /* A boolean has bits that are not part of its value. */
    number value = number_from_bits(type, pattern);
    s->is_unknown |= (value.low & low_mask((unsigned)s->selected->bits)) != pattern;
    builder_add_between(&s->found, value, value);
}

static u128 pattern_of_bytes(const char *bytes, unsigned count)
{
    bool is_big_endian = count > 1 && ir_is_big_endian();
    u128 pattern = 0;
    for (unsigned i = 0; i < count; i++)
        pattern = pattern << BYTE_BITS | (unsigned char)bytes[is_big_endian ? i : count - 1 - i];
    return pattern;
}

/* Reads the item at the offset, which overlaps the piece. Returns how far on the step finds nothing new. */
static i128 read_item(search *s, const ir_piece *piece, i128 offset, i128 step)
{
    uint64_t bits = s->selected->bits, within = (uint64_t)(offset - piece->offset);
    bool is_bytes = piece->kind == IR_PIECE_BYTES;
    if (offset < piece->offset || offset + bits > end_of(piece) || within % piece->bits ||
        (is_bytes ? bits % BYTE_BITS : bits != piece->bits) || piece->kind == IR_PIECE_UNKNOWN) {
        s->is_unknown = true;
    } else if (is_bytes) {
        find_pattern(s, pattern_of_bytes(piece->as.bytes + within / BYTE_BITS, (unsigned)bits / BYTE_BITS));
    } else if (piece->kind == IR_PIECE_NONNULL) {
        range nonzero = range_nonzero_of(s->found.type);
        s->is_unknown |= nonzero.type.bits != bits || type_is_float(nonzero.type);
        builder_add_range(&s->found, &nonzero);
    } else {
        find_pattern(s, (u128)(i128)piece->as.number);
    }
    return is_bytes || piece->count == 1 || step % bits ? 0 : end_of(piece) - bits - offset;
}

static void search_spread(search *s, unsigned level, i128 base);

/* Reads all that the spreads from the level on select. Returns how far on the step finds nothing new. */
static i128 search_from(search *s, unsigned level, i128 base, i128 step)
{
    i128 start = base + s->least[level], end = base + s->greatest[level] + s->selected->bits;
    const ir_piece *piece = piece_from(s->t, start);
    s->is_unknown |= s->steps++ > FREE_STEPS + STEPS_PER_ITEM * s->t->items;
    if (!piece || piece->offset >= end) {
        /* Nothing is read outside the object. */
        if (end < s->selected->bits)
            return s->selected->bits - end - 1;
        if (start + s->selected->bits <= s->t->bits)
            find_pattern(s, 0);
        return piece ? piece->offset - end : (i128)1 << 2 * MAX_OBJECT_LOG;
    }
    if (level == s->selected->count)
        return read_item(s, piece, base, step);
    search_spread(s, level, base);
    return 0;
}

static void search_spread(search *s, unsigned level, i128 base)
{
    const spread *own = &s->selected->spread[level];
    i128 stride = own->values.stride, step = stride * own->step;
    for (unsigned i = 0; i < own->values.count; i++) {
        range_piece interval = range_interval(&own->values, i);
        for (i128 value = (i128)interval.low.low; value <= (i128)interval.high.low && !s->is_unknown;
             value += stride) {
            i128 same = 0;
            if (bits_allow(own->values.bits, (u128)value & type_mask(own->values.type)))
                same = search_from(s, level + 1, base + value * own->step, step);
            else
                s->is_unknown |= s->steps++ > FREE_STEPS + STEPS_PER_ITEM * s->t->items;
            if (same >= step)
                value += same / step * stride;
        }
    }
}

static range run_search(table *t, const selection *selected, int_type type)
{
    search s = {.t = t, .selected = selected};
    for (unsigned i = selected->count; i--;) {
        const spread *own = &selected->spread[i];
        s.least[i] = s.least[i + 1] + small_min(&own->values) * own->step;
        s.greatest[i] = s.greatest[i + 1] + small_max(&own->values) * own->step;
    }
    builder_start(&s.found, type);
    search_from(&s, 0, selected->offset, 1);
    t->steps += s.steps;
    return s.is_unknown ? range_full(type) : builder_finish(&s.found);
}

typedef struct {
    table *t;
    i128 offset;
    uint64_t bits;
    unsigned count;
    range values;
    spread spread[];
} answer;

static bool answers(const answer *a, const table *t, const selection *selected, int_type type)
{
    bool is_same = a->t == t && a->offset == selected->offset && a->bits == selected->bits &&
                   a->count == selected->count && type_equal(a->values.type, type);
    for (unsigned i = 0; is_same && i < a->count; i++)
        is_same = a->spread[i].step == selected->spread[i].step &&
                  range_equal(&a->spread[i].values, &selected->spread[i].values);
    return is_same;
}

/* The answer's slot, whose table is null if it is yet to be filled. */
static answer *answer_for(table_store *store, const table *t, const selection *selected, int_type type)
{
    uint64_t hash = hash_mix((uintptr_t)t, (uint64_t)selected->offset);
    for (unsigned i = 0; i < selected->count; i++) {
        const range *values = &selected->spread[i].values;
        hash = hash_mix(hash_mix(hash, (uint64_t)small_min(values)), (uint64_t)small_max(values));
    }
    for (unsigned rank = 0;; rank++) {
        answer *a = map_get(&store->answers, &store->memory, map_key(hash), map_key(rank),
                            sizeof *a + selected->count * sizeof(spread));
        if (!a->t || answers(a, t, selected, type))
            return a;
    }
}

/* The same field of every element. There are few of these, however many selections there are. */
static selection whole_column(const table *t, const selection *selected)
{
    u128 step = 0;
    for (unsigned i = 0; i < selected->count; i++)
        step = common_divisor(step, (u128)selected->spread[i].step);
    selection column = {selected->offset - floor_quotient(selected->offset, (i128)step) * (i128)step,
                        selected->bits, 1};
    i128 last = ((i128)t->bits - column.bits - column.offset) / (i128)step;
    column.spread[0] = (spread){range_between(type_of(64, true), number_of(0), number_of(last)), (i128)step};
    return column;
}

static range remembered_search(table_store *store, table *t, const selection *selected, int_type type)
{
    answer *a = answer_for(store, t, selected, type);
    if (!a->t) {
        *a = (answer){t, selected->offset, selected->bits, selected->count, run_search(t, selected, type)};
        memcpy(a->spread, selected->spread, selected->count * sizeof(spread));
    }
    return a->values;
}

/* Two indexes that are bounded only together, by the object's size, are too many to try pair by pair. */
static bool outgrows(const table *t, const selection *selected)
{
    for (unsigned i = 0; i < selected->count; i++) {
        const spread *own = &selected->spread[i];
        if ((small_max(&own->values) - small_min(&own->values)) * own->step > t->bits)
            return true;
    }
    return false;
}

range table_values(table_store *store, table *t, const selection *selected, int_type type)
{
    if (t->is_unreadable || selected->bits < type.bits || selected->bits > MAX_BITS)
        return range_full(type);
    if (!selected->count || !t->pieces.count)
        return run_search(t, selected, type);
    bool is_short = selected->count == 1 && range_size(&selected->spread[0].values) <= SHORT_SEARCH;
    if (is_short || (t->steps <= FREE_STEPS + EXACT_SEARCHES * t->items && !outgrows(t, selected)))
        return remembered_search(store, t, selected, type);
    selection column = whole_column(t, selected);
    return remembered_search(store, t, &column, type);
}
