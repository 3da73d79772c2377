/* Reasons are given in the source's names. */
/* { dg-options "-fsanitize=bounds,signed-integer-overflow -fno-sanitize-recover=all" } */
#include <assert.h>

struct stream {
    char buffer[64];
    int used;
};

int table[288];

void put(struct stream *s, char c)
{
    s->buffer[s->used] = c; /* { dg-kept {needs 0 <= s->used < 64; s->used can be anything} } */
}

int element(const unsigned short *codes, int n)
{
    return table[codes[n]]; /* { dg-kept {needs codes\[n\] < 288; codes\[n\] is in \[0, 65535\]} } */
}

int masked(unsigned x)
{
    return table[x & 511]; /* { dg-kept {needs \(x & 511\) < 288; x & 511 is in \[0, 511\]} } */
}

void loop(void)
{
    for (int i = 0; i < 600; i += 2)
        table[i] = 1; /* { dg-kept {bounds check stays: needs i < 288; i is in \[0, \d+\] step 2} } */
}

int negated(int x)
{
    return -x; /* { dg-kept {overflow check stays: needs -x to fit int32} } */
}

void between(int k)
{
    assert(k >= -3 && k < 16); /* { dg-kept {assert check stays: needs -3 <= k < 16; k can be anything} } */
}

void outside(unsigned k)
{
    assert(k < 3 || k > 9); /* { dg-kept {needs not 3 <= k < 10} } */
}

void real(double d)
{
    assert(d > 0.5); /* { dg-kept {assert check stays: needs d > 0.5; d can be anything} } */
}

void always(void)
{
    assert(!"implemented"); /* { dg-kept "assert check stays: needs this point not to be reached" } */
}
