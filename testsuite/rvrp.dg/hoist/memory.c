/* Bounds that live in memory, and stores that may reach them. */
/* { dg-do run } */
/* { dg-options "-fchecking" } */
#define LOOPS(EACH) EACH(beside_stores) EACH(under_bytes) EACH(in_some_rounds) EACH(in_either_arm) EACH(shrinking) \
    EACH(indirect)
#include "twins.h"

#ifndef RVRP_ROW_AT
#define RVRP_ROW_AT
static OPAQUE struct row *row_at(long which) { return which < 0 ? NULL : &state.rows[which & 1]; }
static OPAQUE unsigned char *bytes_at(long c) { return c & 1 ? state.byte : (unsigned char *)&state.rows[0].length; }
#endif

LOOP(beside_stores) {
    struct row *from = row_at(0), *to = row_at(a > 0 ? c & 1 : -1);
    for (long i = 0; i < a; i++) { /* { dg-change "hoist: 2 checks leave the loop if .* miss" } */
        NEED(i + b >= 0 && i + b < from->length);
        to->cells[i & 7] += 1;
    }
    return 0;
}

LOOP(under_bytes) {
    struct row *limit = row_at(0);
    unsigned char *bytes = bytes_at(c);
    for (long i = 0; i < (a & 3) + (c & 1) * (b & 15); i++) { /* { dg-change "hoist: 1 check leaves the loop if .* miss limit->length" } */
        NEED(i < limit->length);
        bytes[i] = (unsigned char)b & 3;
    }
    return 0;
}

/* The row is null unless some round reads it. */
LOOP(in_some_rounds) {
    struct row *r = row_at(c < 6 ? 0 : -1);
    long sum = 0;
    for (long i = 0; i < a; i++) /* { dg-change "hoist: 1 check leaves the loop, once it has read their bounds" } */
        if (state.byte[i & 15] > c) {
            NEED((unsigned long)(i + b) < (unsigned long)r->length);
            sum += r->cells[i + b] + 1;
        }
    return sum;
}

LOOP(in_either_arm) {
    struct row *first = row_at(c < 6 ? 0 : -1), *second = row_at(c >= 0 ? 1 : -1);
    long sum = 0;
    for (long i = 0; i < a; i++) /* { dg-change "hoist: 2 checks leave the loop, once it has read their bounds" } */
        if (state.byte[i & 15] > c) {
            NEED(i < first->length);
            sum += first->cells[i];
        } else {
            NEED(i < second->length);
            sum += 3 * second->cells[i];
        }
    return sum;
}

LOOP(shrinking) {
    struct row *r = row_at(0);
    for (long i = 0; i < a; i++) { /* { dg-no-change "hoist" } */
        NEED(i < r->length); /* { dg-kept "hoist: the loop keeps its own check: the loop may change r->length" } */
        if (i == b)
            r->length /= 2;
    }
    return 0;
}

LOOP(indirect) {
    for (long i = 0; i < a; i++) { /* { dg-change "hoist: 2 checks leave" } */
        TOUCH(i, size);
        TOUCH(i + c, size);
        TOUCH(state.cell[i] / 4, size); /* { dg-kept "hoist: the loop keeps its own check: .* changes in no regular way" } */
    }
    return 0;
}
