#include "memory/state.h"

#include "graph/contents.h"
#include "graph/ways.h"
#include "host/program.h"
#include "memory/access.h"
#include "memory/arrays.h"
#include "prove/prover.h"
#include "ranger/anchors.h"
#include "ranger/correlate.h"

enum {
    SURVEYED_ANCHORS = 3, /* likewise a load in a value's farther tests */
    SURVEYED_BLOCKS = 16, /* what calls in farther dominators found out is not known */
    SURVEYED_CALLS = 4,   /* nor what further calls did */
    MOVED_ELEMENTS = 8,   /* loads that an array's stores copy; a further one has its own range */
    CHECK_BUDGETS = 2,    /* that a check gets here, where fields add PHIs to split; then it stays */
};

inquiry *inquiry_open(ranger *plain, const effect_store *effects)
{
    inquiry *q = ARENA_NEW(ranger_memory(plain), inquiry);
    *q = (inquiry){plain, .effects = effects};
    return q;
}

static void add_budgets(ranger *r, unsigned times[BUDGET_COUNT])
{
    for (unsigned i = 0; i < BUDGET_COUNT; i++)
        times[i] += ranger_work_done(r)->exhausted[i];
    times[BUDGET_MEMORY] += contents_exhausted(r);
}

void inquiry_count_budgets(const inquiry *q, unsigned times[BUDGET_COUNT])
{
    if (q->deep)
        add_budgets(q->deep, times);
}

void inquiry_close(inquiry *q)
{
    for (unsigned i = 0; i < q->answerers.count; i++)
        if (q->answerers.item[i] != q->deep)
            ranger_close(q->answerers.item[i]);
    if (q->deep)
        ranger_close(q->deep);
}

ranger *inquiry_ranger(const inquiry *q, unsigned index)
{
    return index < q->answerers.count ? q->answerers.item[index] : NULL;
}

void note_answer(inquiry *q, ranger *r)
{
    for (unsigned i = 0; i < q->answerers.count; i++)
        if (q->answerers.item[i] == r)
            return;
    LIST_PUSH(ranger_memory(q->plain), q->answerers, r);
}

static unsigned memory_budget(const inquiry *q)
{
    return ranger_setup_of(q->plain)->budgets.limit[BUDGET_MEMORY];
}

static const element_sources *sources_of(inquiry *q, ir_value load)
{
    const element_sources **found = map_find(&q->arrays, load, NULL);
    if (!found) {
        const node *n = node_of(q->plain, load, (point){0});
        found = map_add(&q->arrays, ranger_memory(q->plain), load, NULL, sizeof *found);
        *found = array_sources(q->plain, q->all, n, memory_budget(q));
    }
    return *found;
}

/* A value that is moved within the array brings nothing but its own sources, which a sort needs to be seen.
 */
static const range *element_range(inquiry *q, ranger *r, const node *load)
{
    const content *held = content_loaded(r, load->stmt);
    const element_sources *open[MOVED_ELEMENTS] = {
        !held || held->kind == CONTENT_UNKNOWN || held->is_vague ? sources_of(q, load->value) : NULL};
    range_pool *pool = ranger_pool(r);
    const range *joined = open[0] ? pool_empty(pool, load->op.type) : NULL;
    for (unsigned next = 0, count = !!open[0]; next < count; next++) {
        joined = pool_join(pool, joined, open[next]->constants);
        for (unsigned i = 0; i < open[next]->stores.count && !range_is_full(joined); i++) {
            const ir_write *store = open[next]->stores.item[i];
            point at = point_before(block_of(r, store->block), store->stmt);
            node *value = node_of(r, store->value, at);
            bool is_element = value->kind == IR_LOAD && type_equal(value->op.type, load->op.type);
            const element_sources *moved = is_element ? sources_of(q, store->value) : NULL;
            unsigned known = 0;
            while (known < count && open[known] != moved)
                known++;
            if (moved && moved->base == open[0]->base && known < MOVED_ELEMENTS) {
                count += known == count;
                open[known] = moved;
                continue;
            }
            range stored = range_convert(range_at(r, value, at), load->op.type);
            joined = pool_join(pool, joined, pool_intern(pool, &stored));
        }
    }
    return joined;
}

static const range *outside_value(void *context, ranger *r, node *n)
{
    inquiry *q = context;
    const outside_facts *outside = &ranger_setup_of(q->plain)->outside;
    const range *told = outside->value ? outside->value(outside->context, r, n) : NULL;
    return told || n->kind != IR_LOAD ? told : element_range(q, r, n);
}

static const range *after_call(void *context, ranger *r, ir_stmt call, unsigned argument, int_type type)
{
    const outside_facts *outside = &ranger_setup_of(((inquiry *)context)->plain)->outside;
    return outside->after_call ? outside->after_call(outside->context, r, call, argument, type) : NULL;
}

