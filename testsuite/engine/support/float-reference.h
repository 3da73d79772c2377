/* What floating operations give, by the host's own arithmetic and library. It shares no code with the engine.
 */
#ifndef RVRP_TEST_FLOAT_REFERENCE_H
#define RVRP_TEST_FLOAT_REFERENCE_H

#include "op/op.h"
#include "range/reals.h"

enum { ROUNDING_MODES = 4, MAX_OUTCOMES = 4 };

/* For fesetround. The first rounds to the nearest value. */
extern const int host_rounding[ROUNDING_MODES];

double float_value(int_type format, real x);

/* In the host's current mode. A format other than binary32 and binary64 has at most 8 bits. */
real float_fit(int_type format, long double value);

/* All that an operation may give in the host's current mode, flushed or not. Returns how many. */
unsigned float_outcomes(operation op, int_type from, i128 x, i128 y, i128 results[MAX_OUTCOMES]);

/* x * y + z with one rounding. */
real float_fused(int_type format, real x, real y, real z);

/* Biased towards the borders of classes, of binades and of integer types. */
real sample_real(int_type format);

#endif
