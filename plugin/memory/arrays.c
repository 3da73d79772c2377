#include "memory/arrays.h"

#include "graph/contents.h"
#include "host/inspect.h"
#include "host/memory.h"
#include "memory/filling.h"

/* In bits; a copy of a larger constant gives unknown elements. */
enum { LARGEST_INITIAL = 1 << 16 };

typedef struct {
    ranger *r;
    locations *all;
    const node *load;
    access read; /* its offsets are those that the writes so far need not have covered */
    ir_probe probe;
    unsigned steps;
    map seen;
    element_sources found;
} search;

static i128 residue(i128 x, i128 modulus)
{
    return (x % modulus + modulus) % modulus;
}

static void clip(span *wanted, i128 member, i128 low, i128 high)
{
    i128 stride = wanted->stride ? wanted->stride : 1;
    if (low > wanted->low)
        wanted->low = low + residue(member - low, stride);
    if (high < wanted->high)
        wanted->high = high - residue(high - member, stride);
}

static bool is_covered(const search *s)
{
    return s->read.offsets.low > s->read.offsets.high;
}

static void cover(search *s, i128 low, i128 high)
{
    if (low <= s->read.offsets.low)
        clip(&s->read.offsets, s->read.site.offset, high + 1, NO_BOUND);
    else if (high >= s->read.offsets.high)
        clip(&s->read.offsets, s->read.site.offset, -NO_BOUND, low - 1);
}

static void add_constants(search *s, const range *values)
{
    s->found.constants = pool_join(ranger_pool(s->r), s->found.constants, values);
}

static void add_constant(search *s, number value)
{
    add_constants(s, pool_single(ranger_pool(s->r), s->load->op.type, value));
}

typedef struct {
    search *search;
    uint64_t bits_seen;
    bool is_readable;
} initial_reader;

static void read_piece(void *context, const ir_piece *piece)
{
    initial_reader *reader = context;
    search *s = reader->search;
    int_type type = s->load->op.type;
    reader->bits_seen += piece->count * piece->bits;
    reader->is_readable &= piece->bits == type.bits && piece->offset % type.bits == 0 && type.bits <= 64 &&
                           (piece->kind == IR_PIECE_NUMBER || piece->kind == IR_PIECE_BYTES);
    for (uint64_t i = 0; reader->is_readable && i < (piece->kind == IR_PIECE_BYTES ? piece->count : 1); i++)
        add_constant(s, number_from_bits(type, piece->kind == IR_PIECE_BYTES ? (u128)piece->as.bytes[i]
                                                                             : (u128)piece->as.number));
}

static bool add_initial_values(search *s, const ir_site *source)
{
    ir_definition def;
    ir_object object;
    initial_reader reader = {s, 0, true};
    if (source->index[0] || source->offset % s->read.site.bits ||
        !ir_define(s->all->fn, source->base, &def) || def.kind != IR_SYMBOL ||
        !ir_object_of(source->base, &object) || !object.is_constant || object.bits > LARGEST_INITIAL)
        return false;
    ir_visit_initial(source->base, read_piece, &reader);
    if (reader.bits_seen != object.bits)
        add_constant(s, number_of(0));
    return reader.is_readable;
}

static bool misses(const search *s, const ir_site *target, span written)
{
    i128 stride = (i128)common_divisor((u128)written.stride, (u128)s->read.offsets.stride);
    i128 gap = stride ? residue((i128)target->offset - s->read.site.offset, stride) : 0;
    return written.low >= s->read.offsets.high + s->read.site.bits ||
           written.high + target->bits <= s->read.offsets.low ||
           (gap >= s->read.site.bits && gap + target->bits <= stride);
}

/* Notes what the write can put in the element. False if that is not known. */
static bool take_write(search *s, const ir_write *write)
{
    point at = point_before(block_of(s->r, write->block), write->stmt);
    if (!write->target.base || object_behind(s->r, write->target.base, at) != s->read.site.base)
        return !ir_may_change(s->all->fn, write->stmt, s->probe);
    access store = access_of(s->r, &write->target, at);
    const ir_site *target = &store.site;
    span written = store.offsets;
    ir_definition def;
    if (misses(s, target, written))
        return true;
    /* Else it could write half of an element. */
    if ((((i128)target->offset - s->read.site.offset) | target->bits | written.stride |
         s->read.offsets.stride) %
        s->read.site.bits)
        return false;
    if (write->kind == IR_WRITE_FILL && (!write->fill || s->load->op.type.bits == s->read.site.bits)) {
        add_constant(s, fill_value(write->fill, s->load->op.type));
        return true;
    }
    if (write->kind == IR_WRITE_COPY)
        return s->load->op.type.bits == s->read.site.bits && add_initial_values(s, &write->source);
    if (write->kind != IR_WRITE_VALUE || target->bits != s->read.site.bits ||
        !ir_define(s->all->fn, write->value, &def) || def.op.type.bits != s->load->op.type.bits)
        return false;
    LIST_PUSH(ranger_memory(s->r), s->found.stores, write);
    return true;
}

