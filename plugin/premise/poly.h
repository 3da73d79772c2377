/* Polynomials over mathematical integers. Each carries the premise under which it stands for what it was made
   for, and arithmetic passes that on. They never change. Null is "unknown": it is the result of whatever
   grows too large, and of any operation on null. */
#ifndef RVRP_PREMISE_POLY_H
#define RVRP_PREMISE_POLY_H

#include "graph/graph.h"

/* Enough for an index into three dimensions. Past either, the result is unknown. */
enum { MAX_DEGREE = 4, MAX_MONOMIALS = 12 };

typedef struct poly poly;
typedef struct premise premise;

/* An end at this magnitude is no end. */
#define ENDLESS ((i128)1 << 120)

/* The least and the greatest that something can be. */
typedef struct {
    i128 low, high;
} bracket;

typedef enum {
    LETTER_VALUE,   /* a value of the program */
    LETTER_ROUNDS,  /* how often a loop has gone round since it was entered */
    LETTER_GAIN,    /* what one of its PHIs has gained in those rounds, had it not wrapped */
    LETTER_ALLOWED, /* how many rounds the guard allows */
    LETTER_MIN,     /* these three are made of two parts */
    LETTER_MAX,
    LETTER_QUOTIENT, /* rounded down; a divisor below 1 counts as 1 */
} letter_kind;

typedef struct letter {
    letter_kind kind;
    unsigned id;
    uint64_t rank; /* zero if it is steady; else greater than that of all that it is worked out from */
    bracket values;
    node *node, *ahead; /* of a value; the second computes a steady one ahead of the region */
    const poly *part[2];
    struct letter_notes *notes;
} letter;

typedef struct {
    i128 factor;
    unsigned degree;
    letter *letter[MAX_DEGREE]; /* the latest first */
} monomial;

/* How far a bound may lie from the values that really occur. It decides what is worth testing, never what is
   true. */
typedef enum {
    SLACK_NONE,
    SLACK_SOME,    /* a mask, a byte, or a cursor that need not move */
    SLACK_CHECKED, /* only another check limits it */
    SLACK_ANY      /* only its type does */
} slack;

struct poly {
    i128 constant;
    const premise *rests_on;
    slack slack;
    unsigned count;
    monomial term[]; /* the latest first */
};

/* All of: holds >= 0, [low[0], end[0]) and [low[1], end[1]) lie apart, and the two others. Each may be
   missing. The null premise always holds. Premises may form cycles. */
struct premise {
    const poly *holds, *low[2], *end[2];
    node *load; /* the first of the two that lie apart */
    const premise *first, *second;
    bool is_doubtful; /* it asks for more than that values be far from the ends of their types */
    bool is_gathered; /* into the guard */
    unsigned visit;
};

const premise *premise_both(arena *memory, const premise *a, const premise *b);

const poly *poly_constant(arena *memory, i128 value);
const poly *poly_of_letter(arena *memory, letter *x);
const poly *poly_resting(arena *memory, const poly *p, const premise *on, slack at_least);
const poly *poly_bare(arena *memory, const poly *p); /* with no premise and no slack */

/* a_factor * a + b_factor * b */
const poly *poly_combine(arena *memory, i128 a_factor, const poly *a, i128 b_factor, const poly *b);

/* factor * p + constant */
const poly *poly_scale(arena *memory, i128 factor, const poly *p, i128 constant);
const poly *poly_multiply(arena *memory, const poly *a, const poly *b);

/* The quotient, rounded down, by a positive number that divides every factor but the constant. */
const poly *poly_divide_terms(arena *memory, const poly *p, i128 divisor);

/* Each term with the greater of its two factors, which must not be negative. It has no constant. */
const poly *poly_cover(arena *memory, const poly *a, const poly *b);

/* A congruent one modulo 2^bits, whose factors are as near to zero as can be. */
const poly *poly_modulo(arena *memory, const poly *p, unsigned bits);

/* p = *slope * x + *rest, where the rest has no x. */
void poly_split(arena *memory, const poly *p, const letter *x, const poly **slope, const poly **rest);

/* The k for which a = k * b, or zero. */
i128 poly_ratio(const poly *a, const poly *b);
bool poly_same_terms(const poly *a, const poly *b);
bool poly_has(const poly *p, const letter *x);

static inline const poly *poly_add(arena *memory, const poly *a, const poly *b)
{
    return poly_combine(memory, 1, a, 1, b);
}

static inline const poly *poly_subtract(arena *memory, const poly *a, const poly *b)
{
    return poly_combine(memory, 1, a, -1, b);
}

static inline const poly *poly_negate(arena *memory, const poly *p)
{
    return poly_scale(memory, -1, p, 0);
}

static inline bool poly_equal(const poly *a, const poly *b)
{
    return a->constant == b->constant && poly_same_terms(a, b);
}

static inline letter *poly_latest(const poly *p)
{
    return p->count ? p->term[0].letter[0] : NULL;
}

static inline uint64_t poly_rank(const poly *p)
{
    return p->count ? p->term[0].letter[0]->rank : 0;
}

static inline bool letter_is_magnitude(const letter *x)
{
    return x->kind == LETTER_MAX && poly_ratio(x->part[0], x->part[1]) == -1;
}

/* bracket.c */

typedef bracket letter_bracket(const letter *x);
bracket letter_values(const letter *x);

/* The values, given those of the letters; poly_bracket takes each letter's own. */
bracket poly_bracket_by(const poly *p, letter_bracket *of);
bracket poly_bracket(const poly *p);
bracket bracket_of_term(const monomial *term, letter_bracket *of);

/* The values of a letter that is made of parts. */
bracket bracket_of_parts(const letter *x, letter_bracket *of);

static inline bool bracket_within(bracket inner, bracket outer)
{
    return outer.low <= inner.low && inner.high <= outer.high;
}

/* Of a type of at most 64 bits. */
static inline bracket bracket_of_type(int_type type)
{
    return (bracket){(i128)type_min(type).low, (i128)type_max(type).low};
}

#endif
