/* How much of a function the engine reads, and how much stack it takes. */
#define _POSIX_C_SOURCE 200809L

#include "prove/prove.h"
#include "support/mock-ir.h"
#include "support/report.h"

#include <pthread.h>

enum { DIAMONDS = 5000, FEW = 12, CHAIN = 100000 };

/* Room for the depth budget at a few kilobytes a level, but not for a level per link of a chain. */
enum { SMALL_STACK = 2 << 20 };

static const int_type integer = {32, true};

static ir_value constant(ir_function *fn, int value)
{
    return mock_constant(fn, integer, value);
}

static ir_block jump(ir_function *fn, ir_block from)
{
    ir_block to = mock_block(fn);
    from->branch.if_false = mock_edge(fn, from, to);
    return to;
}

/* Returns the block that runs if tested < limit. The other outcome has no edge yet. */
static ir_block if_below(ir_function *fn, ir_block b, ir_value tested, ir_value limit)
{
    ir_block arm = mock_block(fn);
    mock_condition(fn, b, OP_LT, tested, limit);
    b->branch.if_true = mock_edge(fn, b, arm);
    return arm;
}

/* Returns unless tested < limit. */
static ir_block guard(ir_function *fn, ir_block b, ir_value tested, ir_value limit)
{
    ir_block arm = if_below(fn, b, tested, limit);
    jump(fn, b);
    return arm;
}

/* Returns the merge, whose first edge is from the arm. */
static ir_block diamond(ir_function *fn, ir_block b, ir_value tested, ir_value limit)
{
    ir_block merge = jump(fn, if_below(fn, b, tested, limit));
    b->branch.if_false = mock_edge(fn, b, merge);
    return merge;
}

static ranger *open_ranger(ir_function *fn, range_pool *pool)
{
    return prover_open(fn, pool, &(ranger_setup){.budgets = budgets_standard()});
}

static node *node_for(ranger *r, ir_value name)
{
    return node_of(r, name, (point){0});
}

static void expect_little_work(ranger *r)
{
    const ranger_work *work = ranger_work_done(r);
    EXPECT(work->blocks && work->blocks <= FEW && work->values <= FEW, "%u blocks and %u values were read",
           work->blocks, work->values);
}

static void test_work(range_pool *pool)
{
    ir_function fn = {0};
    ir_block b = mock_block(&fn);
    ir_value x = mock_parameter(&fn, integer), n = mock_parameter(&fn, integer);
    b = guard(&fn, guard(&fn, jump(&fn, b), x, constant(&fn, 100)), x, n);
    for (unsigned i = 0; i < DIAMONDS; i++)
        b = diamond(&fn, b, mock_load(&fn, b, integer), constant(&fn, 7));
    ir_value next = mock_binary(&fn, b, OP_ADD, x, constant(&fn, 1));
    mock_finish(&fn);

    test_begin("without a query nothing is read");
    ranger *r = open_ranger(&fn, pool);
    EXPECT(!ranger_work_done(r)->blocks && !ranger_work_done(r)->values, "something was");
    test_end();

    test_begin("a range in a large function reads only the blocks that bear on it");
    const range *found = range_of_definition(r, node_for(r, next));
    EXPECT(number_equal(range_max(found), number_of(100)), "%s", RANGE_TEXT(found));
    expect_little_work(r);
    test_end();

    test_begin("the same query again reads nothing");
    ranger_work before = *ranger_work_done(r);
    EXPECT(range_of_definition(r, node_for(r, next)) == found, "another answer");
    EXPECT(ranger_work_done(r)->blocks == before.blocks && ranger_work_done(r)->values == before.values,
           "something was");
    test_end();
    ranger_close(r);

    test_begin("a relation in a large function reads only the blocks that bear on it");
    r = open_ranger(&fn, pool);
    point end = point_exit(block_of(r, b));
    EXPECT(prove_order(r, node_for(r, next), node_for(r, n), 0, ORDER_LT | ORDER_EQ, end, NULL),
           "not proved");
    expect_little_work(r);
    test_end();
    ranger_close(r);
    mock_release(&fn);
}

