/* suggest/ finds a condition that the user can write at a function's start, and under which a check goes.

       void fill(int n) { for (int i = 0; i < n; i++) table[i + 2] = 0; }      table has 16 elements

   The check needs 15 - i - 2 >= 0, and the loop's test gives n - 1 - i >= 0, so the guess is n <= 14
   (guess.c). The ordinary provers confirm it in a ranger that assumes it (trial.c), and each bound is then
   moved outward for as long as they still do (suggest.c). Nothing here changes the program, and a bad guess
   is only lost. */
#ifndef RVRP_SUGGEST_SUGGEST_H
#define RVRP_SUGGEST_SUGGEST_H

#include "ranger/ranger.h"

/* A check: the statement at the point, or else the branch that ends its block. */
typedef struct {
    point at;
    bool is_branch, passes_if; /* the truth of its test */
} question;

/* Whether taking the edge means that a run-time check has failed. */
typedef bool edge_test(const void *context, ir_edge edge);

/* For one function, and as long as its ranger is good. */
typedef struct {
    ranger *r;
    edge_test *is_failure;
    const void *context;
    unsigned trials; /* so far */
} suggester;

typedef struct suggestion suggestion;

/* A premise that is as good as `so_far`, if that is given, and under which this check goes too. Null if none
   is found. */
const suggestion *suggest(suggester *s, question q, const suggestion *so_far);

/* As an expression in C; null if it asks for nothing. */
const char *suggestion_text(const suggester *s, const suggestion *found, arena *memory);

#endif
