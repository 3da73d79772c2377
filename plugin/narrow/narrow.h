/* Computation in fewer bits. A narrowed step gets a twin that equals its result modulo the size of the twin's
   type, and that is computed from the low bits of its operands. If the result fits that type it becomes the
   twin, extended. If not it stays as it is, and dies once all its readers have gone over to the twin. */
#ifndef RVRP_NARROW_NARROW_H
#define RVRP_NARROW_NARROW_H

#include "host/narrow.h"
#include "pass/pass.h"

typedef enum {
    STEP_CAST,     /* only passes bits on, and has no twin */
    STEP_MODULAR,  /* the low bits of its result follow from the low bits of its operands */
    STEP_WHOLE,    /* its operands must fit the type that it is done in */
    STEP_DIVISION, /* this and the rest must too */
    STEP_BRANCH,
    STEP_TO_FLOAT,
} step_kind;

/* No target gains by scalar arithmetic in fewer bits than this, unless its word is smaller. */
enum { PLAIN_BITS = 32 };

typedef struct step step;

struct step {
    step_kind kind;
    node *subject; /* the name, a branch's comparison, or the name that is converted to floating point */
    point at;
    block *vector_loop;
    unsigned input_count;
    node **input;       /* the operands that it would read in fewer bits */
    int_type wide;      /* the type that it is done in */
    int_type narrow;    /* and would be; as wide if there is none */
    unsigned readers;   /* uses of its result by steps */
    unsigned demand;    /* how many low bits of its result are read */
    unsigned most_bits; /* the width that holds its result, whatever is read */
    bool has_negative_results, is_counter, is_queued, is_chosen;
    lemma_list lemmas;
    step *chain;      /* towards the step that stands for all that are narrowed together */
    int gain;         /* of the chain, in that step */
    node *expression; /* the narrow operation, in made-up nodes */
    ir_value twin;
};

typedef struct narrowing {
    pass *p;
    host_target target;
    bool is_aggressive;
    LIST(step *) steps; /* each after those that dominate it */
    map by_name;
    block *asked, *vector_loop; /* the last block whose loop was looked at, and the answer */
} narrowing;

static inline step *step_of(const narrowing *all, ir_value name)
{
    step **found = name ? map_find(&all->by_name, name, NULL) : NULL;
    return found ? *found : NULL;
}

static inline bool step_is_narrower(const step *s)
{
    return s->narrow.bits < s->wide.bits;
}

/* Whether its result is an integer of the type that it is done in. */
static inline bool step_has_twin(const step *s)
{
    return s->kind != STEP_CAST && s->kind != STEP_TO_FLOAT && !node_is_comparison(s->subject);
}

/* narrow.c: the walk shows these what no other rule has replaced, and then asks for the proposals. */
void narrow_note_name(pass *p, node *name);
void narrow_note_statement(pass *p, block *b, ir_stmt stmt);
void narrow_note_branch(pass *p, block *b);
void narrow_propose(pass *p);

/* type.c: sets the least type that the step's operands allow and the mode accepts. */
void narrow_find_type(narrowing *all, step *s);

/* loop.c: whether the value changes by the same amount in each round of a loop, or compares one that
   does; and the header of the countable loop around the block, if it might be vectorised. */
bool narrow_involves_counter(ranger *r, node *n);
block *narrow_vector_loop(narrowing *all, block *b);

/* cost.c */
bool narrow_division_pays(const narrowing *all, const step *s, int_type type);
void narrow_choose(narrowing *all);

/* change.c */
void narrow_propose_chosen(narrowing *all);

#endif
