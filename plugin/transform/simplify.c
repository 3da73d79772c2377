/* Operations that their operands' ranges reduce to simpler ones. */
#include "transform/transform.h"

typedef struct {
    pass *p;
    node *name, *operand[MAX_OPERANDS];
    point at;
} site;

static const range *operand_range(const site *s, unsigned index)
{
    return range_at(s->p->r, s->operand[index], s->at);
}

static node *computed(const site *s, op_code code, node *first, node *second)
{
    operation op = {.code = (uint8_t)code, .wraps = s->name->op.wraps, .type = s->name->op.type};
    return node_operation(s->p->r, op, first, second, s->at);
}

static node *constant(const site *s, number value)
{
    return node_constant(s->p->r, s->name->op.type, value);
}

static bool is_ordered(const site *s, node *a, ordering order, node *b)
{
    ranger *r = s->p->r;
    if (pass_is_thorough(s->p))
        return prove_order(r, a, b, 0, order, s->at, pass_lemmas(s->p));
    return !(op_possible_orders(range_at(r, a, s->at), range_at(r, b, s->at)) & ~order);
}

static node *simpler_abs(const site *s)
{
    ranger *r = s->p->r;
    node *x = s->operand[0], *zero = node_constant(r, x->op.type, number_of(0));
    if (is_ordered(s, x, ORDER_GT | ORDER_EQ, zero))
        return x;
    if (!is_ordered(s, x, ORDER_LT | ORDER_EQ, zero))
        return NULL;
    /* Unsigned, so that the most negative value stays what it is. */
    int_type type = type_of(x->op.type.bits, !s->name->op.wraps && s->name->op.type.is_signed);
    return node_operation(r, (operation){.code = OP_NEGATE, .type = type}, node_converted(r, x, type, s->at),
                          NULL, s->at);
}

static node *simpler_extreme(const site *s)
{
    ordering wins = ORDER_EQ | (node_is(s->name, OP_MIN) ? ORDER_LT : ORDER_GT);
    for (unsigned i = 0; i < 2; i++)
        if (is_ordered(s, s->operand[i], wins, s->operand[!i]))
            return s->operand[i];
    return NULL;
}

static node *simpler_select(const site *s)
{
    verdict outcome = pass_is_thorough(s->p) ? prove_truth(s->p->r, s->operand[0], s->at, pass_lemmas(s->p))
                                             : range_truth_at(s->p->r, s->operand[0], s->at);
    node *chosen = outcome == VERDICT_OPEN ? NULL : s->operand[outcome == VERDICT_TRUE ? 1 : 2];
    return chosen && (chosen->is_name || !chosen->is_pointer) ? chosen : NULL;
}

static node *simpler_mask(const site *s)
{
    const range *values[] = {operand_range(s, 0), operand_range(s, 1)};
    for (unsigned i = 0; i < 2; i++) {
        known_bits kept = values[i]->bits, mask = values[!i]->bits;
        u128 unchanged = node_is(s->name, OP_AND) ? kept.zeros | mask.ones : kept.ones | mask.zeros;
        if (unchanged == type_mask(s->name->op.type) && s->operand[i]->is_name)
            return s->operand[i];
    }
    return NULL;
}

static node *simpler_cast(const site *s)
{
    node *middle = s->operand[0];
    if (!node_is(middle, OP_CONVERT) || middle->is_pointer || ir_is_copy(middle->stmt))
        return NULL;
    node *inner = node_operand(s->p->r, middle, 0);
    if (!inner->is_name || inner->is_pointer || inner->kind == IR_OPAQUE ||
        middle->op.type.bits >= s->name->op.type.bits ||
        range_fits(pool_full(s->p->pool, inner->op.type), middle->op.type))
        return NULL;
    /* Extending with zeros is no dearer than with the sign, so a mere change of sign stays. */
    if (inner->op.type.bits <= middle->op.type.bits && inner->op.type.is_signed)
        return NULL;
    return range_fits(range_at(s->p->r, inner, s->at), middle->op.type) ? inner : NULL;
}

