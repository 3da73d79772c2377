/* Branches, switches, names with one value, and PHIs with one source. */
#include "transform/transform.h"

#include "explain/account.h"
#include "explain/failure.h"
#include "explain/describe.h"
#include "explain/verify.h"
#include "host/floats.h"
#include "ranger/anchors.h"

/* PHIs that are followed to see whether they all pass on one value; a further one counts as a value. */
enum { WEB_SIZE = 16 };

static void make_fold(pass *p, const change *c)
{
    edit_fold_branch(p->fn, c->stmt, !range_contains_zero(c->holds));
}

static void make_raising_fold(pass *p, const change *c)
{
    edit_keep_comparison(p->fn, c->stmt);
    make_fold(p, c);
}

/* Whether the branch is a loop's own test: of one of its PHIs, and with only one way on to the next round. */
static bool is_loop_test(pass *p, block *b, const arc *if_true, const arc *if_false)
{
    if (!block_is_header(p->r, b))
        return false;
    bool tests_phi = false, true_stays = true, false_stays = true;
    for (unsigned i = 0; i < 2; i++) {
        const node *operand = node_operand(p->r, b->branch, i);
        tests_phi |= operand->kind == IR_PHI && operand->block == b;
    }
    for (unsigned i = 0; i < b->arc_count; i++) {
        true_stays &=
            !b->arcs[i].is_back || (if_true->to->arc_count == 1 && dominates(if_true->to, b->arcs[i].from));
        false_stays &=
            !b->arcs[i].is_back || (if_false->to->arc_count == 1 && dominates(if_false->to, b->arcs[i].from));
    }
    return tests_phi && (true_stays || false_stays);
}

static bool is_way_out(const arc *a)
{
    return ir_first_call(a->to->ir) || ir_returns_at_once(a->to->ir);
}

/* The branches that are dead for a deep reason are the defensive ones, which report or return. For the
   others, and for a loop's own test, a long search next to never succeeds. */
static bool is_guard(pass *p, block *b, const arc *if_true, const arc *if_false)
{
    return (is_way_out(if_true) || is_way_out(if_false)) && !is_loop_test(p, b, if_true, if_false);
}

static verdict decide(pass *p, block *b, const ir_branch *branch, bool is_check)
{
    lemma_list *lemmas = pass_lemmas(p);
    if (op_float_ordering(b->branch->op.code) || (!is_check && !pass_is_thorough(p)))
        return range_truth_at(p->r, b->branch, point_of(b->branch));
    arc *if_true = arc_of(p->r, branch->if_true), *if_false = arc_of(p->r, branch->if_false);
    prover_set_effort(p->r, is_check                            ? effort_for_check(p, false)
                            : is_guard(p, b, if_true, if_false) ? EFFORT_USUAL
                                                                : EFFORT_BRIEF);
    verdict outcome = prove_branch(p->r, if_true, if_false, lemmas);
    if (outcome == VERDICT_OPEN && node_operand(p->r, b->branch, 0)->op.type.bits == 1)
        outcome = gori_floats_contradict(p->r, if_true)    ? VERDICT_FALSE
                  : gori_floats_contradict(p->r, if_false) ? VERDICT_TRUE
                                                           : VERDICT_OPEN;
    if (outcome == VERDICT_OPEN && p->inquiry && prover_effort(p->r) != EFFORT_BRIEF &&
        (is_check || inquiry_leads_to_report(p->inquiry, if_true->to->ir) ||
         inquiry_leads_to_report(p->inquiry, if_false->to->ir)))
        outcome = inquiry_branch(p->inquiry, if_true, if_false, pass_lemmas(p));
    prover_set_effort(p->r, EFFORT_USUAL);
    return outcome;
}

