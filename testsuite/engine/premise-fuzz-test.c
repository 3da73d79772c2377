/* Guards against the runs of random loops: a guard does no harm, implies the premises that it was built from,
   and while it holds each test has the outcome that was wished for. */
#include "host/loops.h"
#include "premise/region.h"
#include "prove/prover.h"
#include "support/generator.h"
#include "support/interpreter.h"
#include "support/nests.h"
#include "support/report.h"
#include "support/sample.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_WISHES = 24, GUARDS_PER_LOOP = 6 };

typedef struct {
    const char *name;
    void (*generate)(ir_function *fn, unsigned bits);
    unsigned bits, functions;
    bool has_tiny_budget;
} campaign;

static const campaign campaigns[] = {
    {"nests of 3 bits", generate_nest, 3, 300},
    {"nests of 5 bits", generate_nest, 5, 200},
    {"nests of 8 bits", generate_nest, 8, 200},
    {"nests of 32 bits", generate_nest, 32, 400},
    {"nests of 64 bits", generate_nest, 64, 400},
    {"nests of 5 bits with a tiny budget", generate_nest, 5, 100, true},
    {"any function of 4 bits", generate_function, 4, 400},
};

typedef struct {
    const nest_loop *loop;
    region *region;
    wish wish[MAX_WISHES];
    unsigned count;
    guard guard;
    bool holds;
    number rounds;
} claim;

typedef struct {
    ranger *r;
    LIST(claim *) claims;
    bool forgets_a_step;
    unsigned long outcomes; /* that a guard has vouched for */
    const char *fault;
} trial;

/* Not by op_evaluate's leave to be lenient: the guard must not need it. */
static number evaluate(machine *m, node *n)
{
    trial *t = m->context;
    number operands[MAX_OPERANDS], result = {0};
    if (n->kind == IR_CONSTANT)
        return range_min(n->recorded);
    if (n->is_name)
        return m->value[n->value->number];
    for (unsigned i = 0; i < n->arity; i++)
        operands[i] = evaluate(m, node_operand(t->r, n, i));
    bool divides = n->arity && (op_is_division(n->op.code) || op_is_remainder(n->op.code));
    if (!n->arity || (divides && number_less(operands[1], number_of(1))) ||
        !op_evaluate(n->op, operands, &result))
        t->fault = "the guard has an invalid operand";
    return result;
}

static i128 value_of_poly(machine *m, const claim *c, const poly *p);

static i128 value_of_letter(machine *m, const claim *c, const letter *x)
{
    if (!x->part[0])
        return (i128)(x->ahead ? evaluate(m, x->ahead) : c->rounds).low;
    i128 a = value_of_poly(m, c, x->part[0]), b = value_of_poly(m, c, x->part[1]);
    if (x->kind == LETTER_QUOTIENT)
        return floor_quotient(a, b < 1 ? 1 : b);
    return (a < b) == (x->kind == LETTER_MIN) ? a : b;
}

static i128 value_of_poly(machine *m, const claim *c, const poly *p)
{
    u128 total = (u128)p->constant;
    for (unsigned i = 0; i < p->count; i++) {
        u128 product = (u128)p->term[i].factor;
        for (unsigned j = 0; j < p->term[i].degree; j++)
            product *= (u128)value_of_letter(m, c, p->term[i].letter[j]);
        total += product;
    }
    return (i128)total;
}

static bool premise_holds(machine *m, const claim *c, const premise *p, arena *memory, map *seen)
{
    if (!p || map_find(seen, p, NULL))
        return true;
    map_add(seen, memory, p, NULL, 1);
    return (!p->holds || value_of_poly(m, c, p->holds) >= 0) && premise_holds(m, c, p->first, memory, seen) &&
           premise_holds(m, c, p->second, memory, seen);
}

static void run_guard(machine *m, claim *c)
{
    trial *t = m->context;
    c->holds = true;
    for (unsigned i = 0; c->holds && i + t->forgets_a_step < c->guard.steps.count; i++)
        c->holds = number_is_zero(evaluate(m, c->guard.steps.item[i].test)) != c->guard.steps.item[i].truth;
    c->rounds = c->holds && c->guard.rounds ? evaluate(m, c->guard.rounds) : number_of(INT64_MAX);
    if (!c->holds || t->forgets_a_step)
        return;
    arena memory = {0};
    map seen = {0};
    const char *before = t->fault;
    bool is_implied = true;
    for (unsigned i = 0; i < c->count; i++)
        is_implied &= c->wish[i].hindrance || premise_holds(m, c, c->wish[i].premise, &memory, &seen);
    /* A letter that the guard does not need may have no value. */
    t->fault = is_implied || t->fault != before ? before : "the guard holds, and a premise does not";
    arena_release(&memory);
}

static unsigned place_of_wish(const machine *m, const wish *w)
{
    return place_index(m, (place){PLACE_EXIT, w->block->ir});
}

static unsigned place_of_guard(const machine *m, const claim *c)
{
    return place_index(m, (place){PLACE_EDGE, .edge = c->loop->entry->ir});
}

static void watch(machine *m, unsigned where)
{
    trial *t = m->context;
    for (unsigned n = 0; n < t->claims.count; n++) {
        claim *c = t->claims.item[n];
        if (where == place_of_guard(m, c))
            run_guard(m, c);
        for (unsigned i = 0; c->holds && i < c->count; i++) {
            const wish *w = &c->wish[i];
            if (w->hindrance || where != place_of_wish(m, w) ||
                !number_less(number_of(m->rounds[c->loop->header->ir->number]), c->rounds))
                continue;
            t->outcomes++;
            if (number_is_zero(evaluate(m, w->test)) == w->truth)
                t->fault = "a test has the other outcome";
        }
    }
}

