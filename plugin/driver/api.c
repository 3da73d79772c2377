/* include/rvrp.h on top of the queries that rvrp's own passes use. */
#include "driver/client.h"
#include "host/floats.h"
#include "host/inspect.h"
#include "prove/prove.h"
#include "range/reals.h"
#include "rvrp.h"

#include <string.h>

_Static_assert(RVRP_LT == (int)ORDER_LT && RVRP_EQ == (int)ORDER_EQ && RVRP_GT == (int)ORDER_GT,
               "a comparison is the set of the orders that it accepts");

struct rvrp_ranger {
    struct function *fun;
    arena memory;
    range_pool *pool; /* outlives each `r`, and with it the results */
    ir_function *fn;
    ranger *r;
    bool is_unreadable;
};

static rvrp_ranger *open_ranger(struct function *fun)
{
    arena memory = {0};
    rvrp_ranger *client = ARENA_NEW(&memory, rvrp_ranger);
    *client = (rvrp_ranger){.fun = fun, .memory = memory};
    return client;
}

static void forget(rvrp_ranger *client)
{
    if (client->r) {
        ranger_close(client->r);
        client_detach(client->fn);
    }
    client->r = NULL;
    client->is_unreadable = false;
}

static void close_ranger(rvrp_ranger *client)
{
    forget(client);
    if (client->pool)
        pool_close(client->pool);
    arena memory = client->memory;
    arena_release(&memory);
}

static bool is_ready(rvrp_ranger *client)
{
    session *s = client_session(client->fun);
    if (!s || client->is_unreadable)
        return false;
    if (client->r && client_is_intact(client->fn))
        return true;
    forget(client);
    client->fn = client_attach(client->fun);
    client->is_unreadable = !client->fn;
    if (client->is_unreadable)
        return false;
    if (!client->pool)
        client->pool = pool_open();
    ranger_setup setup = {.budgets = s->options.budgets, .outside = *s->outside};
    client->r = prover_open(client->fn, client->pool, &setup);
    return true;
}

/* A point without a block stands for one that cannot be asked about. */
static const point nowhere;

static point at_block(rvrp_ranger *client, struct basic_block_def *bb, bool at_exit)
{
    if (!is_ready(client) || !client_has_block(client->fn, (ir_block)bb))
        return nowhere;
    block *b = block_of(client->r, (ir_block)bb);
    return at_exit ? point_exit(b) : point_entry(b);
}

static point at_statement(rvrp_ranger *client, struct gimple *stmt)
{
    ir_block b = is_ready(client) ? client_block_of(client->fn, (ir_stmt)stmt) : NULL;
    return b ? point_before(block_of(client->r, b), (ir_stmt)stmt) : nowhere;
}

static point at_edge(rvrp_ranger *client, struct edge_def *e)
{
    if (!is_ready(client) || !client_has_edge(client->fn, (ir_edge)e))
        return nowhere;
    return point_on(arc_of(client->r, (ir_edge)e));
}

/* Null unless the value is defined on every path to the point. */
static node *any_node_at(rvrp_ranger *client, union tree_node *value, point at)
{
    node *n = at.block && client_has_value(client->fn, (ir_value)value)
                  ? node_of(client->r, (ir_value)value, at)
                  : NULL;
    if (!n || !n->is_name)
        return n;
    bool is_own_phi = n->kind == IR_PHI && n->block == at.block && !at.stmt;
    return is_own_phi || runs_before(client->r, n->block, n->stmt, at) ? n : NULL;
}

static node *node_at(rvrp_ranger *client, union tree_node *value, point at)
{
    node *n = any_node_at(client, value, at);
    return n && !type_is_float(n->op.type) ? n : NULL;
}

static const rvrp_range *ask(rvrp_ranger *client, union tree_node *value, point at)
{
    node *n = node_at(client, value, at);
    return n ? (const rvrp_range *)range_at(client->r, n, at) : NULL;
}

static const rvrp_range *ask_at(rvrp_ranger *client, union tree_node *value, struct gimple *stmt)
{
    return ask(client, value, at_statement(client, stmt));
}

