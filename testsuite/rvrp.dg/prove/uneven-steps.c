/* A value that gains a bounded amount in each round is bounded by the number of rounds. */
/* { dg-options "-fsanitize=signed-integer-overflow -fno-sanitize-recover=all" } */
#include "../test.h"

int count(const char *items, const int *size)
{
    int total = 0;
    for (int i = 0; i < *size; i++) {
        if (items[i])
            ++total; /* { dg-change "overflow check removed" } */
        sink(total);
    }
    return total;
}

int count_from_one(const char *items, const int *size)
{
    int total = 1;
    for (int i = 0; i < *size; i++) {
        if (items[i])
            ++total; /* { dg-kept "overflow check stays" } */
        sink(total);
    }
    return total;
}

int count_twice(const char *items, const int *size)
{
    int total = 0;
    for (int i = 0; i < *size; i++) {
        if (items[i] & 1)
            ++total; /* { dg-kept "overflow check stays" } */
        sink(total);
        if (items[i] & 2)
            ++total; /* { dg-kept "overflow check stays" } */
    }
    return total;
}
