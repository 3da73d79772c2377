/* What the results of the C library's functions are, from the table in library/ and the calls' arguments. */
#ifndef RVRP_RANGER_CALLS_H
#define RVRP_RANGER_CALLS_H

#include "library/library.h"
#include "ranger/ranger.h"

/* A fact with more is dropped; the solver could not use it. */
enum { MAX_CALL_TERMS = 6 };

typedef struct {
    i128 constant;
    unsigned count;
    struct {
        node *value;
        int64_t factor;
    } term[MAX_CALL_TERMS];
} value_sum;

/* holds >= 0, provided that guard >= 0. A guard of no terms is zero. */
typedef struct {
    value_sum holds, guard;
} call_fact;

bool is_library_result(ranger *r, node *n);

/* Null unless it is one, and an integer. */
const range *library_result_range(ranger *r, node *n);

/* How the result relates to the arguments, and to the results of strlen that are there at the point. Returns
   the number of facts. */
unsigned library_result_facts(ranger *r, node *n, point at, call_fact out[MAX_PROMISED_FACTS]);

#endif
