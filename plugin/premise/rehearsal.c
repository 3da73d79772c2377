/* The guard may load only what the region was sure to load. So it rehearses the first round: it follows the
   one way that stays in the loops and passes the checks, and makes each test on that way before the loads
   behind it. The way ends at whatever may not return, and at the end of the first innermost round. */
#include "premise/state.h"
#include "prove/prove.h"

enum {
    TWIN_SIZE = 100, /* operations in one value, written out as a tree; a larger one is not computed ahead */
    MAX_TESTS = 48,  /* on the way; it ends there */
    DIAMOND_BLOCKS = 8, /* between a branch and the merge that the way goes on from */
};

typedef struct place {
    ahead_load load;
    node *first; /* on the way, or in a variable */
    node *ahead;
    unsigned tests_before;
    bool is_prepared;
    struct place *next; /* at the same address */
} place;

typedef struct {
    node *ahead; /* null if there is none */
    unsigned size;
    unsigned writes_before; /* a load */
    bool is_known, is_on_way, is_prepared[2];
} value;

struct rehearsal {
    map values, places, loads, addresses;
    LIST(guard_step) tests; /* of the region's own nodes */
    LIST(write) writes;
    unsigned prepared_tests;
    bool has_walked;
};

static struct rehearsal *rehearsal_of(region *g)
{
    if (!g->rehearsal)
        g->rehearsal = ARENA_NEW(g->memory, struct rehearsal);
    return g->rehearsal;
}

static value *value_of(region *g, const node *n)
{
    return map_get(&rehearsal_of(g)->values, g->memory, n, NULL, sizeof(value));
}

node *rehearsal_address(region *g, ir_stmt stmt, block *b, ir_access *out)
{
    struct {
        ir_access access;
        node *address;
        bool is_known;
    } *known = map_get(&rehearsal_of(g)->addresses, g->memory, stmt, NULL, sizeof *known);
    if (!known->is_known && ir_access_of(ranger_function(g->r), stmt, &known->access) &&
        known->access.address)
        known->address = node_of(g->r, known->access.address, point_before(b, stmt));
    known->is_known = true;
    *out = known->access;
    return known->address && known->address->kind != IR_OPAQUE ? known->address : NULL;
}

static node *twin_of(region *g, node *n, unsigned *size);

/* The test that the write misses the load in the first round: neither starts within the other. */
static node *misses(region *g, const write *earlier, node *load)
{
    ir_access written, read;
    node *to = rehearsal_address(g, earlier->stmt, earlier->block, &written),
         *from = rehearsal_address(g, load->stmt, load->block, &read);
    if (!to || !from || !written.can_take_address || !read.can_take_address ||
        !(to = rehearsal_value(g, to)) || !(from = rehearsal_value(g, from)) ||
        !type_equal(to->op.type, from->op.type))
        return NULL;
    node *gap = twin_binary(g, OP_ADD, twin_binary(g, OP_SUB, to, from),
                            twin_constant(g, to->op.type, written.bytes - 1));
    return twin_binary(g, OP_GE, gap, twin_constant(g, to->op.type, (i128)written.bytes + read.bytes - 1));
}

static bool can_miss_earlier_writes(region *g, node *load)
{
    for (unsigned i = 0; i < value_of(g, load)->writes_before; i++) {
        const write *earlier = &g->rehearsal->writes.item[i];
        if (may_change(g, earlier, load) && !misses(g, earlier, load))
            return false;
    }
    return true;
}

/* Two loads may take one address for different types or arrays, of which only one is there, and the compiler
   would move a load of the other past the stores. So the guard reads for both only if they agree, or if the
   region is sure to make the first while the place is as the second needs it. */
static bool stands_for(region *g, node *first, node *load)
{
    const value *own = value_of(g, first);
    bool is_sure = own->is_on_way;
    for (unsigned i = 0; is_sure && i < own->writes_before; i++) {
        const write *earlier = &g->rehearsal->writes.item[i];
        is_sure = !may_change(g, earlier, first) || may_change(g, earlier, load);
    }
    return is_sure || ir_loads_take_same_path(first->stmt, load->stmt);
}

static void walk(region *g);

