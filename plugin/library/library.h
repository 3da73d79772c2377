/* What the C standard and POSIX promise of a function's result: its range, and how it relates to the
   arguments. One table, a row per function (table.c). These are pure functions; whether a call is of the
   real one is for the caller to find out. */
#ifndef RVRP_LIBRARY_LIBRARY_H
#define RVRP_LIBRARY_LIBRARY_H

#include "range/range.h"

enum {
    MAX_ARGUMENTS = 12,     /* a format that reads a later one is not understood */
    MAX_PROMISED_FACTS = 4, /* room for all that any one row implies */
};

/* No string is this long, and no object this large. */
#define UNBOUNDED ((i128)1 << 64)

/* What is known of the characters that a pointer points to. */
typedef struct {
    i128 shortest, longest; /* how many come before the first zero */
    i128 room;              /* how many there are to the end of their object, which need not have a zero */
} extent;

static const extent any_extent = {0, UNBOUNDED, UNBOUNDED};

typedef struct {
    const range *values; /* null unless it is an integer or a pointer */
    bool is_pointer;
    const char *text; /* if it points to a constant string */
    extent string;
} library_argument;

typedef struct library_row library_row;

typedef struct {
    const library_row *row;
    int_type type; /* of the result */
    bool gives_pointer;
    bool trusts_formats; /* whether printf's conversions are the standard's */
    unsigned pointer_bits, count;
    library_argument argument[MAX_ARGUMENTS];
} library_call;

/* result * r + the sum of value[i] * argument i + the sum of length[i] * strlen (argument i) + constant >= 0,
   over mathematical integers, with the strings as they are before the call. */
typedef struct {
    int result;
    int64_t value[MAX_ARGUMENTS];
    int8_t length[MAX_ARGUMENTS];
    i128 constant;
    bool needs_success; /* it holds only of a pointer that is not null, or a number that is not negative */
} library_fact;

typedef struct {
    range values;
    int start; /* the argument that, by the first fact, a pointer result does not lie below; or -1 */
    unsigned count;
    library_fact fact[MAX_PROMISED_FACTS];
} promise;

static inline i128 lesser(i128 a, i128 b)
{
    return a < b ? a : b;
}

static inline i128 greater(i128 a, i128 b)
{
    return a < b ? b : a;
}

/* Null if the table has no such function. */
const library_row *library_row_of(const char *symbol);

/* Whether the row can use the argument's text and extent. */
bool library_reads_string(const library_row *row, unsigned argument);

/* Whether it is strlen's, whose results the lengths in facts stand for. */
bool library_measures(const library_row *row);

/* False, with nothing promised, if the call's types are not those of the function. */
bool library_promise(const library_call *call, promise *out);

#endif