/* Adds a link to a chain: returns its value, and moves *b on to where that is known. */
typedef ir_value link_maker(ir_function *fn, ir_block *b, ir_value previous);

static ir_value add_one(ir_function *fn, ir_block *b, ir_value previous)
{
    return mock_binary(fn, *b, OP_ADD, previous, constant(fn, 1));
}

static ir_value merge_with_zero(ir_function *fn, ir_block *b, ir_value previous)
{
    *b = diamond(fn, *b, mock_load(fn, *b, integer), constant(fn, 0));
    ir_value phi = mock_phi(fn, *b, integer);
    mock_add_argument(fn, phi, previous);
    mock_add_argument(fn, phi, constant(fn, 0));
    return phi;
}

static ir_value test_again(ir_function *fn, ir_block *b, ir_value previous)
{
    *b = guard(fn, *b, previous, mock_load(fn, *b, integer));
    return previous;
}

static ir_value stay_below(ir_function *fn, ir_block *b, ir_value previous)
{
    ir_value next = mock_load(fn, *b, integer);
    *b = guard(fn, *b, next, previous);
    return next;
}

static ir_value count_down(ir_function *fn, ir_block *b, ir_value previous)
{
    ir_block header = jump(fn, *b);
    ir_value phi = mock_phi(fn, header, integer);
    ir_block body = if_below(fn, header, constant(fn, 0), phi);
    mock_add_argument(fn, phi, previous);
    mock_add_argument(fn, phi, mock_binary(fn, body, OP_SUB, phi, constant(fn, 1)));
    body->branch.if_false = mock_edge(fn, body, header);
    *b = jump(fn, header);
    return phi;
}

typedef struct {
    const char *name;
    link_maker *link;
    unsigned length;
    int reached;      /* a value that the end of the chain can have */
    bool is_greatest; /* and the engine must find that it has no greater */
} chain;

static const chain chains[] = {
    {"additions", add_one, CHAIN, CHAIN + 15, true},
    {"PHIs", merge_with_zero, CHAIN, 15, true},
    {"tests of one name", test_again, CHAIN / 5, 15, true},
    {"tests of each name against the last", stay_below, CHAIN / 5, 15 - CHAIN / 5, false},
    {"loops", count_down, CHAIN / 20, 0, true},
};

static void *follow_chain(void *argument)
{
    const chain *c = argument;
    ir_function fn = {0};
    ir_block b = jump(&fn, mock_block(&fn));
    ir_value end = mock_binary(&fn, b, OP_AND, mock_parameter(&fn, integer), constant(&fn, 15));
    for (unsigned i = 0; i < c->length; i++)
        end = c->link(&fn, &b, end);
    mock_finish(&fn);
    range_pool *pool = pool_open();
    ranger *r = open_ranger(&fn, pool);
    const range *found = range_on_exit(r, node_for(r, end), block_of(r, b));
    EXPECT(range_contains(found, number_of(c->reached)), "%s", RANGE_TEXT(found));
    EXPECT(!c->is_greatest || number_equal(range_max(found), number_of(c->reached)), "%s", RANGE_TEXT(found));
    EXPECT(!prove_within(r, node_for(r, end), type_min(integer), number_of(c->reached - 1),
                         point_exit(block_of(r, b)), NULL),
           "a bound that is too low was proved");
    ranger_close(r);
    pool_close(pool);
    mock_release(&fn);
    return NULL;
}

static void test_chain(const chain *c)
{
    pthread_attr_t attributes;
    pthread_t thread;
    test_begin("a chain of %u %s fits a small stack", c->length, c->name);
    if (pthread_attr_init(&attributes) || pthread_attr_setstacksize(&attributes, SMALL_STACK) ||
        pthread_create(&thread, &attributes, follow_chain, (void *)c) || pthread_join(thread, NULL))
        test_fail("no thread");
    test_end();
}

int main(void)
{
    range_pool *pool = pool_open();
    test_work(pool);
    pool_close(pool);
    for (unsigned i = 0; i < sizeof chains / sizeof *chains; i++)
        test_chain(&chains[i]);
    return test_exit_status();
}