static node *twin_of_load(region *g, node *load)
{
    ir_access access;
    ahead_load made = {load->stmt};
    ir_value name;
    walk(g);
    node *address = rehearsal_address(g, load->stmt, load->block, &access);
    for (unsigned i = 0; (name = ir_read_name(load->stmt, i)); i++) {
        LIST_PUSH(g->memory, made.names, rehearsal_value(g, node_of(g->r, name, point_of(load))));
        if (!made.names.item[i])
            return NULL;
    }
    if (!access.bytes || !can_miss_earlier_writes(g, load))
        return NULL;
    const void *where = address ? rehearsal_value(g, address) : NULL;
    int_type type = load->op.type;
    place *at = map_get(&g->rehearsal->places, g->memory, where ? where : load,
                        map_key(access.bytes << 9U | (unsigned)type.bits << 1U | type.is_signed), sizeof *at);
    while (at->ahead && !stands_for(g, at->first, load))
        at = at->next;
    bool is_on_way = value_of(g, load)->is_on_way;
    if (!at->ahead && (is_on_way || access.is_there || g->shape == GUARD_WAITING)) {
        *at = (place){made, load, node_blank(g->r, IR_OPAQUE, type, g->entry),
                      is_on_way && !access.is_there ? g->rehearsal->tests.count : 0,
                      .next = ARENA_NEW(g->memory, place)};
        *(place **)map_add(&g->rehearsal->loads, g->memory, at->ahead, NULL, sizeof at) = at;
    }
    return at->ahead;
}

static node *twin_of_division(region *g, const node *n, node **operands)
{
    const node *divisor = operands[1];
    i128 by = divisor->kind == IR_CONSTANT ? small_min(divisor->recorded) : 1;
    operation op = {.code = node_is(n, OP_DIV_EXACT) ? OP_DIV : n->op.code, .type = n->op.type};
    if (node_is(n, OP_DIV_EXACT) && by > 1 && count_ones((u128)by) == 1)
        return twin_binary(g, OP_SHIFT_RIGHT, operands[0],
                           twin_constant(g, op.type, trailing_zeros((u128)by)));
    return by > 0 ? twin_operation(g, op, operands) : NULL;
}

static node *twin_of_arithmetic(region *g, op_code code, int_type type, node **operands)
{
    for (unsigned i = 0; i < op_arity(code); i++)
        operands[i] = twin_converted(g, operands[i], type);
    return type.bits > 1 ? twin_operation(g, (operation){.code = (uint8_t)code, .type = type}, operands)
                         : NULL;
}

static node *twin_of_operation(region *g, node *n, node **operands)
{
    int_type type = n->op.type;
    switch (n->op.code) {
    case OP_CONVERT:
    case OP_EXPECT:
        return twin_converted(g, operands[0], type);
    case OP_ADD:
    case OP_POINTER_PLUS:
    case OP_OBJECT_PLUS:
        return twin_of_arithmetic(g, OP_ADD, type, operands);
    case OP_SUB:
    case OP_POINTER_DIFF:
        return twin_of_arithmetic(g, OP_SUB, type, operands);
    case OP_MUL:
    case OP_WIDEN_MUL:
        return twin_of_arithmetic(g, OP_MUL, type, operands);
    case OP_NEGATE:
        return twin_of_arithmetic(g, OP_NEGATE, type, operands);
    case OP_DIV:
    case OP_DIV_EXACT:
    case OP_REM:
        return twin_of_division(g, n, operands);
    case OP_SHIFT_LEFT:
    case OP_SHIFT_RIGHT:
        if (operands[1]->kind == IR_CONSTANT && (u128)small_min(operands[1]->recorded) >= type.bits)
            return NULL;
        return twin_operation(g, n->op, operands);
    case OP_SELECT:
        operands[0] = twin_binary(g, OP_NE, operands[0], twin_constant(g, operands[0]->op.type, 0));
        return twin_operation(g, n->op, operands);
    default:
        return node_is(n, OP_AND) || node_is(n, OP_OR) || node_is(n, OP_XOR) || node_is(n, OP_NOT) ||
                       node_is(n, OP_MIN) || node_is(n, OP_MAX) || node_is_comparison(n) ||
                       node_is_overflow_test(n)
                   ? twin_operation(g, n->op, operands)
                   : NULL;
    }
}

static node *starting_value(region *g, node *phi)
{
    return phi->kind == IR_PHI && block_is_header(g->r, phi->block)
               ? phi_argument(g->r, phi, nest_loop_of(g->nest, phi->block)->entry)
               : NULL;
}

