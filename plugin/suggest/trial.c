/* Asks the provers about a check, in a ranger of its own that assumes a premise. */
#include "prove/prove.h"
#include "prove/prover.h"
#include "ranger/anchors.h"
#include "ranger/assume.h"
#include "suggest/state.h"

node *question_test(ranger *r, question q)
{
    block *b = block_of(r, q.at.block->ir);
    ir_check check;
    if (q.is_branch)
        return block_branch(r, b);
    /* Nothing that is suggested speaks of alignment. */
    return ir_check_of(ranger_function(r), q.at.stmt, &check) && check.alignment <= 1
               ? check_test(r, &check, point_before(b, q.at.stmt))
               : NULL;
}

static node *twin_of(ranger *r, const node *name)
{
    return node_of(r, name->value, (point){0});
}

static void assume_relation(ranger *r, const suggestion *p, const linear *relation)
{
    clause clauses[MAX_TERMS + 1];
    for (unsigned n = 0, count = relation_clauses(r, p, relation, clauses); n < count; n++)
        for (unsigned i = 0; i < relation->count; i++)
            ranger_assume(r, clauses[n].test, twin_of(r, relation->term[i].atom));
}

static void assume_bounds(ranger *r, const input *x)
{
    range allowed = range_between(x->node->op.type, number_of(x->low), number_of(x->high));
    for (unsigned i = 0; i < x->hole_count; i++)
        allowed = range_without(&allowed, number_of(x->hole[i]));
    ranger_learn(r, twin_of(r, x->node), pool_intern(ranger_pool(r), &allowed));
}

/* The premise is the test itself, which the compiler will see. */
static bool is_restated(ranger *r, question q, const suggestion *p, node *test)
{
    return p->filled && node_is(test, q.passes_if ? OP_NE : OP_EQ) &&
           node_operand(r, test, 0) == twin_of(r, p->end[0]) &&
           node_operand(r, test, 1) == twin_of(r, p->end[1]);
}

trial_result trial(suggester *s, question q, const suggestion *p, bool is_last)
{
    s->trials++;
    ranger *r = prover_open(ranger_function(s->r), ranger_pool(s->r), ranger_setup_of(s->r));
    for (unsigned i = 0; i < p->relation_count; i++)
        assume_relation(r, p, &p->relation[i]);
    for (unsigned i = 0; i < p->input_count; i++)
        assume_bounds(r, &p->input[i]);
    prover_set_effort(r, EFFORT_HARD);
    node *test = question_test(r, q);
    trial_result result = TRIAL_FAILS;
    if (is_restated(r, q, p, test))
        result = TRIAL_PROVES;
    else if (prove_never(r, test, !q.passes_if, point_of(test), NULL))
        result = is_last && prove_never(r, test, q.passes_if, point_of(test), NULL) ? TRIAL_UNREACHED
                                                                                    : TRIAL_PROVES;
    ranger_close(r);
    return result;
}