static bool take_step(search *s)
{
    return s->steps && s->steps--;
}

/* Takes the writes between a merge and its dominator. Returns the version there, or null on failure. */
static ir_version take_region(search *s, const ir_write *merge)
{
    block *top = block_of(s->r, merge->block);
    arena *memory = ranger_memory(s->r);
    LIST(const ir_write *) waiting = {0};
    ir_version above = NULL;
    LIST_PUSH(memory, waiting, merge);
    map_add(&s->seen, memory, merge, top, 0);
    while (waiting.count) {
        const ir_write *write = waiting.item[--waiting.count];
        bool merges = write->kind == IR_WRITE_MERGE;
        if (!merges && !take_write(s, write))
            return NULL;
        for (unsigned i = 0; i < (merges ? block_of(s->r, write->block)->arc_count : 1); i++) {
            ir_version version = merges ? ir_merged_version(write->stmt, i) : write->previous;
            const ir_write *earlier = write_of(s->all, version);
            if (!take_step(s))
                return NULL;
            if (!earlier->block || strictly_dominates(block_of(s->r, earlier->block), top)) {
                above = version;
            } else if (!map_find(&s->seen, earlier, top)) {
                map_add(&s->seen, memory, earlier, top, 0);
                LIST_PUSH(memory, waiting, earlier);
            }
        }
    }
    return above;
}

static void cover_by_loop(search *s, block *header, unsigned first_store)
{
    filling loop = {s->r, header, s->found.stores.item + first_store, s->found.stores.count - first_store};
    filled done = filling_covers(&loop, &s->read, point_of(s->load));
    if (done.has_all)
        s->read.offsets.high = s->read.offsets.low - 1;
    else if (done.has_some && s->read.offsets.is_exact)
        cover(s, done.is_upward ? done.from : -NO_BOUND, done.is_upward ? NO_BOUND : done.from);
}

/* Goes up the writes that dominate the load, until they have covered all that it can read. */
static bool climb(search *s)
{
    ir_definition base;
    ir_define(s->all->fn, s->read.site.base, &base);
    for (ir_version version = ir_version_before(s->load->stmt); version && take_step(s);) {
        const ir_write *write = write_of(s->all, version);
        if (base.stmt && write->stmt == base.stmt && ir_gives_zeroed_block(base.stmt)) {
            add_constant(s, number_of(0));
            return true;
        }
        if (!write_follows_address(s->r, write, &(ir_site){s->read.site.base}))
            return false;
        unsigned first_store = s->found.stores.count;
        block *b = block_of(s->r, write->block);
        version = write->kind == IR_WRITE_MERGE ? take_region(s, write)
                  : take_write(s, write)        ? write->previous
                                                : NULL;
        if (version && write->kind == IR_WRITE_MERGE && block_is_header(s->r, b))
            cover_by_loop(s, b, first_store);
        else if (version && write->target.base == s->read.site.base && !write->target.index[0])
            cover(s, write->target.offset,
                  (i128)write->target.offset + write->target.bits - s->read.site.bits);
        if (version && is_covered(s))
            return true;
    }
    return false;
}

const element_sources *array_sources(ranger *r, locations *all, const node *load, unsigned steps)
{
    search s = {r, all, load, .steps = steps, .found.constants = pool_empty(ranger_pool(r), load->op.type)};
    if (!ir_load_site(load->stmt, &s.read.site) || s.read.site.bits % BYTE_BITS ||
        s.read.site.bits & (s.read.site.bits - 1))
        return NULL;
    s.read = access_of(r, &s.read.site, point_of(load));
    s.found.base = s.read.site.base;
    uint64_t size = ir_survives_bad_access() ? 0 : ir_whole_size(s.read.site.base);
    if (size)
        clip(&s.read.offsets, s.read.site.offset, 0, (i128)size * BYTE_BITS - s.read.site.bits);
    /* A base that a loop moves in turn would not be recognised in the stores. */
    if (is_covered(&s) || object_behind(r, s.found.base, point_of(load)) != s.found.base)
        return NULL;
    s.probe = ir_probe_at(s.read.site.base, (int64_t)s.read.offsets.low, 0, ir_access_class(load->stmt),
                          ranger_memory(r));
    if (!climb(&s))
        return NULL;
    element_sources *found = ARENA_NEW(ranger_memory(r), element_sources);
    *found = s.found;
    return found;
}
