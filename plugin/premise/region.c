#include "premise/state.h"
#include "ranger/anchors.h"
#include "ranger/correlate.h"

enum {
    NESTED_CLAIMS = 120, /* that wait for one another; past it the answer is unknown */
    RESTARTS = 4,        /* past these no wish is granted */
};

region *region_open(const nest *all, const nest_loop *loop, guard_shape shape)
{
    arena storage = {0};
    region *g = ARENA_NEW(&storage, region);
    *g = (region){all->r, all, loop, shape, storage, &g->storage, point_entry(loop->header)};
    return g;
}

void region_close(region *g)
{
    arena storage = g->storage;
    arena_release(&storage);
}

bool region_enter(region *g)
{
    if (g->depth == NESTED_CLAIMS || g->steps >= ranger_setup_of(g->r)->budgets.limit[BUDGET_PREMISE])
        return false;
    g->steps++;
    g->depth++;
    return true;
}

void region_leave(region *g)
{
    g->depth--;
}

void region_hinder(region *g, hindrance why, node *culprit)
{
    /* That something varies is often only the consequence. */
    if (why == HINDRANCE_VARIES && g->hindrance == HINDRANCE_UNSURE)
        return;
    g->hindrance = why;
    g->culprit = culprit;
}

static bool is_same_value(const node *a, const node *b)
{
    return a == b || (a->kind == IR_CONSTANT && b->kind == IR_CONSTANT && a->recorded == b->recorded);
}

static node *choice_of(region *g, node *phi)
{
    node *parts[MAX_OPERANDS];
    if (!phi_choice(g->r, phi, parts) || !node_is_comparison(parts[0]))
        return phi;
    node *a = node_operand(g->r, parts[0], 0), *b = node_operand(g->r, parts[0], 1);
    ordering order = op_ordering(parts[0]->op.code) & ~ORDER_EQ;
    bool takes_first = is_same_value(parts[1], a) && is_same_value(parts[2], b);
    operation op = {.code = OP_SELECT, .type = phi->op.type};
    if ((order == ORDER_LT || order == ORDER_GT) &&
        (takes_first || (is_same_value(parts[1], b) && is_same_value(parts[2], a)))) {
        op.code = (order == ORDER_LT) == takes_first ? OP_MIN : OP_MAX;
        return node_operation(g->r, op, a, b, point_of(phi));
    }
    node *select = node_operation(g->r, op, parts[0], parts[1], point_of(phi));
    select->operand[2].node = parts[2];
    return select;
}

node *region_operation(region *g, node *n)
{
    if (n->kind != IR_PHI || !is_inside(g, n))
        return n;
    node **known = map_get(&g->choices, g->memory, n, NULL, sizeof *known);
    if (!*known)
        *known = choice_of(g, n);
    return *known;
}

bool attempt_begin(region *g, attempt *a, const void *claim, const void *place)
{
    if (map_find(&g->doubted, claim, place))
        return false;
    *a = (attempt){ARENA_NEW(g->memory, premise), true, false};
    return true;
}

const premise *attempt_assume(attempt *a)
{
    a->is_assumed |= a->is_open;
    return a->premise;
}

void attempt_end(region *g, attempt *a, const void *claim, const void *place, bool is_proved,
                 const premise *needed)
{
    a->is_open = false;
    a->premise->first = needed;
    a->premise->is_doubtful = needed && needed->is_doubtful;
    if (!is_proved && a->is_assumed) {
        map_get(&g->doubted, g->memory, claim, place, 1);
        g->must_restart = true;
    }
}

static node *aligned_test(ranger *r, const ir_check *check, point at)
{
    node *address = node_of(r, check->operand[0], at);
    int_type type = address->op.type;
    node *low_bits = node_operation(r, (operation){.code = OP_AND, .type = type}, address,
                                    node_constant(r, type, number_of(check->alignment - 1)), at);
    return node_comparison(r, OP_EQ, low_bits, node_constant(r, type, number_of(0)), at);
}

node *check_whole_test(ranger *r, const ir_check *check, point at)
{
    if (check->kind == IR_CHECK_POINTER && check->has_test) {
        node *base = node_of(r, check->operand[0], at), *offset = node_of(r, check->operand[1], at);
        operation wraps = {.code = OP_ADD_OVERFLOWS, .type = type_of(1, false), .subject = base->op.type};
        return node_operation(r, wraps, base,
                              node_converted(r, offset, type_of(offset->op.type.bits, true), at), at);
    }
    node *test = check_test(r, check, at), *aligned = check->alignment ? aligned_test(r, check, at) : NULL;
    if (!test || !aligned)
        return test ? test : aligned;
    return node_operation(r, (operation){.code = OP_AND, .type = test->op.type}, test, aligned, at);
}

static void solve(region *g, wish *w)
{
    g->steps = 0;
    g->wish = w;
    g->has_limited_rounds = false;
    g->hindrance = HINDRANCE_VARIES;
    g->culprit = NULL;
    const poly *granted = demand_truth(g, w->test, w->truth, w->block);
    if (w->ends_loop && granted && (granted->slack || !g->has_limited_rounds))
        granted = NULL;
    w->hindrance = granted                                       ? HINDRANCE_NONE
                   : over_budget(g->r, BUDGET_PREMISE, g->steps) ? HINDRANCE_BUDGET
                                                                 : g->hindrance;
    w->wants_count &= !granted || granted->slack;
    w->culprit = g->culprit;
    w->premise = granted ? granted->rests_on : NULL;
    w->slack = granted ? granted->slack : SLACK_ANY;
}

void region_solve(region *g, wish *wishes, unsigned count)
{
    /* A restart no longer gets as far as what wanted the count. */
    for (unsigned i = 0; i < count; i++)
        wishes[i].wants_count = false;
    for (unsigned restarts = 0; restarts <= RESTARTS; restarts++) {
        g->known.forms = g->known.exact = g->known.steady = g->known.bounds = g->known.letters = (map){0};
        g->steady_loads.count = 0;
        g->allowed = NULL;
        g->must_restart = false;
        for (unsigned i = 0; i < count; i++)
            solve(g, &wishes[i]);
        if (!g->must_restart)
            return;
    }
    for (unsigned i = 0; i < count; i++)
        wishes[i].hindrance = HINDRANCE_BUDGET;
}
