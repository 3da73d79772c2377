/* Seeded samples of types, values and sets, biased towards the edges. */
#ifndef RVRP_TEST_SAMPLE_H
#define RVRP_TEST_SAMPLE_H

#include "range/range.h"

enum { MAX_WITNESSES = 10, MAX_SAMPLED_MEMBERS = MAX_WITNESSES + 4 * MAX_INTERVALS + 3 };

/* A set and some of its members, the ends of its intervals among them. */
typedef struct {
    range set;
    unsigned count;
    number member[MAX_SAMPLED_MEMBERS];
} sampled_set;

void sample_seed(uint64_t seed);
unsigned sample_below(unsigned limit);

/* Mostly of 8, 32, 64 or 128 bits. */
int_type sample_type(unsigned max_bits);
number sample_value(int_type type);

/* Some set with holes, known bits and a stride that has the values. Fails the test if the builder
   loses one. */
sampled_set sample_set_with(int_type type, const number *values, unsigned count);
sampled_set sample_set(int_type type);

/* An interval that starts at or just below the value, with all of its members. */
sampled_set sample_short_interval(int_type type, number near);

/* Whether the fields agree with each other, as readers of a range take for granted. */
bool is_well_formed(const range *r, int_type type);

#endif
