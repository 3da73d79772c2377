/* A large table of longs that holds 0 to 8, read and written at random. */
#include <stdio.h>

enum { SIDE = 2048 };
static long height[SIDE][SIDE];

int main(void)
{
    unsigned state = 1;
    long total = 0;
    for (int i = 0; i < 40000000; i++) {
        state = state * 1664525U + 1013904223U;
        unsigned row = state >> 21, column = (state >> 9) % SIDE;
        total += height[column][row];
        height[row][column] = state % 9;
    }
    printf("%ld\n", total);
}
