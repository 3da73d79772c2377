/* The guard's nodes. Equal computations get one node, so that the values they stand for share a letter. */
#include "premise/state.h"

node *twin_constant(region *g, int_type type, i128 value)
{
    number bits = number_from_bits(type, (u128)value);
    node **known =
        map_get(&g->twins, g->memory, pool_single(ranger_pool(g->r), type, bits), NULL, sizeof *known);
    if (!*known)
        *known = node_constant(g->r, type, bits);
    return *known;
}

static node *folded(region *g, operation op, node *const *operands)
{
    number values[MAX_OPERANDS], result;
    for (unsigned i = 0; i < op_arity(op.code); i++) {
        if (operands[i]->kind != IR_CONSTANT)
            return NULL;
        values[i] = range_min(operands[i]->recorded);
    }
    return op_evaluate(op, values, &result) ? twin_constant(g, op.type, (i128)result.low) : NULL;
}

static bool is_constant(const node *n, i128 value)
{
    return n->kind == IR_CONSTANT && small_min(n->recorded) == value;
}

/* Enough to see that a loop which starts at its own limit is empty. */
static node *simplified(region *g, operation op, node *a, node *b)
{
    if (op.code == OP_CONVERT && type_equal(a->op.type, op.type))
        return a;
    if ((op.code == OP_ADD && is_constant(b, 0)) || (op.code == OP_MUL && is_constant(b, 1)))
        return a;
    if (op.code == OP_MUL && is_constant(b, 0))
        return b;
    if ((op.code == OP_ADD || op.code == OP_MUL) && a->kind == IR_CONSTANT)
        return twin_binary(g, op.code, b, a);
    if (op.code == OP_SUB && b->kind == IR_CONSTANT)
        return twin_binary(g, OP_ADD, a, twin_constant(g, op.type, -small_min(b->recorded)));
    if (op.code == OP_ADD && b->kind == IR_CONSTANT && node_is(a, OP_ADD) &&
        type_equal(node_operand(g->r, a, 0)->op.type, op.type) &&
        node_operand(g->r, a, 1)->kind == IR_CONSTANT) {
        i128 both = small_min(b->recorded) + small_min(node_operand(g->r, a, 1)->recorded);
        if (!a->is_name || !both)
            return twin_binary(g, OP_ADD, node_operand(g->r, a, 0), twin_constant(g, op.type, both));
    }
    return op_ordering(op.code) && a == b ? twin_constant(g, op.type, (op_ordering(op.code) & ORDER_EQ) != 0)
                                          : NULL;
}

static bool computes(ranger *r, node *n, operation op, node *const *operands)
{
    bool is_same =
        node_is(n, op.code) && type_equal(n->op.type, op.type) && type_equal(n->op.subject, op.subject);
    for (unsigned i = 0; is_same && i < n->arity; i++)
        is_same = node_operand(r, n, i) == operands[i];
    return is_same;
}

node *twin_operation(region *g, operation op, node *const *operands)
{
    unsigned arity = op_arity(op.code);
    op.wraps = op.lenient = true;
    node *known = folded(g, op, operands);
    if (known || (known = simplified(g, op, operands[0], operands[arity > 1])))
        return known;
    uint64_t hash = hash_mix(op.code, 2U * op.type.bits + op.type.is_signed);
    for (unsigned i = 1; i < arity; i++)
        hash = hash_mix(hash, operands[i]->id);
    node **slot = map_get(&g->twins, g->memory, operands[0], map_key(hash | 1), sizeof *slot);
    if (*slot && computes(g->r, *slot, op, operands))
        return *slot;
    *slot = node_operation(g->r, op, NULL, NULL, g->entry);
    for (unsigned i = 0; i < arity; i++)
        (*slot)->operand[i].node = operands[i];
    return *slot;
}

node *twin_converted(region *g, node *n, int_type type)
{
    return twin_operation(g, (operation){.code = OP_CONVERT, .type = type}, &n);
}

node *twin_binary(region *g, op_code code, node *first, node *second)
{
    operation op = {.code = (uint8_t)code, .type = op_ordering(code) ? type_of(1, false) : first->op.type};
    return twin_operation(g, op, (node *[]){first, second});
}
