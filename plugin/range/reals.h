/* Sets of floats: ranges of their places.

   Any program may run with subnormals flushed to zero, since no compiler flag need say so. The processor then
   reads a subnormal operand as a zero of its sign, and what a set holds is the value as it is read. So x == 0
   leaves just the zeros and x > 0 neither, while a subnormal that is stored or computed brings its zero
   along. A set that has a zero says nothing about whether the bits are those of a subnormal. */
#ifndef RVRP_RANGE_REALS_H
#define RVRP_RANGE_REALS_H

#include "range/builder.h"
#include "range/real.h"

/* Places, or integers of at most 64 bits. Empty if low > high. */
typedef struct {
    i128 low, high;
} span;

/* Each of the seven borders between classes can cut one interval in two. */
enum { MAX_SPANS = MAX_INTERVALS + 7 };

/* The intervals, cut so that each has one sign and one class: zero, finite, infinite or NaN. Those of an
   integer type are cut at both sides of zero. Returns how many. */
unsigned reals_split(const range *r, span pieces[MAX_SPANS]);

void builder_add_span(range_builder *b, span values);
void builder_add_nans(range_builder *b);
void builder_add_quiet_nans(range_builder *b);

/* Adds a constant, as it may be read. */
void builder_add_real(range_builder *b, real x);
range reals_constant(int_type format, real x);

bool reals_may_be_nan(const range *r);

/* What is no NaN in one of the intervals. */
span reals_interval(const range *r, unsigned index);

/* The least and the greatest member that is no NaN. */
span reals_hull(const range *r);

/* With both zeros, if it has either. */
range reals_with_either_zero(const range *r);

/* The places that the bits of a value in the set can stand for. A NaN's are never known. */
range reals_as_stored(const range *r);

/* range_widen, for floats. */
range reals_widen(const range *old, const range *grown, const number *thresholds, unsigned threshold_count);

/* Such as "[-1, -0] [0.5, inf] NaN". */
char *reals_print(const range *r, char text[RANGE_TEXT_SIZE]);

#endif
