/* How the work of following memory grows with a function of loads, stores and calls. */
#include "graph/contents.h"
#include "memory/inquiry.h"
#include "support/mock-memory.h"
#include "support/report.h"

enum { SMALL = 1000, LARGE = 10 * SMALL };

static const int_type integer = {32, true};

typedef struct {
    const char *name;
    unsigned locations; /* zero for a new one in each round */
    bool calls_can_write;
} shape;

typedef struct {
    unsigned long queries, contents;
    unsigned proved;
} work;

/* Each round stores to a location on one arm of a branch, then calls, and loads it. */
static void build(ir_function *fn, const shape *s, unsigned rounds, ir_value *loads)
{
    ir_block entry = mock_block(fn), b = mock_block(fn);
    ir_value base = mock_symbol(fn, !s->calls_can_write, 0), input = mock_parameter(fn, integer);
    entry->branch.if_false = mock_edge(fn, entry, b);
    mock_write(fn, b, (ir_write){IR_WRITE_FILL, .target = mock_site(base, 0, NULL, rounds)});
    for (unsigned i = 0; i < rounds; i++) {
        ir_block arm = mock_block(fn), merge = mock_block(fn);
        mock_condition(fn, b, OP_LT, mock_load(fn, b, integer), input);
        b->branch.if_true = mock_edge(fn, b, arm);
        arm->branch.if_false = mock_edge(fn, arm, merge);
        b->branch.if_false = mock_edge(fn, b, merge);
        ir_site site = mock_site(base, (int)(s->locations ? i % s->locations : i), NULL, 1);
        mock_write(fn, arm,
                   (ir_write){IR_WRITE_VALUE, .target = site, .value = mock_constant(fn, integer, i % 8)});
        mock_call(fn, b = merge, NULL, NULL);
        loads[i] = mock_load_from(fn, b, integer, site);
    }
    mock_finish(fn);
}

static work measure(const shape *s, unsigned rounds)
{
    ir_function fn = {0};
    ir_value *loads = ARENA_ARRAY(&fn.memory, ir_value, rounds);
    build(&fn, s, rounds, loads);
    range_pool *pool = pool_open();
    ranger *r = prover_open(&fn, pool, &(ranger_setup){.budgets = budgets_standard()});
    inquiry *q = inquiry_open(r, NULL);
    work done = {0};
    for (unsigned i = 0; i < rounds; i++) {
        point at = point_exit(block_of(r, loads[i]->def.block));
        node *test =
            node_comparison(r, OP_GT, node_of(r, loads[i], at), node_constant(r, integer, number_of(7)), at);
        done.proved += inquiry_never(q, test, true, at, NULL);
    }
    done.queries = fn.alias_queries;

    for (ranger *deep = inquiry_ranger(q, 0); deep && content_by_number(deep, (unsigned)done.contents);)
        done.contents++;
    inquiry_close(q);
    ranger_close(r);
    pool_close(pool);
    mock_release(&fn);
    return done;
}

int main(void)
{
    static const shape shapes[] = {{"one location", 1},
                                   {"ten locations", 10},
                                   {"a location each", 0},
                                   {"calls that can write", 10, true}};
    for (const shape *s = shapes; s < shapes + sizeof shapes / sizeof *shapes; s++) {
        test_begin("ten times the loads, stores and calls take about ten times the work: %s", s->name);
        work small = measure(s, SMALL), large = measure(s, LARGE);
        EXPECT(small.queries && large.queries <= 12 * small.queries, "%lu and %lu queries", small.queries,
               large.queries);
        EXPECT(large.contents <= 12 * small.contents, "%lu and %lu contents", small.contents, large.contents);
        EXPECT(s->calls_can_write ? !large.proved : large.proved >= (s->locations ? LARGE : 1), "%u proved",
               large.proved);
        test_end();
    }
    return test_exit_status();
}
