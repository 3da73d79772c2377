/* PRE makes one load of these two, and names the shorter array in it. */
/* { dg-do run } */
#include "../test.h"
#include <signal.h>

static const union {
    unsigned char all[8];
    struct { unsigned char head[4], rest[4]; } parts;
} table = {{1, 2, 3, 4, 50, 60, 70, 80}};
volatile int seen;

OPAQUE int checked(int whole, int i)
{
    int value;
    if (whole) {
        value = table.all[i];
        seen = 1;
        seen = value;
    } else {
        value = table.parts.head[i];
        seen = value;
        seen = 2;
    }
    if (value > 10)
        __builtin_abort();
    return value;
}

static void caught(int signal_number) { __builtin__exit(!signal_number); }

int main(void)
{
    signal(SIGABRT, caught);
    checked(1, 6);
    return 1;
}
