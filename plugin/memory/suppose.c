/* Shows that the reports in a loop are never made, by supposing that none has been so far. */
#include "memory/state.h"

#include "host/program.h"
#include "prove/prover.h"

enum {
    STORED_DEPTH = 3,      /* between a stored value and a load; what spoils a farther one is not seen */
    REPORT_ARGUMENTS = 4,  /* an object among a call's further ones does not keep it from being a report */
    MAX_ARMS = 4,          /* supposed unreached at once; further ones are taken to be reached */
    MAX_SUPPOSITIONS = 12, /* in a function; each reads all its blocks, and after these none is made */
};

/* Blocks that do little but report that a guard has failed. */
typedef struct {
    ir_block block[MAX_ARMS];
    unsigned count;
} arms;

/* A call that is handed an object is there to work on it. A stream, or text, does not count. */
static bool is_object(ir_function *fn, ir_value argument)
{
    ir_definition def;
    ir_site site;
    if (!argument || !ir_define(fn, argument, &def) || !def.is_pointer || !def.is_name)
        return false;
    return def.kind != IR_LOAD || !ir_load_site(def.stmt, &site) || !ir_is_static(site.base);
}

bool inquiry_leads_to_report(const inquiry *q, ir_block b)
{
    ir_stmt call = ir_first_call(b);
    for (unsigned i = 0; call && i < REPORT_ARGUMENTS; i++)
        if (is_object(ranger_function(q->plain), ir_argument(call, i)))
            return false;
    return call && !ir_result(call);
}

static bool is_left_by_report(const inquiry *q, const content *left)
{
    return left->kind == CONTENT_UNKNOWN && left->write && left->block->arc_count <= MAX_ARMS &&
           ir_first_call(left->block->ir) == left->stmt && inquiry_leads_to_report(q, left->block->ir);
}

static bool has_arm(const arms *all, ir_block b)
{
    for (unsigned i = 0; i < all->count; i++)
        if (all->block[i] == b)
            return true;
    return false;
}

static void note_loads(inquiry *q, survey *seen, node *n, unsigned depth)
{
    if (n->kind == IR_LOAD)
        note_derived(seen, content_loaded(q->deep, n->stmt));
    for (unsigned i = 0; depth && i < n->arity; i++)
        note_loads(q, seen, node_operand(q->plain, n, i), depth - 1);
    for (unsigned i = 0; depth && n->kind == IR_PHI && i < n->block->arc_count && i < MAX_ARMS; i++)
        note_loads(q, seen, phi_argument(q->plain, n, &block_arcs(q->plain, n->block)[i]), depth - 1);
}

/* The reports that keep the survey's locations from being known. */
static arms find_spoilers(inquiry *q, survey *seen)
{
    arms found = {0};
    for (unsigned next = 0; next < seen->derived_count; next++) {
        const content *held = seen->derived[next];
        location *before =
            held->kind == CONTENT_RETURNED ? known_call_of(q->all, held->stmt)->read[held->place] : NULL;
        for (unsigned i = 0; i < (held->kind == CONTENT_MERGED ? held->block->arc_count : !!before); i++) {
            const content *left =
                before ? content_in(q->deep, before, held->write->previous) : held->incoming[i];
            note_derived(seen, left);
            if (left && left->kind == CONTENT_STORED && left->write->value)
                note_loads(
                    q, seen,
                    node_of(q->plain, left->write->value, point_exit(block_of(q->plain, left->block->ir))),
                    STORED_DEPTH);
            if (left && found.count < MAX_ARMS && !has_arm(&found, left->block->ir) &&
                is_left_by_report(q, left))
                found.block[found.count++] = left->block->ir;
        }
    }
    return found;
}

static ranger *open_supposing(inquiry *q, const arms *unreached)
{
    ranger *r = open_follower(q);
    for (unsigned i = 0; i < q->block_count; i++) {
        block *b = block_of(r, q->blocks[i]);
        take_dead_arcs(q, r, b->ir);
        for (unsigned n = 0; has_arm(unreached, b->ir) && n < b->arc_count; n++)
            arc_rule_out(&block_arcs(r, b)[n]);
        block_is_cut_off(r, b);
    }
    for (unsigned i = 0; i < q->block_count; i++) {
        block *b = block_of(r, q->blocks[i]);
        for (unsigned n = 0; n < b->arc_count; n++)
            if (b->arcs[n].from->is_dead)
                arc_rule_out(&b->arcs[n]);
    }
    prover_set_effort(r, prover_effort(q->plain));
    return r;
}

static bool is_never_entered(ranger *r, block *arm)
{
    for (const arc *a = arm->arcs; a < arm->arcs + arm->arc_count; a++) {
        ir_branch branch;
        ir_branch_of(ranger_function(r), a->from->ir, &branch);
        node *test = branch.kind == IR_CONDITION ? block_branch(r, a->from) : NULL;
        if (!a->from->is_dead && !(test && node_is_comparison(test) &&
                                   prove_never(r, test, a->ir == branch.if_true, point_of(test), NULL)))
            return false;
    }
    return true;
}

/* A report in a loop can change anything for the next round. But if none of some arms can be the first of
   them to be entered, none ever is; and until then, none has changed anything. */
static void try_supposing(inquiry *q, arms unreached, ir_block wanted)
{
    while (has_arm(&unreached, wanted) && q->suppositions < MAX_SUPPOSITIONS) {
        q->suppositions++;
        ranger *r = open_supposing(q, &unreached);
        arms shown = {0};
        for (unsigned i = 0; i < unreached.count; i++)
            if (is_never_entered(r, block_of(r, unreached.block[i])))
                shown.block[shown.count++] = unreached.block[i];
        if (shown.count == unreached.count) {
            for (unsigned i = 0; i < shown.count; i++)
                map_get(&q->arms, ranger_memory(q->plain), shown.block[i], NULL, 0);
            note_answer(q, r);
            return;
        }
        ranger_close(r);
        unreached = shown;
    }
}

void suppose_unreached(inquiry *q, survey *seen, const arc *if_true, const arc *if_false)
{
    arms spoilers = find_spoilers(q, seen);
    try_supposing(q, spoilers, has_arm(&spoilers, if_true->to->ir) ? if_true->to->ir : if_false->to->ir);
}

verdict by_unreached_arms(const inquiry *q, const arc *if_true, const arc *if_false)
{
    return map_find(&q->arms, if_true->to->ir, NULL)    ? VERDICT_FALSE
           : map_find(&q->arms, if_false->to->ir, NULL) ? VERDICT_TRUE
                                                        : VERDICT_OPEN;
}
