/* Writes a value as a polynomial. Arithmetic that may wrap gives one that is congruent to the value; that is
   the value itself if it fits the type, which then becomes part of the premise. */
#include "premise/state.h"

/* A cut to fewer bits than this is meant to wrap, so it is not asked to fit. */
enum { PLAIN_BITS = 32 };

typedef struct {
    const poly *sum;
    bool is_exact;
} form;

static form form_of(region *g, node *n);

static const poly *exact_operand(region *g, node *n, unsigned index)
{
    return form_exact(g, node_operand(g->r, n, index), n->block);
}

/* Signed arithmetic that cannot overflow is exact. The rest needs only as many bits as it has itself. */
static bool is_trusted(const node *n)
{
    return !n->op.wraps && n->op.type.is_signed &&
           (node_is(n, OP_ADD) || node_is(n, OP_SUB) || node_is(n, OP_MUL) || node_is(n, OP_NEGATE));
}

static const poly *low_bits_of(region *g, node *n, unsigned index)
{
    node *operand = node_operand(g->r, n, index);
    if (is_trusted(n) || operand->op.type.bits < n->op.type.bits)
        return exact_operand(g, n, index);
    return poly_modulo(g->memory, form_modular(g, operand), n->op.type.bits);
}

/* 2 to the power of the shift's count, if that is steady. */
static const poly *power_of_count(region *g, node *shift)
{
    node *count = node_operand(g->r, shift, 1);
    int_type type = type_of(shift->op.type.bits, false);
    node *power = node_operation(g->r, (operation){.code = OP_SHIFT_LEFT, .wraps = true, .type = type},
                                 node_constant(g->r, type, number_of(1)), count, point_of(shift));
    const premise *ignored = NULL;
    if (!is_steady(g, power, &ignored))
        return NULL;
    const poly *bits = form_exact(g, count, shift->block),
               *is_valid = demand_within(g, bits, (bracket){0, type.bits - 1}, shift->block);
    return poly_add(g->memory, is_valid, poly_max(g, letter_of_value(g, power), poly_constant(g->memory, 1)));
}

static const poly *quotient_of(region *g, node *n)
{
    const poly *divisor = exact_operand(g, n, 1), *dividend = divisor ? exact_operand(g, n, 0) : NULL;
    if (!dividend || poly_rank(divisor))
        return NULL;
    const poly *is_positive = demand_nonnegative(g, poly_scale(g->memory, 1, divisor, -1), n->block);
    if (!is_positive)
        return NULL;
    divisor = poly_add(g->memory, divisor, is_positive);
    const poly *is_above = node_is(n, OP_DIV) ? demand_nonnegative(g, dividend, n->block) : is_positive;
    if (is_above && (is_above == is_positive || !is_doubtful(is_above)))
        return poly_quotient(g, poly_add(g->memory, dividend, is_above), divisor);
    /* Toward zero is down from above it, and up from below. */
    const poly *zero = poly_constant(g->memory, 0);
    return poly_subtract(g->memory, poly_quotient(g, poly_max(g, dividend, zero), divisor),
                         poly_quotient(g, poly_max(g, poly_negate(g->memory, dividend), zero), divisor));
}

/* The low bits of a value that moves only in the bits above them, as an aligned pointer does. */
static const poly *steady_low_bits(region *g, node *n)
{
    node *mask = node_operand(g->r, n, 1);
    i128 size = mask->kind == IR_CONSTANT ? small_min(mask->recorded) + 1 : 0;
    if (size < 2 || count_ones((u128)size) != 1)
        return NULL;
    const poly *low =
        poly_modulo(g->memory, form_modular(g, node_operand(g->r, n, 0)), trailing_zeros((u128)size));
    if (!low || poly_rank(low))
        return NULL;
    return poly_combine(g->memory, 1, low, -size, poly_quotient(g, low, poly_constant(g->memory, size)));
}

static form converted(region *g, node *n)
{
    node *operand = node_operand(g->r, n, 0);
    form inner = form_of(g, operand);
    if (operand->op.type.bits < n->op.type.bits)
        inner = (form){exact_operand(g, n, 0), true};
    inner.is_exact = inner.is_exact && range_fits(range_at(g->r, operand, point_of(n)), n->op.type);
    return inner;
}

static form operation_form(region *g, node *n)
{
    arena *memory = g->memory;
    for (unsigned i = 0; i < n->arity; i++)
        if (!is_whole_number(node_operand(g->r, n, i)))
            return (form){0};
    switch (n->op.code) {
    case OP_CONVERT:
    case OP_EXPECT:
        return converted(g, n);
    case OP_ADD:
    case OP_POINTER_PLUS:
    case OP_OBJECT_PLUS:
        return (form){poly_add(memory, low_bits_of(g, n, 0), low_bits_of(g, n, 1)), is_trusted(n)};
    case OP_SUB:
    case OP_POINTER_DIFF:
        return (form){poly_subtract(memory, low_bits_of(g, n, 0), low_bits_of(g, n, 1)), is_trusted(n)};
    case OP_MUL:
    case OP_WIDEN_MUL:
        return (form){poly_multiply(memory, low_bits_of(g, n, 0), low_bits_of(g, n, 1)), is_trusted(n)};
    case OP_NEGATE:
        return (form){poly_negate(memory, low_bits_of(g, n, 0)), is_trusted(n)};
    case OP_NOT:
        return (form){poly_scale(memory, -1, low_bits_of(g, n, 0), -1), false};
    case OP_SHIFT_LEFT:
        return (form){poly_multiply(memory, power_of_count(g, n), low_bits_of(g, n, 0)), false};
    case OP_SHIFT_RIGHT:
        return (form){poly_quotient(g, exact_operand(g, n, 0), power_of_count(g, n)), true};
    case OP_DIV:
    case OP_DIV_FLOOR:
    case OP_DIV_EXACT:
        return (form){quotient_of(g, n), true};
    case OP_MIN:
        return (form){poly_min(g, exact_operand(g, n, 0), exact_operand(g, n, 1)), true};
    case OP_MAX:
        return (form){poly_max(g, exact_operand(g, n, 0), exact_operand(g, n, 1)), true};
    case OP_ABS:
        return (form){poly_magnitude(g, exact_operand(g, n, 0)), false};
    case OP_AND:
        return (form){steady_low_bits(g, n), true};
    default:
        return (form){0};
    }
}