static const rvrp_range *ask_on_edge(rvrp_ranger *client, union tree_node *value, struct edge_def *e)
{
    return ask(client, value, at_edge(client, e));
}

static const rvrp_range *ask_on_exit(rvrp_ranger *client, union tree_node *value, struct basic_block_def *bb)
{
    return ask(client, value, at_block(client, bb, true));
}

static const rvrp_range *ask_on_entry(rvrp_ranger *client, union tree_node *value, struct basic_block_def *bb)
{
    return ask(client, value, at_block(client, bb, false));
}

static node *result_node(rvrp_ranger *client, point at)
{
    ir_branch branch;
    ir_branch_of(client->fn, at.block->ir, &branch);
    if (branch.kind == IR_CONDITION && branch.stmt == at.stmt)
        return block_branch(client->r, at.block);
    ir_value name = client_phi_result(at.stmt) ? client_phi_result(at.stmt) : ir_result(at.stmt);
    name = name ? name : ir_float_result(at.stmt);
    return client_has_value(client->fn, name) ? node_of(client->r, name, at) : NULL;
}

static const rvrp_range *ask_result(rvrp_ranger *client, struct gimple *stmt)
{
    point at = at_statement(client, stmt);
    node *n = at.block ? result_node(client, at) : NULL;
    if (!n || type_is_float(n->op.type))
        return NULL;
    verdict outcome = node_is_comparison(n) ? prove_truth(client->r, n, at, NULL) : VERDICT_OPEN;
    if (outcome == VERDICT_OPEN)
        return (const rvrp_range *)range_of_definition(client->r, n);
    number truth = number_from_bits(n->op.type, outcome == VERDICT_TRUE);
    return (const rvrp_range *)pool_single(client->pool, n->op.type, truth);
}

static int edge_refines(rvrp_ranger *client, union tree_node *value, struct edge_def *e)
{
    point at = at_edge(client, e);
    node *n = node_at(client, value, at);
    return n && !range_is_subset(range_on_exit(client->r, n, at.block), range_at(client->r, n, at));
}

static rvrp_answer holds(rvrp_ranger *client, union tree_node *first, rvrp_comparison comparison,
                         union tree_node *second, int64_t offset, struct gimple *stmt)
{
    point at = at_statement(client, stmt);
    node *a = node_at(client, first, at), *b = node_at(client, second, at);
    ordering accepted = comparison;
    if (!a || !b || !accepted || accepted >= ORDER_ANY)
        return RVRP_UNKNOWN;
    if (prove_order(client->r, a, b, offset, accepted, at, NULL))
        return RVRP_ALWAYS;
    return prove_order(client->r, a, b, offset, accepted ^ ORDER_ANY, at, NULL) ? RVRP_NEVER : RVRP_UNKNOWN;
}

static const range *values_of(const rvrp_range *result)
{
    return (const range *)result;
}

static rvrp_number exported(number n)
{
    return (rvrp_number){(uint64_t)n.low, (uint64_t)(n.low >> 64), number_is_negative(n)};
}

static int read_interval(const rvrp_range *result, unsigned index, rvrp_number *low, rvrp_number *high)
{
    if (index >= values_of(result)->count)
        return false;
    range_piece piece = range_interval(values_of(result), index);
    *low = exported(piece.low);
    *high = exported(piece.high);
    return true;
}

static void read_bits(const rvrp_range *result, rvrp_number *zeros, rvrp_number *ones)
{
    const range *values = values_of(result);
    known_bits bits = bits_within(values->bits, range_is_empty(values) ? 0 : type_mask(values->type));
    *zeros = exported(number_unsigned(bits.zeros));
    *ones = exported(number_unsigned(bits.ones));
}

static uint32_t read_stride(const rvrp_range *result)
{
    const range *values = values_of(result);
    return range_is_empty(values) || range_is_single(values) ? 1 : values->stride;
}

static int read_singleton(const rvrp_range *result, rvrp_number *value)
{
    bool is_single = range_is_single(values_of(result));
    if (is_single && value)
        *value = exported(range_min(values_of(result)));
    return is_single;
}

static int may_be(const rvrp_range *result, int64_t value)
{
    const range *values = values_of(result);
    return number_fits(number_of(value), values->type) && range_contains(values, number_of(value));
}

