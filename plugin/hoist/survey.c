/* Finds the checks in a function's loops, and how large and how busy the loops are. */
#include "hoist/plan.h"

#include "explain/failure.h"
#include "explain/site.h"
#include "host/loops.h"
#include "host/source.h"
#include "transform/transform.h"

#include <string.h>

enum {
    FAILURE_BLOCKS = 12, /* that build a message or an exception; a longer way to a stop is no check */
    USUAL_ROUNDS = 32,   /* of a loop about which nothing is known */
    MOST_ROUNDS = 256,   /* more make no difference to any choice */
};

/* However much is inlined to build the exception, what follows is a throw. */
static bool begins_throw(ir_block b)
{
    ir_stmt call = ir_first_call(b);
    const char *callee = call ? ir_callee(call) : NULL;
    return callee && !strcmp(callee, "__cxa_allocate_exception");
}

/* Whether every way on from the block ends in a stop within the blocks that are left. */
static bool is_dead_end(ir_block b, unsigned *left)
{
    if (!*left)
        return false;
    --*left;
    bool goes_on = false;
    ir_edge e;
    for (unsigned i = 0; (e = ir_successor(b, i)); i++)
        if (!ir_is_exceptional(e)) {
            goes_on = true;
            if (!is_dead_end(ir_edge_of(e).to, left))
                return false;
        }
    return goes_on || ir_ends_in_stop(b);
}

bool is_failure_edge(const void *context, ir_edge edge)
{
    ir_block to = ir_edge_of(edge).to;
    /* A sanitizer that recovers goes back into the loop. */
    if (ir_is_in_loop(to) && failure_of(ir_first_call(to)))
        return true;
    return begins_throw(to) || is_dead_end(to, &(unsigned){FAILURE_BLOCKS});
}

static bool is_hoistable(const ir_check *check)
{
    return check->kind != IR_CHECK_OVERFLOW_FLAG;
}

bool has_check_in_loop(const session *s, ir_function *fn)
{
    for (ir_block b = NULL; (b = ir_next_block(fn, b));) {
        ir_check check;
        if (!ir_is_in_loop(b))
            continue;
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b, stmt));)
            if (ir_check_of(fn, stmt, &check) && is_hoistable(&check))
                return true;
        if (ir_successor(b, 1) &&
            (is_failure_edge(s, ir_successor(b, 0)) || is_failure_edge(s, ir_successor(b, 1))))
            return true;
    }
    return false;
}

unsigned survey_block_size(const block *b)
{
    unsigned size = 0;
    for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b->ir, stmt));)
        size += !ir_is_free(stmt);
    return size;
}

static void note_branch(hoisting *h, survey *own, block *b)
{
    pass *p = h->p;
    ir_edge e;
    for (unsigned i = 0; (e = ir_successor(b->ir, i)); i++) {
        arc *way = arc_of(p->r, e);
        way_kind kind = nest_way_kind(h->nest, way);
        if (kind < WAY_STAYING)
            continue;
        node *test = block_branch(p->r, b);
        const char *name = site_of_edge(p->session, ir_successor(b->ir, !i), test->stmt).kind;
        loop_check check = {name ? name : "own",
                            test->stmt,
                            true,
                            false,
                            {test, !range_contains_zero(arc_taken(p->r, way)), b}};
        check.wish.ends_loop = kind == WAY_STAYING;
        check.kind = check.wish.ends_loop ? NULL : check.kind;
        own->exits += kind == WAY_STAYING;
        own->checks_within += kind == WAY_PASSING;
        if (!op_float_ordering(test->op.code) || !branch_may_raise(p, b))
            LIST_PUSH(p->memory, own->checks, check);
    }
}

static void note_block(hoisting *h, survey *own, block *b)
{
    pass *p = h->p;
    own->size += survey_block_size(b);
    for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b->ir, stmt));) {
        ir_check check;
        node *test = ir_check_of(p->fn, stmt, &check) && is_hoistable(&check)
                         ? check_whole_test(p->r, &check, point_before(b, stmt))
                         : NULL;
        if (!test)
            continue;
        own->checks_within++;
        LIST_PUSH(
            p->memory, own->checks,
            ((loop_check){check_kind_name(check.kind),
                          stmt,
                          false,
                          !check.stops && check.kind != IR_CHECK_TRAPV && check.kind != IR_CHECK_FORTIFY,
                          {test, !node_is_overflow_test(test), b}}));
    }
    note_branch(h, own, b);
}

static survey *survey_loop(hoisting *h, const nest_loop *loop, survey *parent)
{
    pass *p = h->p;
    survey *own = ARENA_NEW(p->memory, survey);
    *own = (survey){loop, parent};
    for (unsigned i = 0; i < loop->children.count; i++) {
        survey *child = survey_loop(h, loop->children.item[i], own);
        LIST_PUSH(p->memory, own->children, child);
        own->size += child->size;
        own->checks_within += child->checks_within;
    }
    for (unsigned i = 0; i < loop->blocks.count; i++)
        if (nest_loop_of(h->nest, loop->blocks.item[i]) == loop)
            note_block(h, own, loop->blocks.item[i]);
    if (!loop->blocks.count)
        return own;
    own->info = ir_loop_info_of(p->fn, loop->header->ir);
    int64_t rounds = own->info.rounds;
    bool is_near = rounds >= 0 && (own->info.is_profiled || rounds <= MOST_ROUNDS);
    own->rounds = !is_near ? USUAL_ROUNDS : rounds > MOST_ROUNDS ? MOST_ROUNDS : (unsigned)rounds;
    return own;
}

void survey_loops(hoisting *h)
{
    for (unsigned i = 0; i < h->nest->whole.children.count; i++) {
        survey *loop = survey_loop(h, h->nest->whole.children.item[i], NULL);
        LIST_PUSH(h->p->memory, h->outermost, loop);
        h->size += loop->size;
    }
}

/* The compiler guesses that loops are short, so only its odds within a round are used. */
static cost in_each_round(const hoisting *h, const nest_loop *loop, const block *b, cost each)
{
    enum { PARTS = 16, NEARLY_ALL = 13 };
    if (dominates(b, loop->latch->from))
        return each;
    ir_frequency own = ir_frequency_of(h->p->fn, b->ir), round = ir_frequency_of(h->p->fn, loop->header->ir);
    cost parts = own.runs >= round.runs ? PARTS : (cost)(own.runs * PARTS / round.runs);
    return parts >= NEARLY_ALL ? each : each * parts / PARTS;
}

cost survey_frequency(const hoisting *h, const survey *root, const block *b)
{
    cost each = INSTRUCTION;
    for (unsigned i = 0; i < root->children.count; i++) {
        const survey *child = root->children.item[i];
        if (nest_contains(h->nest, child->loop, b)) {
            each = survey_frequency(h, child, b);
            b = child->loop->entry->from;
            break;
        }
    }
    return root->rounds * in_each_round(h, root->loop, b, each);
}
