#include "ranger/anchors.h"
#include "graph/contents.h"
#include "ranger/calls.h"
#include "ranger/state.h"

#include <stdlib.h>

/* From this position in the dominator tree's order on, this anchor is the nearest. */
typedef struct {
    unsigned position;
    const anchor *nearest;
} stretch;

struct anchors {
    unsigned count;
    stretch stretch[];
};

typedef struct {
    block *block;
    const assertion *assertion;
    bool exports;
    unsigned order;
} sighting;

typedef LIST(sighting) sightings;

typedef struct {
    ranger *r;
    node *name;
} use_reader;

node *check_test(ranger *r, const ir_check *check, point at)
{
    if (!check->has_test || check->kind == IR_CHECK_POINTER)
        return NULL;
    node **test = map_get(&r->checks, &r->graph.memory, at.stmt, NULL, sizeof *test);
    if (!*test)
        *test = node_operation(r, check->test, node_of(r, check->operand[0], at),
                               node_of(r, check->operand[1], at), at);
    return *test;
}

const range *check_passing(ranger *r, const node *test)
{
    return pool_single(r->graph.pool, test->op.type, number_of(!node_is_overflow_test(test)));
}

static void add_assertion(const use_reader *reader, point at, node *subject, const range *holds)
{
    if (!subject || !holds || range_is_full(holds))
        return;
    block_notes_of(at.block)->has_assertions = true;
    LIST_PUSH(&reader->r->graph.memory, notes_of(reader->name)->uses->assertions,
              ((assertion){at.block, at.stmt, subject, holds}));
}

static void read_check(const use_reader *reader, point at)
{
    ranger *r = reader->r;
    ir_check check;
    if (!ir_check_of(r->graph.fn, at.stmt, &check) || !check.stops ||
        (check.kind == IR_CHECK_OVERFLOW && !r->setup.trusts_checks))
        return;
    node *test = check_test(r, &check, at);
    if (test)
        add_assertion(reader, at, test, check_passing(r, test));
    if (check.alignment) {
        range aligned = range_from_bits(reader->name->op.type, bits_of(check.alignment - 1, 0));
        add_assertion(reader, at, node_of(r, check.operand[0], at), pool_intern(r->graph.pool, &aligned));
    }
}

/* A test of a sum or a product of two floats seldom bounds either, and following all of them would make most
   of the work on numeric code. A sum of squares is the exception. */
static bool hides_operand(ranger *r, node *result, const node *operand)
{
    return op_mixes_floats(result->op) && !(operand->op.floating & FLOAT_SAME) &&
           node_operand(r, result, 0)->is_name && node_operand(r, result, 1)->is_name;
}

static void read_use(void *context, const ir_use *use)
{
    const use_reader *reader = context;
    ranger *r = reader->r;
    node *name = reader->name;
    const outside_facts *outside = &r->setup.outside;
    point at = point_before(block_of(r, use->block), use->stmt);
    node *result = use->result ? node_of(r, use->result, at) : NULL;
    /* A test of what the library returns can bound the count that it was given. */
    if (result && !hides_operand(r, result, name) &&
        (result->kind == IR_OPERATION || (!name->is_pointer && is_library_result(r, result))))
        LIST_PUSH(&r->graph.memory, notes_of(name)->uses->results, result);
    if (use->is_branch)
        LIST_PUSH(&r->graph.memory, notes_of(name)->uses->branches, at.block);
    if (use->is_check)
        read_check(reader, at);
    if (use->needs_object && range_contains_zero(node_recorded(r, name)))
        add_assertion(reader, at, name, pool_nonzero(r->graph.pool, name->op.type));
    if (use->argument >= 0 && outside->after_call)
        add_assertion(
            reader, at, name,
            outside->after_call(outside->context, r, use->stmt, (unsigned)use->argument, name->op.type));
}

/* The loads that are known to find the name's value are copies of it. */
static void add_loads(ranger *r, node *name)
{
    const content *held;
    for (unsigned n = 0; (held = content_of_node(r, name, n)); n++)
        for (unsigned i = 0; i < held->readers.count; i++)
            if (held->readers.item[i].result)
                LIST_PUSH(&r->graph.memory, notes_of(name)->uses->results,
                          node_of(r, held->readers.item[i].result, point_of(name)));
}

const struct uses *uses_of(ranger *r, node *n)
{
    if (!notes_of(n)->uses) {
        notes_of(n)->uses = ARENA_NEW(&r->graph.memory, struct uses);
        if (n->is_name && n->value)
            ir_visit_uses(r->graph.fn, n->value, read_use, &(use_reader){r, n});
        if (n->is_name && r->graph.contents)
            add_loads(r, n);
    }
    return notes_of(n)->uses;
}

