/* A row of the table, and the rules that rows are made of. */
#ifndef RVRP_LIBRARY_RULES_H
#define RVRP_LIBRARY_RULES_H

#include "library/library.h"

/* Adds to a promise that starts with any value and no fact. */
typedef void promise_rule(const library_call *call, promise *out);

/* The letters of a signature. */
typedef enum {
    ROLE_POINTER = 'p', /* these three play no part */
    ROLE_SIGNED = 'i',
    ROLE_UNSIGNED = 'z',
    ROLE_BLOCK = 'b',     /* the memory that the result points into */
    ROLE_STRING = 's',    /* the string that is measured or searched */
    ROLE_COUNT = 'n',     /* of bytes or elements */
    ROLE_UNIT = 'u',      /* the size of an element */
    ROLE_CHARACTER = 'c', /* that is looked for */
    ROLE_NEEDLE = 'w',    /* the string that is looked for */
    ROLE_MATCHED = 'm',   /* the size of the block that is looked for */
    ROLE_NO_FLAGS = '0',  /* the promise holds only if it is zero */
    ROLE_FORMAT = 'f',    /* printf's; any arguments may follow */
} role;

struct library_row {
    const char *symbol;
    char result; /* ROLE_POINTER, ROLE_SIGNED or ROLE_UNSIGNED */
    const char *parameters;
    promise_rule *rule;
    int64_t least, most; /* for fixed_bounds */
};

extern const library_row library_table[];
extern const unsigned library_row_count;

/* results.c */
promise_rule whole_length, limited_length, prefix_length, up_to_count, fixed_bounds;
promise_rule found_in_block, found_in_string, found_or_end, found_one_of, end_of_block, end_of_string,
    end_within_block, end_if_found;

/* format.c */
promise_rule formatted_to_string, formatted_to_stream;

/* The position of the parameter with that role, or -1. */
int position_of(const library_call *call, role wanted);

/* Of a string that has to end within its object, as none is larger than the greatest pointer difference. */
static inline i128 longest_string(const library_call *call, extent string)
{
    return lesser(string.longest, lesser(string.room, (i128)low_mask(call->pointer_bits - 1)) - 1);
}

/* Starts the fact "sign * result + ... >= 0". */
static inline library_fact *add_fact(promise *out, int sign, i128 constant, bool needs_success)
{
    library_fact *added = &out->fact[out->count++];
    *added = (library_fact){.result = sign, .constant = constant, .needs_success = needs_success};
    return added;
}

static inline void bound_result(promise *out, i128 least, i128 most)
{
    out->values = range_clip(&out->values, number_of(least), number_of(most));
}

#endif