static int is_full(const rvrp_range *result)
{
    return range_is_full(values_of(result));
}

static unsigned least_width(const rvrp_range *result)
{
    const range *values = values_of(result);
    if (range_is_empty(values))
        return 1;
    number low = range_min(values), high = range_max(values);
    if (!number_is_negative(low))
        return bit_length(high.low | 1);
    return 1 + bit_length(~low.low | (number_is_negative(high) ? 0 : high.low));
}

static const char *read_text(rvrp_ranger *client, const rvrp_range *result)
{
    char text[RANGE_TEXT_SIZE];
    return arena_format(&client->memory, "%s", range_print(values_of(result), text));
}

static const rvrp_float_range *ask_float(rvrp_ranger *client, union tree_node *value, point at)
{
    node *n = any_node_at(client, value, at);
    return n && type_is_float(n->op.type) ? (const rvrp_float_range *)range_at(client->r, n, at) : NULL;
}

static const rvrp_float_range *ask_float_at(rvrp_ranger *client, union tree_node *value, struct gimple *stmt)
{
    return ask_float(client, value, at_statement(client, stmt));
}

static const rvrp_float_range *ask_float_on_edge(rvrp_ranger *client, union tree_node *value,
                                                 struct edge_def *e)
{
    return ask_float(client, value, at_edge(client, e));
}

static const rvrp_float_range *ask_float_on_exit(rvrp_ranger *client, union tree_node *value,
                                                 struct basic_block_def *bb)
{
    return ask_float(client, value, at_block(client, bb, true));
}

static const rvrp_float_range *ask_float_on_entry(rvrp_ranger *client, union tree_node *value,
                                                  struct basic_block_def *bb)
{
    return ask_float(client, value, at_block(client, bb, false));
}

static const rvrp_float_range *ask_float_result(rvrp_ranger *client, struct gimple *stmt)
{
    point at = at_statement(client, stmt);
    node *n = at.block ? result_node(client, at) : NULL;
    return n && type_is_float(n->op.type) ? (const rvrp_float_range *)range_of_definition(client->r, n)
                                          : NULL;
}

static void export_float(int_type format, i128 place, double *out)
{
    uint64_t bits = real_to_bits(binary64(), real_convert(binary64(), format, (real)place, ROUND_TO_EVEN));
    memcpy(out, &bits, sizeof bits);
}

static int read_float_interval(const rvrp_float_range *result, unsigned index, double *low, double *high)
{
    const range *values = (const range *)result;
    for (unsigned i = 0; i < values->count; i++) {
        span numbers = reals_interval(values, i);
        if (numbers.low <= numbers.high && !index--) {
            export_float(values->type, numbers.low, low);
            export_float(values->type, numbers.high, high);
            return true;
        }
    }
    return false;
}

static int float_may_be_nan(const rvrp_float_range *result)
{
    return reals_may_be_nan((const range *)result);
}

static const char *read_float_text(rvrp_ranger *client, const rvrp_float_range *result)
{
    return read_text(client, (const rvrp_range *)result);
}

__attribute__((visibility("default"))) const struct rvrp_table rvrp_exported_table = {
    .version = RVRP_API_VERSION,
    .open = open_ranger,
    .close = close_ranger,
    .changed = forget,
    .range_at = ask_at,
    .range_of_result = ask_result,
    .range_on_edge = ask_on_edge,
    .range_on_exit = ask_on_exit,
    .range_on_entry = ask_on_entry,
    .edge_refines = edge_refines,
    .holds = holds,
    .interval = read_interval,
    .known_bits = read_bits,
    .stride = read_stride,
    .singleton = read_singleton,
    .may_be = may_be,
    .least_width = least_width,
    .text = read_text,
    .float_range_at = ask_float_at,
    .float_range_of_result = ask_float_result,
    .float_range_on_edge = ask_float_on_edge,
    .float_range_on_exit = ask_float_on_exit,
    .float_range_on_entry = ask_float_on_entry,
    .float_interval = read_float_interval,
    .float_may_be_nan = float_may_be_nan,
    .float_text = read_float_text,
    .is_full = is_full,
};