static void sight(ranger *r, sightings *seen, block *b, const assertion *asserted, bool exports)
{
    LIST_PUSH(&r->graph.memory, *seen, ((sighting){b, asserted, exports, seen->count}));
}

/* Finds the tests that depend on n through fewer than `depth` operations. Returns whether there are any. */
static bool find_tests(ranger *r, node *n, unsigned depth, sightings *seen)
{
    if (depth <= notes_of(n)->barren_depth)
        return false;
    if (notes_of(n)->visit >= r->visit + depth)
        return true;
    const struct uses *uses = uses_of(r, n);
    bool is_new = notes_of(n)->visit < r->visit, found = uses->branches.count || uses->assertions.count;
    notes_of(n)->visit = r->visit + depth;
    for (unsigned i = 0; is_new && i < uses->branches.count; i++)
        sight(r, seen, uses->branches.item[i], NULL, true);
    for (unsigned i = 0; is_new && i < uses->assertions.count; i++) {
        const assertion *asserted = &uses->assertions.item[i];
        /* That an address is not null says nothing of what it came from. */
        if (depth == EXPORT_DEPTH || !asserted->subject->is_pointer)
            sight(r, seen, asserted->block, asserted, false);
    }
    for (unsigned i = 0; i < uses->results.count; i++)
        found |= find_tests(r, uses->results.item[i], depth - 1, seen);
    if (!found)
        notes_of(n)->barren_depth = (uint8_t)depth;
    return found;
}

static int by_position(const void *left, const void *right)
{
    const sighting *a = left, *b = right;
    if (a->block != b->block)
        return a->block->first < b->block->first ? -1 : 1;
    return a->order < b->order ? -1 : 1;
}

static void sort_sightings(sightings *seen)
{
    if (seen->count > 1)
        qsort(seen->item, seen->count, sizeof *seen->item, by_position);
}

/* Two arms may each refine the name although the branch between them does not. */
static void add_partings(ranger *r, sightings *seen)
{
    unsigned count = seen->count;
    for (unsigned i = 1; i < count; i++) {
        block *a = seen->item[i - 1].block, *b = seen->item[i].block;
        if (!dominates(a, b))
            sight(r, seen, block_of(r, ir_common_dominator(r->graph.fn, a->ir, b->ir)), NULL, false);
    }
    if (seen->count > count)
        sort_sightings(seen);
}

/* Leaves the anchors that end before the position, and returns the one that is still open. */
static anchor *close_before(struct anchors *all, anchor *open, unsigned position)
{
    for (; open && open->block->last < position; open = open->parent)
        all->stretch[all->count++] = (stretch){open->block->last + 1, open->parent};
    return open;
}

static struct anchors *find_anchors(ranger *r, node *n)
{
    sightings seen = {0};
    r->visit += EXPORT_DEPTH + 1;
    find_tests(r, n, EXPORT_DEPTH, &seen);
    r->visit += EXPORT_DEPTH + 1;
    sort_sightings(&seen);
    add_partings(r, &seen);
    struct anchors *all =
        arena_allocate(&r->graph.memory, sizeof *all + (size_t)2 * seen.count * sizeof(stretch));
    anchor *open = NULL;
    for (unsigned i = 0; i < seen.count; i++) {
        const sighting *next = &seen.item[i];
        if (!open || open->block != next->block) {
            anchor *parent = close_before(all, open, next->block->first);
            open = ARENA_NEW(&r->graph.memory, anchor);
            open->block = next->block;
            open->parent = parent;
            all->stretch[all->count++] = (stretch){next->block->first, open};
        }
        open->exports |= next->exports;
        if (next->assertion)
            LIST_PUSH(&r->graph.memory, open->assertions, next->assertion);
    }
    close_before(all, open, ~0U);
    return all;
}

bool block_has_assertions(const block *b)
{
    return block_notes_of(b)->has_assertions;
}

bool has_anchors(ranger *r, node *n)
{
    if (n->is_name && !notes_of(n)->anchors)
        notes_of(n)->anchors = find_anchors(r, n);
    return n->is_name && notes_of(n)->anchors->count;
}

const anchor *anchor_above(ranger *r, node *n, const block *b)
{
    if (!has_anchors(r, n))
        return NULL;
    unsigned low = 0, high = notes_of(n)->anchors->count;
    while (low < high) {
        unsigned middle = (low + high) / 2;
        if (notes_of(n)->anchors->stretch[middle].position <= b->first)
            low = middle + 1;
        else
            high = middle;
    }
    return low ? notes_of(n)->anchors->stretch[low - 1].nearest : NULL;
}
