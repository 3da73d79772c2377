/* Loops and indexes of every shape that gets a guard. */
/* { dg-do run } */
/* { dg-options "-fchecking" } */
#define LOOPS(EACH) EACH(rising) EACH(falling) EACH(mirrored) EACH(strided) EACH(by_variable) EACH(to_equality) \
    EACH(at_least_once) EACH(by_pointer) EACH(rows) EACH(triangle) EACH(unchanging) EACH(sometimes) EACH(clamped) \
    EACH(halved) EACH(round_the_ring) EACH(running)
#include "twins.h"

LOOP(rising) {
    for (long i = a; i < b; i++) /* { dg-change {hoist: 1 check leaves the loop if a >= 0 and b <= } } */
        TOUCH(i, size);
    return 0;
}

LOOP(falling) {
    for (unsigned long i = (unsigned char)a; i-- > 0;) /* { dg-change "hoist: 1 check leaves" } */
        TOUCH(i, size);
    return 0;
}

LOOP(mirrored) {
    for (long i = 1; i <= a; i++) { /* { dg-change "hoist: 2 checks leave" } */
        TOUCH(2 * i - 1, size);
        TOUCH(b - 1 - i, size);
    }
    return 0;
}

LOOP(strided) {
    for (long i = 0; i < a; i += 4) /* { dg-change {hoist: 1 check leaves the loop if .*\(a - 1\) / 4} } */
        TOUCH(i + 3, size);
    return 0;
}

LOOP(by_variable) {
    for (long i = 0, at = b; i < a; i++, at += c) /* { dg-change {hoist: 1 check leaves the loop if .*(a \* c|c \* a)} } */
        TOUCH(at, size);
    return 0;
}

LOOP(to_equality) {
    for (unsigned i = a; i != (unsigned)b; i += 2) /* { dg-change "hoist: 1 check leaves" } */
        TOUCH(i, size);
    return 0;
}

LOOP(at_least_once) {
    long i = a;
    do
        TOUCH(i, size);
    while (++i < b); /* { dg-change "hoist: 1 check leaves" } */
    return 0;
}

LOOP(by_pointer) {
    long at = b;
    for (unsigned char *p = state.byte, *end = p + (a & 15); p != end; p++) /* { dg-change "hoist: 1 check leaves" } */
        TOUCH(at++, size);
    return 0;
}

LOOP(rows) {
    for (long i = 0; i < a; i++) /* { dg-change "hoist: 1 check leaves" } */
        for (long j = 0; j < b; j++) /* { dg-no-change "hoist" } */
            TOUCH(i * c + j, size);
    return 0;
}

LOOP(triangle) {
    for (long i = 0; i < a; i++) /* { dg-change "hoist: 2 checks leave" } */
        for (long j = i + 1; j < a; j++) {
            TOUCH(j - i + b, size);
            TOUCH(i + 1, size);
        }
    return 0;
}

LOOP(unchanging) {
    for (long i = 0; i < a; i++) { /* { dg-change "hoist: 1 check leaves the loop if b != c" } */
        state.cell[i & 7]++;
        NEED(b != c && state.cell[i & 7] != -1); /* { dg-kept "hoist: the loop keeps its own check" } */
        NEED(state.cell[i & 3] < 9);
    }
    return 0;
}

LOOP(sometimes) {
    for (long i = 0; i < a; i++) { /* { dg-change "hoist: 3 checks leave" } */
        if (i != 0)
            TOUCH(i - 1, size);
        if (i + b < c)
            TOUCH(i + b, size);
        if (b > 3)
            TOUCH(i + 5, size);
    }
    return 0;
}

LOOP(clamped) {
    for (long i = 0; i < a; i++) /* { dg-change "hoist: 1 check leaves" } */
        TOUCH(i + b < 0 ? 0 : i + b > c ? c : i + b, size);
    return 0;
}

LOOP(halved) {
    for (long i = b; i < a; i++) /* { dg-change "hoist: 1 check leaves" } */
        TOUCH(i / 2 + (i >> 2), size);
    return 0;
}

LOOP(round_the_ring) {
    for (long i = 0; b && i < a; i++) /* { dg-change "hoist: 1 check leaves" } */
        TOUCH((i + c) % b, size);
    return 0;
}

LOOP(running) {
    long at = c;
    for (long i = 0; i < a; i++) /* { dg-change "hoist: 1 check leaves" } */
        for (long j = 0; j < b; j++)
            TOUCH(at++, size);
    return at;
}
