/* Loops with each of UBSan's checks and an assertion. The argument picks one, which passes once and then fails. */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>

#define OPAQUE __attribute__((noipa))

int table[40], spare[8];
unsigned char bytes[64];

OPAQUE void bounds(int n) { for (int i = 0; i < n + 40; i++) table[i] = i; }
OPAQUE void overflow(int n) { for (int i = 0; i < 30 + n; i++) spare[i & 7] ^= i * (74051160 - !n); }
OPAQUE void shift(int n) { for (int i = 0; i < 32 + n; i++) spare[i & 7] ^= 0xffffU >> i; }
OPAQUE void division(int n) { for (int i = 20; i > -n; i--) spare[i & 7] ^= bytes[i] / i; }
OPAQUE void asserted(int n) { for (int i = 0; i < 30 + n; i++) { spare[i & 7]++; assert(i < 30); } }

int main(int argc, char **argv)
{
    void (*loops[])(int) = {bounds, overflow, shift, division, asserted};
    loops[atoi(argv[1])](0);
    fprintf(stderr, "first %d\n", spare[1]);
    loops[atoi(argv[1])](1);
}
