#include "explain/guards.h"

#include "explain/describe.h"

#include <string.h>

#define FORMAT(r, ...) arena_format(ranger_memory(r), __VA_ARGS__)

static const char *integer_text(ranger *r, i128 value)
{
    char digits[NUMBER_TEXT_SIZE];
    return FORMAT(r, "%s", number_print(number_of(value), digits));
}

static const char *joined(ranger *r, const char *before, const char *between, const char *next)
{
    return FORMAT(r, "%s%s%s", before, *before ? between : "", next);
}

static const char *as_operand(ranger *r, const char *text)
{
    unsigned open = 0;
    for (const char *c = text; *c; c++) {
        open += (unsigned)((*c == '(' || *c == '[') - (*c == ')' || *c == ']'));
        if (*c == ' ' && !open)
            return FORMAT(r, "(%s)", text);
    }
    return text;
}

static const char *letter_text(ranger *r, const letter *x)
{
    if (x->node)
        return as_operand(r, describe_value(r, x->node));
    if (!x->part[0])
        return "rounds";
    const char *first = describe_poly(r, x->part[0]), *second = describe_poly(r, x->part[1]);
    if (letter_is_magnitude(x))
        return FORMAT(r, "abs(%s)", first);
    if (x->kind == LETTER_QUOTIENT)
        return FORMAT(r, "(%s / %s)", as_operand(r, first), as_operand(r, second));
    return FORMAT(r, "%s(%s, %s)", x->kind == LETTER_MIN ? "min" : "max", first, second);
}

/* The terms of one sign, without it. */
static const char *terms_text(ranger *r, const poly *p, int sign, const char *between)
{
    const char *text = "";
    for (unsigned i = p->count; i--;) {
        i128 factor = sign * p->term[i].factor;
        const char *product = factor > 1 ? integer_text(r, factor) : "";
        for (unsigned j = p->term[i].degree; factor > 0 && j--;)
            product = joined(r, product, " * ", letter_text(r, p->term[i].letter[j]));
        text = factor > 0 ? joined(r, text, between, product) : text;
    }
    return text;
}

static const char *plus_constant(ranger *r, const char *text, i128 constant)
{
    if (!*text)
        return integer_text(r, constant);
    return constant ? FORMAT(r, "%s %c %s", text, constant < 0 ? '-' : '+',
                             integer_text(r, constant < 0 ? -constant : constant))
                    : text;
}

const char *describe_poly(ranger *r, const poly *p)
{
    const char *added = terms_text(r, p, 1, " + "), *taken = terms_text(r, p, -1, " - ");
    if (!*added && *taken)
        return FORMAT(r, "%s%s", p->constant ? FORMAT(r, "%s - ", integer_text(r, p->constant)) : "-", taken);
    return plus_constant(r, *taken ? FORMAT(r, "%s - %s", added, taken) : added, p->constant);
}

const char *describe_condition(ranger *r, const poly *p)
{
    const letter *x =
        p->count == 1 && p->term[0].degree == 1 && p->term[0].factor == 1 ? poly_latest(p) : NULL;
    if (x && x->kind == LETTER_MAX && !letter_is_magnitude(x))
        return FORMAT(r, "(%s or %s)",
                      describe_condition(r, poly_scale(ranger_memory(r), 1, x->part[0], p->constant)),
                      describe_condition(r, poly_scale(ranger_memory(r), 1, x->part[1], p->constant)));
    const char *greater = terms_text(r, p, 1, " + "), *lesser = terms_text(r, p, -1, " + ");
    if (!*lesser)
        return FORMAT(r, "%s >= %s", greater, integer_text(r, -p->constant));
    if (p->constant == -1 && *greater)
        return FORMAT(r, "%s < %s", lesser, greater);
    if (p->constant < 0 && *greater)
        return FORMAT(r, "%s <= %s", plus_constant(r, lesser, -p->constant), greater);
    return FORMAT(r, "%s <= %s", lesser, plus_constant(r, greater, p->constant));
}

/* The ends that a condition has set; those that only keep the guard's arithmetic small are told together. */
static const char *limits_text(ranger *r, const letter *x)
{
    bracket limited = letter_limits(x);
    i128 moderate = letter_limit_bits(x) ? (i128)1 << letter_limit_bits(x) : ENDLESS;
    bool has_low = limited.low > x->values.low && limited.low > -moderate,
         has_high = limited.high < x->values.high && limited.high < moderate - 1;
    const char *name = describe_value(r, x->node);
    if (x->node->op.type.bits == 1 && x->node->arity)
        return has_low || has_high ? describe_outcome(r, x->node, has_low) : "";
    if (has_low && has_high)
        return FORMAT(r, "%s <= %s <= %s", integer_text(r, limited.low), name, integer_text(r, limited.high));
    return has_low || has_high
               ? FORMAT(r, "%s %s %s", name,
                        has_low ? ">=" : "<=", integer_text(r, has_low ? limited.low : limited.high))
               : "";
}

const char *describe_guard(ranger *r, const guard *tested)
{
    const char *text = "", *moderate = "";
    for (unsigned i = 0; i < tested->limited.count; i++) {
        const letter *x = tested->limited.item[i];
        const char *own = x->node ? limits_text(r, x) : "";
        text = *own ? joined(r, text, " and ", own) : text;
        if (x->node && letter_limit_bits(x) && !x->node->is_pointer)
            moderate = joined(r, moderate, ", ",
                              FORMAT(r, "%s (2^%u)", describe_value(r, x->node), letter_limit_bits(x)));
    }
    for (unsigned i = 0; i < tested->conditions.count; i++)
        text = joined(r, text, " and ", describe_condition(r, tested->conditions.item[i]));
    for (unsigned i = 0; i < tested->separations.count; i++)
        text = joined(r, text, " and ",
                      FORMAT(r, "its stores from %s on miss %s",
                             describe_poly(r, tested->separations.item[i]->low[1]),
                             describe_value(r, tested->separations.item[i]->load)));
    return *moderate ? joined(r, text, " and ", FORMAT(r, "these are within limits: %s", moderate)) : text;
}
