/* An inquiry's insides, shared by the two files that answer it. */
#ifndef RVRP_MEMORY_STATE_H
#define RVRP_MEMORY_STATE_H

#include "graph/contents.h"
#include "memory/inquiry.h"

enum {
    SURVEYED_VALUES = 40, /* that a question rests on; a load beyond them is no reason to ask again */
    SURVEYED_MERGES = 32, /* an arm that spoils a location behind more of them is not seen to */
};

struct inquiry {
    ranger *plain, *deep;
    const effect_store *effects;
    locations *all;
    bool is_started;
    ir_block *blocks;
    unsigned block_count, caught_up, suppositions;
    map arrays, arms;
    LIST(ranger *) answerers;
};

/* What a question rests on. */
typedef struct {
    node *value[SURVEYED_VALUES];
    unsigned count;
    bool has_news;
    const content *derived[SURVEYED_MERGES]; /* contents that come from others */
    unsigned derived_count;
} survey;

/* inquiry.c */

/* A new ranger that follows memory, for the caller to close or to hand to note_answer. */
ranger *open_follower(inquiry *q);
void take_dead_arcs(inquiry *q, ranger *r, ir_block ir);
void note_answer(inquiry *q, ranger *r);
void note_derived(survey *seen, const content *held);

/* suppose.c: tries to show that the branch never leads to a report, and says what has been shown. */
void suppose_unreached(inquiry *q, survey *seen, const arc *if_true, const arc *if_false);
verdict by_unreached_arms(const inquiry *q, const arc *if_true, const arc *if_false);

#endif