/* A steady value is a letter, unless it only moves or scales another. That keeps the guard short. */
static bool is_worth_expanding(region *g, node *n)
{
    if (node_is(n, OP_CONVERT) || node_is(n, OP_EXPECT) || node_is(n, OP_NEGATE) || node_is(n, OP_NOT))
        return node_operand(g->r, n, 0)->op.type.bits <= n->op.type.bits;
    if (!node_is(n, OP_ADD) && !node_is(n, OP_SUB) && !node_is(n, OP_MUL) && !node_is_pointer_plus(n))
        return false;
    return node_operand(g->r, n, 0)->kind == IR_CONSTANT || node_operand(g->r, n, 1)->kind == IR_CONSTANT;
}

/* A counter whose one step cannot overflow is exact. */
static form phi_form(region *g, node *phi)
{
    const nest_loop *loop = nest_loop_of(g->nest, phi->block);
    node *start = phi_argument(g->r, phi, loop->entry), *next = phi_argument(g->r, phi, loop->latch);
    bool is_exact = node_is(next, OP_ADD) && is_trusted(next) && node_operand(g->r, next, 0) == phi &&
                    node_operand(g->r, next, 1)->kind == IR_CONSTANT;
    const poly *gained = counter_gain(g, phi);
    if (!gained)
        return (form){0};
    return (form){poly_add(g->memory,
                           is_exact ? form_exact(g, start, loop->entry->from) : form_modular(g, start),
                           gained),
                  is_exact};
}

static form find_form(region *g, node *n)
{
    const premise *ignored = NULL;
    form found = {0};
    if (is_steady(g, n, &ignored) ? is_worth_expanding(g, n)
                                  : region_operation(g, n)->arity && is_inside(g, n))
        found = operation_form(g, region_operation(g, n));
    else if (n->kind == IR_PHI && is_inside(g, n) && block_is_header(g->r, n->block))
        found = phi_form(g, n);
    return found.sum ? found : (form){letter_of_value(g, n), true};
}

static form form_of(region *g, node *n)
{
    if (!is_whole_number(n))
        return (form){0};
    if (n->kind == IR_CONSTANT)
        return (form){poly_constant(g->memory, small_min(n->recorded)), true};
    struct {
        form form;
        bool is_begun, is_done;
    } *known = map_get(&g->known.forms, g->memory, n, NULL, sizeof *known);
    if (known->is_done)
        return known->form;
    /* A PHI is the only way round to a value's own form. Meanwhile the PHI stands for itself. */
    if ((known->is_begun && n->kind == IR_PHI) || !region_enter(g))
        return (form){letter_of_value(g, n), true};
    known->is_begun = true;
    known->form = find_form(g, n);
    known->is_done = true;
    region_leave(g);
    return known->form;
}

const poly *form_modular(region *g, node *n)
{
    return form_of(g, n).sum;
}

static bool is_cut_short(region *g, node *n)
{
    return node_is(n, OP_CONVERT) && n->op.type.bits < PLAIN_BITS &&
           n->op.type.bits < node_operand(g->r, n, 0)->op.type.bits;
}

const poly *form_exact(region *g, node *n, block *at)
{
    form own = form_of(g, n);
    if (own.is_exact || !own.sum)
        return own.sum;
    const poly *sum = poly_modulo(g->memory, own.sum, n->op.type.bits);
    if (bracket_within(poly_bracket(sum), bracket_of_type(n->op.type)))
        return sum;
    const premise *ignored = NULL;
    /* A signed sum is not meant to wrap, though a check may let it. */
    bool is_meant_to_fit =
        n->op.type.is_signed && (node_is(n, OP_ADD) || node_is(n, OP_SUB)) && is_inside(g, n);
    if ((is_steady(g, n, &ignored) && !is_meant_to_fit) || is_cut_short(g, n))
        return letter_of_value(g, n);
    struct {
        attempt fits;
        const poly *sum;
    } *known = map_get(&g->known.exact, g->memory, n, at, sizeof *known);
    if (known->fits.is_open)
        attempt_assume(&known->fits);
    if (known->sum || !attempt_begin(g, &known->fits, n, at))
        return known->sum ? known->sum : letter_of_value(g, n);
    known->sum = poly_resting(g->memory, sum, known->fits.premise, SLACK_NONE);
    const poly *fits = demand_within(g, sum, bracket_of_type(n->op.type), at);
    attempt_end(g, &known->fits, n, at, fits, fits ? fits->rests_on : NULL);
    known->sum = fits ? poly_resting(g->memory, sum, fits->rests_on, SLACK_NONE) : letter_of_value(g, n);
    return known->sum;
}
