/* Releases disagree on whether .UBSAN_BOUNDS is given the last index or the length. A check whose index reaches
   the last element goes; one whose index reaches one further stays, and fires there. */
/* { dg-do run } */
/* { dg-options "-fsanitize=bounds -fsanitize-undefined-trap-on-error" } */
#include "traps.h"

int table[10], sink;
int *volatile place;

OPAQUE void read_to_last(unsigned i)
{
    if (i <= 9)
        sink = table[i]; /* { dg-change "bounds" } */
}

OPAQUE void read_one_past(unsigned i)
{
    if (i <= 10)
        sink = table[i]; /* { dg-kept "bounds" } */
}

OPAQUE void point_to_end(unsigned i)
{
    if (i <= 10)
        place = &table[i]; /* { dg-change "bounds" } */
}

OPAQUE void point_past_end(unsigned i)
{
    if (i <= 11)
        place = &table[i]; /* { dg-kept "bounds" } */
}

OPAQUE void write_variable_length(unsigned n, unsigned i)
{
    volatile char row[n];
    if (i <= n)
        row[i] = 1; /* { dg-kept "bounds" } */
}

/* What a passed check implies is read from the same bound. */
void live(void);

OPAQUE void after_check(unsigned i)
{
    sink = table[i];
    if (i >= 9)
        live();
}

int main(void)
{
    EXPECT_NO_TRAP(read_to_last(9));
    EXPECT_NO_TRAP(read_one_past(9));
    EXPECT_TRAP(read_one_past(10));
    EXPECT_NO_TRAP(point_to_end(10));
    EXPECT_NO_TRAP(point_past_end(10));
    EXPECT_TRAP(point_past_end(11));
    EXPECT_NO_TRAP(write_variable_length(5, 4));
    EXPECT_TRAP(write_variable_length(5, 5));
    EXPECT_NO_TRAP(after_check(9));
}