static node *find_twin(region *g, node *n, unsigned *size)
{
    node *operands[MAX_OPERANDS] = {0};
    if (n->kind == IR_LOAD)
        return twin_of_load(g, n);
    if (!n->arity)
        return twin_of(g, starting_value(g, n), size);
    for (unsigned i = 0; i < n->arity; i++)
        if (!(operands[i] = twin_of(g, node_operand(g->r, n, i), size)))
            return NULL;
    return ++*size <= TWIN_SIZE ? twin_of_operation(g, n, operands) : NULL;
}

static bool is_from_before(const region *g, const node *n)
{
    return !is_inside(g, n) && (n->is_name || !n->arity);
}

static node *twin_of(region *g, node *n, unsigned *size)
{
    if (!is_whole_number(n))
        return NULL;
    if (n->kind == IR_CONSTANT)
        return twin_constant(g, n->op.type, small_min(n->recorded));
    /* A name without a definition has no value to test. */
    if (is_from_before(g, n))
        return n->kind == IR_OPAQUE && n->is_name && !n->stmt ? NULL : n;
    value *own = value_of(g, n);
    if (!own->is_known && region_enter(g)) {
        node *found = find_twin(g, region_operation(g, n), &own->size);
        /* A load may have been met on the way meanwhile. */
        own->ahead = own->is_known ? own->ahead : found;
        own->is_known = true;
        region_leave(g);
    }
    *size += own->size;
    return own->ahead;
}

node *rehearsal_value(region *g, node *n)
{
    unsigned size = 0;
    return twin_of(g, n, &size);
}

/* False if the test cannot be made ahead, or is known to fail in the first round. */
static bool pass_test(region *g, node *test, bool truth)
{
    node *ahead = rehearsal_value(g, test);
    if (!ahead || g->rehearsal->tests.count == MAX_TESTS ||
        (ahead->kind == IR_CONSTANT && range_contains_zero(ahead->recorded) == truth))
        return false;
    LIST_PUSH(g->memory, g->rehearsal->tests, ((guard_step){test, truth}));
    return true;
}

/* Off the way, as in a branch that may not be taken, no check may stand and no load is sure. */
static bool pass_block(region *g, block *b, bool is_on_way)
{
    ir_function *fn = ranger_function(g->r);
    for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b->ir, stmt));) {
        ir_check check;
        point at = point_before(b, stmt);
        if (ir_check_of(fn, stmt, &check) && check.kind != IR_CHECK_OVERFLOW_FLAG) {
            node *test = is_on_way && !ir_may_write(stmt) ? check_whole_test(g->r, &check, at) : NULL;
            if (!test || !pass_test(g, test, !node_is_overflow_test(test)))
                return false;
            continue;
        }
        if (!ir_completes(fn, stmt))
            return false;
        if (ir_may_write(stmt))
            LIST_PUSH(g->memory, g->rehearsal->writes, ((write){stmt, b}));
        node *load = ir_result(stmt) ? node_of(g->r, ir_result(stmt), at) : NULL;
        if (load && load->kind == IR_LOAD) {
            value_of(g, load)->is_on_way = is_on_way;
            value_of(g, load)->writes_before = g->rehearsal->writes.count;
            if (is_on_way)
                rehearsal_value(g, load);
        }
    }
    return true;
}

/* The block where all ways out of this one meet again, if they are sure to get there. */
static block *pass_diamond(region *g, block *b)
{
    const nest_loop *loop = nest_loop_of(g->nest, b);
    block *waiting[DIAMOND_BLOCKS];
    unsigned count = 0;
    for (unsigned passed = 0; passed < DIAMOND_BLOCKS; passed++) {
        ir_edge e;
        for (unsigned i = 0; (e = ir_successor(b->ir, i)); i++) {
            arc *way = arc_of(g->r, e);
            unsigned at = 0;
            while (at < count && waiting[at] != way->to)
                at++;
            if (way->is_back || nest_loop_of(g->nest, way->to) != loop || at == DIAMOND_BLOCKS)
                return NULL;
            count += at == count;
            waiting[at] = way->to;
        }
        if (count <= 1)
            return count && ir_successor(b->ir, 0) ? waiting[0] : NULL;
        unsigned first = 0;
        for (unsigned i = 1; i < count; i++)
            first = nest_order_of(g->nest, waiting[i]) < nest_order_of(g->nest, waiting[first]) ? i : first;
        b = waiting[first];
        waiting[first] = waiting[--count];
        if (!ir_successor(b->ir, 0) || !pass_block(g, b, false))
            return NULL;
    }
    return NULL;
}