static node *simpler_division(const site *s)
{
    const range *dividend = operand_range(s, 0), *divisor = operand_range(s, 1);
    bool is_remainder = node_is(s->name, OP_REM);
    if (range_is_empty(dividend) || range_is_empty(divisor) || !range_is_nonnegative(divisor))
        return NULL;
    bool is_nonnegative = range_is_nonnegative(dividend);
    if ((is_nonnegative || number_less(number_negate(range_min(dividend)), range_min(divisor))) &&
        is_ordered(s, s->operand[0], ORDER_LT, s->operand[1]))
        return is_remainder ? s->operand[0] : constant(s, number_of(0));
    if (!is_nonnegative || !range_is_single(divisor) || count_ones(divisor->bits.ones) != 1)
        return NULL;
    if (is_remainder)
        return computed(s, OP_AND, s->operand[0], constant(s, number_offset(range_min(divisor), -1)));
    return computed(s, OP_SHIFT_RIGHT, s->operand[0],
                    constant(s, number_of(trailing_zeros(divisor->bits.ones))));
}

/* The comparison that a truth value comes to at the site, past the logic that ranges settle. */
static node *deciding_comparison(const site *s, node *n, unsigned depth)
{
    ranger *r = s->p->r;
    if (node_is_comparison(n))
        return n;
    for (unsigned i = 0; depth && i < 2 && (node_is(n, OP_AND) || node_is(n, OP_OR)); i++) {
        const range *other = range_at(r, node_operand(r, n, !i), s->at);
        if (range_is_single(other) && range_contains_zero(other) == node_is(n, OP_OR))
            return deciding_comparison(s, node_operand(r, n, i), depth - 1);
    }
    return NULL;
}

/* How far below an "and" or an "or" its comparisons are looked for. Deeper ones are not merged. */
enum { LOGIC_DEPTH = 3 };

static node *merged_tests(const site *s)
{
    ranger *r = s->p->r;
    node *first = deciding_comparison(s, s->operand[0], LOGIC_DEPTH);
    node *second = first ? deciding_comparison(s, s->operand[1], LOGIC_DEPTH) : NULL;
    if (!second)
        return NULL;
    node *a = node_operand(r, first, 0), *b = node_operand(r, first, 1);
    ordering left = op_ordering(first->op.code), right = op_ordering(second->op.code);
    if (node_operand(r, second, 0) == b && node_operand(r, second, 1) == a)
        right = ordering_swapped(right);
    else if (node_operand(r, second, 0) != a || node_operand(r, second, 1) != b)
        return NULL;
    ordering both = node_is(s->name, OP_AND) ? left & right : left | right;
    if (!both || both == ORDER_ANY || a->kind == IR_OPAQUE || b->kind == IR_OPAQUE || a->is_pointer)
        return NULL;
    return node_comparison(r, op_comparison(both), a, b, s->at);
}

static bool try_rule(const site *s, rule kind, node *(*find)(const site *))
{
    node *replacement = pass_allows(s->p, kind) ? find(s) : NULL;
    return replacement && pass_redefine(s->p, kind, s->name, replacement);
}

bool simplify(pass *p, node *name)
{
    if (!name->arity || (name->is_pointer && !node_is(name, OP_SELECT)))
        return false;
    site s = {p, name, {NULL}, point_of(name)};
    for (unsigned i = 0; i < name->arity; i++)
        s.operand[i] = node_operand(p->r, name, i);
    pass_lemmas(p);
    switch (name->op.code) {
    case OP_ABS:
        return try_rule(&s, RULE_ABS, simpler_abs);
    case OP_MIN:
    case OP_MAX:
        return try_rule(&s, RULE_MIN_MAX, simpler_extreme);
    case OP_SELECT:
        return try_rule(&s, RULE_SELECT, simpler_select);
    case OP_AND:
    case OP_OR:
        return try_rule(&s, RULE_MASK, simpler_mask) ||
               (name->op.type.bits == 1 && try_rule(&s, RULE_MERGE_TESTS, merged_tests));
    case OP_CONVERT:
        return try_rule(&s, RULE_CAST, simpler_cast);
    case OP_DIV:
    case OP_REM:
        return try_rule(&s, RULE_DIVIDE, simpler_division);
    default:
        return false;
    }
}