static void fold_condition(pass *p, block *b, const ir_branch *branch)
{
    /* A guard of __builtin_unreachable is the source of a range, and the compiler's to remove. */
    if (ir_is_unreachable(branch->if_true) || ir_is_unreachable(branch->if_false))
        return;
    branch_check check = branch_check_of(p, branch);
    rule kind = check.kind ? RULE_CHECK : RULE_BRANCH;
    if (!check.kind && p->only_checks)
        return;
    node *test = block_branch(p->r, b);
    verdict outcome = decide(p, b, branch, check.kind);
    bool is_true = outcome == VERDICT_TRUE, is_folded = false;
    bool raises = outcome != VERDICT_OPEN && branch_may_raise(p, b);
    /* Keeping the comparison would stop a loop from being vectorised, unless a call does that already. */
    if (raises && !(edit_can_keep_comparison(p->fn) &&
                    ir_first_call(ir_edge_of(is_true ? branch->if_false : branch->if_true).to)))
        return;
    if (outcome != VERDICT_OPEN) {
        if (check.kind && is_true == check.fails_if_true)
            kind = RULE_BRANCH;
        const char *description = NULL;
        if (pass_is_watched(p))
            description = arena_format(p->memory, "%s%s%s always holds", kind == RULE_CHECK ? check.kind : "",
                                       kind == RULE_CHECK ? " check removed: " : "",
                                       describe_outcome(p->r, test, is_true));
        const range *holds = pool_single(p->pool, test->op.type, number_of(is_true));
        is_folded = pass_propose(p,
                                 (change){kind, branch->stmt, raises ? make_raising_fold : make_fold,
                                          verify_before, test, NULL, holds},
                                 description);
    }
    /* A branch that an option keeps is still in the program, with all that it leads to. */
    if (!is_folded)
        return;
    arc *gone = arc_of(p->r, is_true ? branch->if_false : branch->if_true);
    arc_rule_out(gone);
    p->has_dead_arcs = true;
    account_for_fold(p, gone);
}

typedef struct {
    bool *keep_case, keep_default;
} pruning;

static void make_pruning(pass *p, const change *c)
{
    const pruning *plan = c->detail;
    edit_prune_switch(p->fn, c->stmt, plan->keep_case, plan->keep_default);
}

static bool can_be_between(const range *values, number low, number high)
{
    if (number_equal(low, high))
        return range_contains(values, low);
    range within = range_clip(values, low, high);
    return !range_is_empty(&within);
}

static bool leaves_one_way(pass *p, const ir_branch *branch, const pruning *plan)
{
    ir_edge only = plan->keep_default ? branch->if_false : NULL;
    for (unsigned i = 0; i < branch->case_count; i++) {
        ir_edge way = plan->keep_case[i] ? ir_case_of(p->fn, branch->stmt, i).edge : only;
        if (only && way != only)
            return false;
        only = way;
    }
    return true;
}

static void fold_switch(pass *p, block *b, const ir_branch *branch)
{
    node *index = block_branch(p->r, b);
    bool is_guarded = p->inquiry && inquiry_leads_to_report(p->inquiry, ir_edge_of(branch->if_false).to);
    const range *values = is_guarded ? inquiry_range(p->inquiry, index, point_before(b, branch->stmt))
                                     : range_at(p->r, index, point_before(b, branch->stmt));
    if (range_is_empty(values) || range_is_full(values))
        return;
    const range *unlabelled = arc_taken(p->r, arc_of(p->r, branch->if_false));
    if (pass_is_thorough(p) && prove_outside(p->r, index, unlabelled, point_before(b, branch->stmt))) {
        range labelled = range_complement(unlabelled);
        values = pool_meet(p->pool, values, pool_intern(p->pool, &labelled));
    }
    if (range_is_empty(values))
        return;
    pruning *plan = ARENA_NEW(p->memory, pruning);
    plan->keep_case = ARENA_ARRAY(p->memory, bool, branch->case_count);
    unsigned dropped = 0;
    number next = type_min(values->type);
    for (unsigned i = 0; i < branch->case_count; i++) {
        ir_case label = ir_case_of(p->fn, branch->stmt, i);
        plan->keep_default = plan->keep_default || can_be_between(values, next, number_offset(label.low, -1));
        plan->keep_case[i] = can_be_between(values, label.low, label.high) || ir_is_unreachable(label.edge);
        dropped += !plan->keep_case[i];
        next = number_offset(label.high, 1);
    }
    plan->keep_default |=
        can_be_between(values, next, type_max(values->type)) || ir_is_unreachable(branch->if_false);
    if ((!dropped && plan->keep_default) || (leaves_one_way(p, branch, plan) && may_lose_exception(p, index)))
        return;
    const char *description = NULL;
    if (pass_is_watched(p))
        description = arena_format(p->memory, "%u dead labels%s dropped: %s is in %s", dropped,
                                   plan->keep_default ? "" : " and the default", describe_value(p->r, index),
                                   describe_range(p->r, values));
    pass_propose(p,
                 (change){RULE_SWITCH, branch->stmt, make_pruning, verify_before, index, NULL, values, plan},
                 description);
}