/* The oracle lets an array that is reached through a cast run on over the fields behind it. */
static bool misses_by_ranges(void *context, const ir_write *write, const ir_site *site)
{
    ranger *plain = ((inquiry *)context)->plain;
    span written =
        span_of(plain, &write->target, 0, point_before(block_of(plain, write->block), write->stmt));
    return written.is_exact &&
           (written.low >= site->offset + site->bits || written.high + write->target.bits <= site->offset);
}

ranger *open_follower(inquiry *q)
{
    ranger_setup setup = *ranger_setup_of(q->plain);
    setup.budgets.limit[BUDGET_CHECK] *= CHECK_BUDGETS;
    setup.outside = (outside_facts){q, outside_value, after_call};
    ranger *r = prover_open(ranger_function(q->plain), ranger_pool(q->plain), &setup);
    contents_follow(r, q->all, memory_budget(q));
    contents_set_judge(r, (index_judge){misses_by_ranges, q});
    return r;
}

static arc *same_arc(ranger *r, const arc *a)
{
    return arc_of(r, a->ir);
}

void take_dead_arcs(inquiry *q, ranger *r, ir_block ir)
{
    const block *b = block_of(q->plain, ir);
    for (unsigned i = 0; b->arcs && i < b->arc_count; i++)
        if (b->arcs[i].is_dead)
            arc_rule_out(same_arc(r, &b->arcs[i]));
}

/* Whether the function's memory can be followed; if so the second ranger is ready for a question there. */
static bool is_ready(inquiry *q, const block *b)
{
    ir_function *fn = ranger_function(q->plain);
    if (!q->is_started && (q->all = locations_open(fn, q->effects, ranger_memory(q->plain)))) {
        q->block_count = ir_blocks_in_order(fn, ranger_memory(q->plain), &q->blocks);
        q->deep = open_follower(q);
    }
    q->is_started = true;
    while (q->caught_up < q->block_count && (!q->caught_up || q->blocks[q->caught_up - 1] != b->ir))
        take_dead_arcs(q, q->deep, q->blocks[q->caught_up++]);
    return q->deep;
}

static void include(survey *seen, node *n)
{
    for (unsigned i = 0; i < seen->count; i++)
        if (seen->value[i] == n)
            return;
    if (n->kind != IR_CONSTANT && seen->count < SURVEYED_VALUES)
        seen->value[seen->count++] = n;
}

/* Lists what the value is computed from and compared with, nearest first. Returns whether any is read. */
static bool list_values(ranger *r, node *root, point at, survey *seen)
{
    bool reads = false;
    include(seen, root);
    for (unsigned next = 0; next < seen->count; next++) {
        node *n = seen->value[next];
        reads |= n->kind == IR_LOAD || n->kind == IR_CALL;
        for (unsigned i = 0; i < n->arity; i++)
            include(seen, node_operand(r, n, i));
        for (unsigned i = 0; n->kind == IR_PHI && i < n->block->arc_count && seen->count < SURVEYED_VALUES;
             i++)
            include(seen, phi_argument(r, n, &block_arcs(r, n->block)[i]));
        const anchor *above = n->is_name && !n->arity ? anchor_above(r, n, at.block) : NULL;
        for (unsigned i = 0; above && i < SURVEYED_ANCHORS; above = above->parent, i++)
            if (above->exports && above->block != at.block && block_branch(r, above->block))
                include(seen, above->block->branch);
    }
    return reads;
}

void note_derived(survey *seen, const content *held)
{
    if (!held || (held->kind != CONTENT_MERGED && held->kind != CONTENT_RETURNED))
        return;
    for (unsigned i = 0; i < seen->derived_count; i++)
        if (seen->derived[i] == held)
            return;
    if (seen->derived_count < SURVEYED_MERGES)
        seen->derived[seen->derived_count++] = held;
}

/* Whether the question can tell that some edge into the merge was not taken. */
static bool tells_edges_apart(inquiry *q, const block *merge)
{
    for (unsigned i = 0; i < merge->arc_count; i++)
        if (merge->arcs[i].is_dead)
            return true;
    return block_has_flags(q->plain, block_of(q->plain, merge->ir));
}

static bool is_news(inquiry *q, const node *load, survey *seen)
{
    const content *held = content_loaded(q->deep, load->stmt);
    note_derived(seen, held);
    if (held && (held->readers.count > 1 ||
                 (held->is_vague ? tells_edges_apart(q, held->block) : held->kind != CONTENT_UNKNOWN)))
        return true;
    return sources_of(q, load->value);
}

