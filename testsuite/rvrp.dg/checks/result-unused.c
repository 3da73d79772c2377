/* A check that can fail stays when the last use of its result is folded away. */
/* { dg-do run } */
/* { dg-options "-fsanitize=signed-integer-overflow -fsanitize-undefined-trap-on-error" } */
#include "../test.h"
/* { dg-shouldfail "the sum overflows" } */

OPAQUE void in_table(int i, unsigned n, unsigned size) {
    if (!n || n > size) return;
    int sum = i + 2; /* { dg-kept "overflow check stays" } */
    if ((unsigned)sum % n >= size) dead();
}
int main(void) { in_table(INT_MAX - 1, 7, 9); }
/* { dg-final { scan-assembler-not "rvrp hold" } } */