/* Half the blocks that return count as failures. */
static bool is_failure(const void *context, ir_edge edge)
{
    return !edge->info.to->branch.if_false && edge->info.to->number % 2;
}

static void make_claim(trial *t, const nest *all, const nest_loop *loop, machine *m)
{
    claim *c = ARENA_NEW(ranger_memory(t->r), claim);
    bool counts = !sample_below(3);
    unsigned rarity = 1 + sample_below(loop->blocks.count);
    *c = (claim){loop, region_open(all, loop, counts ? GUARD_COUNTED : GUARD_WHOLE)};
    for (unsigned i = 0; i < loop->blocks.count && c->count < MAX_WISHES; i++) {
        block *b = loop->blocks.item[i];
        if (b->ir->branch.kind == IR_CONDITION && sample_below(rarity) < 2)
            c->wish[c->count++] =
                (wish){block_branch(t->r, b), sample_below(5), b, counts && !sample_below(4)};
    }
    region_solve(c->region, c->wish, c->count);
    if (!guard_build(c->region, c->wish, c->count, &c->guard)) {
        region_close(c->region);
        return;
    }
    m->is_watched[place_of_guard(m, c)] = true;
    for (unsigned i = 0; i < c->count; i++)
        m->is_watched[place_of_wish(m, &c->wish[i])] = true;
    LIST_PUSH(ranger_memory(t->r), t->claims, c);
}

static void make_claims(trial *t, const nest *all, const nest_loop *loop, machine *m)
{
    for (unsigned i = 0; loop->entry && loop->blocks.count && !loop->is_irregular && i < GUARDS_PER_LOOP; i++)
        make_claim(t, all, loop, m);
    for (unsigned i = 0; i < loop->children.count; i++)
        make_claims(t, all, loop->children.item[i], m);
}

/* The blocks that the entry leads to, each before those that it leads to by an edge that does not go back. */
static void order_from(ir_block b, bool *is_seen, ir_block *order, unsigned *next)
{
    ir_edge e;
    is_seen[b->number] = true;
    for (unsigned i = 0; (e = ir_successor(b, i)); i++)
        if (!is_seen[e->info.to->number])
            order_from(e->info.to, is_seen, order, next);
    order[--*next] = b;
}

static trial try_function(ir_function *fn, const campaign *c, unsigned index, bool forgets_a_step)
{
    uint64_t seed = (uint64_t)index << 8 | (uint64_t)(c - campaigns);
    sample_seed(seed);
    c->generate(fn, c->bits);
    ranger_setup setup = {.budgets = budgets_standard()};
    if (c->has_tiny_budget)
        setup.budgets.limit[BUDGET_PREMISE] = sample_below(30);
    range_pool *pool = pool_open();
    trial t = {prover_open(fn, pool, &setup), .forgets_a_step = forgets_a_step};
    ir_block *order = ARENA_ARRAY(&fn->memory, ir_block, fn->blocks.count);
    order_from(fn->blocks.item[0], ARENA_ARRAY(&fn->memory, bool, fn->blocks.count), order,
               &(unsigned){fn->blocks.count});
    const nest *all = nest_open(t.r, order + 1, fn->blocks.count - 1, is_failure, NULL);
    machine m;
    machine_open(&m, fn);
    m.watch = watch;
    m.context = &t;
    make_claims(&t, all, &all->whole, &m);
    if (t.claims.count)
        machine_run_all(&m, seed);
    for (unsigned i = 0; i < t.claims.count; i++)
        region_close(t.claims.item[i]->region);
    ranger_close(t.r);
    pool_close(pool);
    return t;
}

/* Shows the shortest function that gets a wrong guard. */
static void run_campaign(const campaign *c, unsigned first)
{
    unsigned count = c->functions * test_effort(), faults = 0, shortest = ~0U, culprit = 0;
    unsigned long outcomes = 0;
    test_begin("the guards of %s are right", c->name);
    for (unsigned index = first; index < first + count; index++) {
        ir_function fn = {0};
        trial t = try_function(&fn, c, index, false);
        outcomes += t.outcomes;
        faults += t.fault != NULL;
        if (t.fault && fn.values.count < shortest) {
            shortest = fn.values.count;
            culprit = index;
        }
        mock_release(&fn);
    }
    if (faults) {
        ir_function fn = {0};
        test_fail("%u wrong, such as function %u: %s", faults, culprit,
                  try_function(&fn, c, culprit, false).fault);
        mock_print(&fn, stdout);
        mock_release(&fn);
    }
    EXPECT(outcomes >= 50UL * count, "only %lu outcomes were vouched for", outcomes);
    test_end();
    printf("%u functions: %lu outcomes tested\n", count, outcomes);
}

static void test_planted_fault(void)
{
    enum { FUNCTIONS = 60 };
    unsigned caught = 0;
    test_begin("a guard that lacks its last step is caught");
    for (unsigned index = 0; index < FUNCTIONS; index++) {
        ir_function fn = {0};
        caught += try_function(&fn, &campaigns[1], index, true).fault != NULL;
        mock_release(&fn);
    }
    EXPECT(caught >= FUNCTIONS / 4, "only %u of %u", caught, FUNCTIONS);
    test_end();
}

/* The arguments, both optional, are the number of the first function and a word of the campaigns to run. */
int main(int argc, char **argv)
{
    for (unsigned i = 0; i < sizeof campaigns / sizeof *campaigns; i++)
        if (argc < 3 || strstr(campaigns[i].name, argv[2]))
            run_campaign(&campaigns[i], argc > 1 ? (unsigned)strtoul(argv[1], NULL, 10) : 0);
    test_planted_fault();
    return test_exit_status();
}
