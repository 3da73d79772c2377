#include <rvrp-prove.h>

void show(unsigned x, unsigned char c, _Complex double d, int *p)
{
    RVRP_SHOW(x & 15);      /* { dg-message {rvrp: x & 15 is in \[0, 15\]} } */
    RVRP_SHOW(c);           /* { dg-message {c is in \[0, 255\]} } */
    RVRP_SHOW(x % 9 * 3);   /* { dg-message {is in \[0, 24\] step 3} } */
    RVRP_SHOW(-4);          /* { dg-message {is in \[-4, -4\]} } */
    RVRP_SHOW(d);           /* { dg-message "d is no integer, pointer, float or double" } */
    if (p)
        RVRP_SHOW(p); /* { dg-message {p is in \[1, } } */
    for (int i = 0; i < 4; i++) {
        RVRP_SHOW(i); /* { dg-message {i is in \[0, 3\]} } */
        p[i] = 0;
    }
}

/* { dg-final { scan-assembler-not "rvrp_" } } */