static block *next_on_way(region *g, block *b)
{
    ir_edge first = ir_successor(b->ir, 0), e;
    if (!ir_successor(b->ir, 1))
        return first && !arc_of(g->r, first)->is_back ? arc_of(g->r, first)->to : NULL;
    for (unsigned i = 0; i < 2 && (e = ir_successor(b->ir, i)); i++) {
        arc *way = arc_of(g->r, e);
        if (nest_way_kind(g->nest, way) >= WAY_STAYING)
            return !way->is_back &&
                           pass_test(g, block_branch(g->r, b), !range_contains_zero(arc_taken(g->r, way)))
                       ? way->to
                       : NULL;
    }
    return pass_diamond(g, b);
}

static void walk(region *g)
{
    if (g->rehearsal->has_walked || g->shape == GUARD_WAITING)
        return;
    g->rehearsal->has_walked = true;
    unsigned steps = g->steps;
    for (block *b = g->loop->header; b && pass_block(g, b, true); b = next_on_way(g, b))
        g->steps = 0;
    g->steps = steps;
}

static void add_step(region *g, node *test, bool truth, guard *out)
{
    if (range_truth_at(g->r, test, g->entry) != (truth ? VERDICT_TRUE : VERDICT_FALSE))
        guard_add_step(g, test, truth, out);
}

static void prepare_names(region *g, node *load, bool is_steady, guard *out)
{
    ir_value name;
    for (unsigned i = 0; (name = ir_read_name(load->stmt, i)); i++)
        rehearsal_prepare(g, node_of(g->r, name, point_of(load)), is_steady, out);
}

static void prepare_load(region *g, node *load, bool is_steady, guard *out)
{
    struct rehearsal *all = g->rehearsal;
    place *at = *(place **)map_find(&all->loads, rehearsal_value(g, load), NULL);
    while (all->prepared_tests < at->tests_before) {
        guard_step next = all->tests.item[all->prepared_tests++];
        rehearsal_prepare(g, next.test, false, out);
        add_step(g, rehearsal_value(g, next.test), next.truth, out);
    }
    prepare_names(g, at->first, false, out);
    prepare_names(g, load, is_steady, out);
    at->is_prepared = true;
    /* That no store at all reaches a steady load is tested later. */
    for (unsigned i = 0; !is_steady && i < value_of(g, load)->writes_before; i++) {
        const write *earlier = &all->writes.item[i];
        ir_access access;
        if (!may_change(g, earlier, load))
            continue;
        rehearsal_prepare(g, rehearsal_address(g, earlier->stmt, earlier->block, &access), false, out);
        add_step(g, misses(g, earlier, load), true, out);
    }
}

void rehearsal_prepare(region *g, node *n, bool is_steady, guard *out)
{
    if (n->kind == IR_CONSTANT || is_from_before(g, n) || value_of(g, n)->is_prepared[is_steady])
        return;
    value_of(g, n)->is_prepared[is_steady] = true;
    n = region_operation(g, n);
    if (n->kind == IR_LOAD)
        prepare_load(g, n, is_steady, out);
    else if (!n->arity)
        rehearsal_prepare(g, starting_value(g, n), is_steady, out);
    for (unsigned i = 0; i < n->arity; i++)
        rehearsal_prepare(g, node_operand(g->r, n, i), is_steady, out);
    bool divides = n->arity && (op_is_division(n->op.code) || op_is_remainder(n->op.code));
    if (!divides && !node_is(n, OP_SHIFT_LEFT) && !node_is(n, OP_SHIFT_RIGHT))
        return;
    node *by = rehearsal_value(g, node_operand(g->r, n, 1));
    if (divides) {
        add_step(g, twin_binary(g, OP_GT, by, twin_constant(g, by->op.type, 0)), true, out);
    } else {
        by = twin_converted(g, by, type_of(64, false));
        add_step(g, twin_binary(g, OP_LT, by, twin_constant(g, by->op.type, n->op.type.bits)), true, out);
    }
}

static const place *place_loaded_by(const region *g, const node *ahead)
{
    place **at = g->rehearsal ? map_find(&g->rehearsal->loads, ahead, NULL) : NULL;
    return at ? *at : NULL;
}

bool rehearsal_has_loaded(const region *g, const node *ahead)
{
    return place_loaded_by(g, ahead)->is_prepared;
}

const ahead_load *region_load_of(const region *g, const node *ahead)
{
    const place *at = place_loaded_by(g, ahead);
    return at ? &at->load : NULL;
}