/* Reads the ways of the calls just before the point, so that what they test is found. */
static bool read_calls(inquiry *q, point at)
{
    unsigned count = 0;
    ir_block b = at.block->ir;
    for (unsigned i = 0; b && i < SURVEYED_BLOCKS; i++, b = block_of(q->plain, b)->dominator)
        for (const known_call *call = NULL;
             count < SURVEYED_CALLS && (call = known_call_before(q->all, b, call));) {
            if (!call->effect->is_telling)
                continue;
            ways_of(q->deep, call);
            count++;
        }
    return count;
}

static bool is_tested_by_call(inquiry *q, const node *n)
{
    return n->is_name && ways_testing(q->deep, node_of(q->deep, n->value, (point){0}), 0);
}

static void take_survey(inquiry *q, node *question, point at, survey *seen)
{
    seen->count = seen->derived_count = 0;
    seen->has_news = false;
    bool may_call = q->effects && q->effects->by_function.count && (!q->all || q->all->known_calls.count);
    if (!(list_values(q->plain, question, at, seen) || may_call) || !is_ready(q, at.block))
        return;
    bool follows_call = q->all->known_calls.count && read_calls(q, at);
    for (unsigned i = 0; i < seen->count; i++) {
        const node *n = seen->value[i];
        if (!type_is_float(n->op.type))
            seen->has_news |= (n->kind == IR_LOAD && is_news(q, n, seen)) ||
                              (n->kind == IR_CALL && known_call_of(q->all, n->stmt)) ||
                              (follows_call && is_tested_by_call(q, n));
    }
}

static point same_point(ranger *r, point at)
{
    return (point){block_of(r, at.block->ir), at.stmt, at.at_exit, at.arc ? same_arc(r, at.arc) : NULL};
}

static node *same_node(ranger *r, ranger *from, node *n, point at)
{
    if (n->value)
        return node_of(r, n->value, at);
    if (n->kind == IR_CONSTANT)
        return node_constant(r, n->op.type, range_min(n->recorded));
    node *copy = node_operation(r, n->op, NULL, NULL, at);
    for (unsigned i = 0; i < n->arity; i++)
        copy->operand[i].node = same_node(r, from, node_operand(from, n, i), at);
    return copy;
}

static void keep_lemmas(inquiry *q, const lemma_list *found, lemma_list *kept)
{
    for (unsigned i = 0; kept && i < found->count; i++) {
        const linear *lemma = &found->item[i];
        linear same = linear_constant(lemma->constant);
        bool is_named = true;
        for (const term *t = lemma->term; is_named && t < lemma->term + lemma->count; t++) {
            is_named = t->atom->is_name && t->atom->value;
            linear atom = is_named ? linear_atom(node_of(q->plain, t->atom->value, (point){0})) : same;
            is_named = is_named && linear_add(&same, t->factor, &atom);
        }
        if (is_named)
            LIST_PUSH(ranger_memory(q->plain), *kept, same);
    }
}

bool inquiry_never(inquiry *q, node *test, bool truth, point at, lemma_list *lemmas)
{
    survey seen;
    take_survey(q, test, at, &seen);
    if (!seen.has_news)
        return false;
    lemma_list found = {0};
    point there = same_point(q->deep, at);
    prover_set_effort(q->deep, prover_effort(q->plain));
    if (!prove_never(q->deep, same_node(q->deep, q->plain, test, there), truth, there,
                     lemmas ? &found : NULL))
        return false;
    note_answer(q, q->deep);
    keep_lemmas(q, &found, lemmas);
    return true;
}

const range *inquiry_range(inquiry *q, node *n, point at)
{
    survey seen;
    const range *known = range_at(q->plain, n, at);
    take_survey(q, n, at, &seen);
    if (!seen.has_news)
        return known;
    point there = same_point(q->deep, at);
    const range *both = pool_meet(ranger_pool(q->plain), known,
                                  range_at(q->deep, same_node(q->deep, q->plain, n, there), there));
    if (both != known)
        note_answer(q, q->deep);
    return both;
}

verdict inquiry_branch(inquiry *q, arc *if_true, arc *if_false, lemma_list *lemmas)
{
    survey seen;
    node *test = block_branch(q->plain, if_true->from);
    verdict outcome = by_unreached_arms(q, if_true, if_false);
    if (outcome != VERDICT_OPEN)
        return outcome;
    take_survey(q, test, point_of(test), &seen);
    lemma_list found = {0};
    if (seen.has_news) {
        prover_set_effort(q->deep, prover_effort(q->plain));
        outcome = prove_branch(q->deep, same_arc(q->deep, if_true), same_arc(q->deep, if_false),
                               lemmas ? &found : NULL);
    }
    if (outcome != VERDICT_OPEN) {
        note_answer(q, q->deep);
        keep_lemmas(q, &found, lemmas);
        return outcome;
    }
    suppose_unreached(q, &seen, if_true, if_false);
    return by_unreached_arms(q, if_true, if_false);
}