void fold_branch(pass *p, block *b)
{
    ir_branch branch;
    ir_branch_of(p->fn, b->ir, &branch);
    if (branch.kind == IR_CONDITION)
        fold_condition(p, b, &branch);
    else if (branch.kind == IR_SWITCH && pass_allows(p, RULE_SWITCH))
        fold_switch(p, b, &branch);
}

bool fold_constant(pass *p, node *name)
{
    if (!pass_allows(p, RULE_CONSTANT) || ir_is_copy(name->stmt))
        return false;
    const range *values = range_of_definition(p->r, name);
    lemma_list *lemmas = pass_lemmas(p);
    if (node_is_comparison(name) && !range_is_single(values) && pass_is_thorough(p)) {
        /* The branch that it leads to tries it again, with the effort that the branch deserves. */
        prover_set_effort(p->r, has_anchors(p->r, name) ? EFFORT_BRIEF : EFFORT_USUAL);
        verdict outcome = prove_truth(p->r, name, point_of(name), lemmas);
        prover_set_effort(p->r, EFFORT_USUAL);
        if (outcome == VERDICT_OPEN)
            return false;
        values =
            pool_single(p->pool, name->op.type, number_from_bits(name->op.type, outcome == VERDICT_TRUE));
        ranger_learn(p->r, name, values);
    }
    /* A number does not say which object an address is in. */
    if (!range_is_single(values) || (name->is_pointer && !range_contains_zero(values)))
        return false;
    return pass_redefine(p, RULE_CONSTANT, name, node_constant(p->r, name->op.type, range_min(values)));
}

/* The one value that enters the web of PHIs around this one, or null. */
static node *only_source(pass *p, node *phi)
{
    node *web[WEB_SIZE] = {phi}, *source = NULL;
    unsigned count = 1;
    for (unsigned n = 0; n < count; n++) {
        arc *arcs = block_arcs(p->r, web[n]->block);
        for (unsigned i = 0; i < web[n]->block->arc_count; i++) {
            node *argument = phi_argument(p->r, web[n], &arcs[i]);
            unsigned at = 0;
            while (at < count && web[at] != argument)
                at++;
            if (at < count || argument == source || arcs[i].is_dead)
                continue;
            if (argument->kind == IR_PHI && dominates(phi->block, argument->block) && count < WEB_SIZE)
                web[count++] = argument;
            else if (source || !argument->is_name || !strictly_dominates(argument->block, phi->block))
                return NULL;
            else
                source = argument;
        }
    }
    return source;
}

bool fold_phi(pass *p, node *phi)
{
    node *source = pass_allows(p, RULE_PHI) ? only_source(p, phi) : NULL;
    return source && source->kind != IR_OPAQUE && pass_redefine(p, RULE_PHI, phi, source);
}
