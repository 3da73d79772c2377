/* An overflow check stays although the assertion, which is the only use of its result, goes. */
/* { dg-options "-fsanitize=signed-integer-overflow" } */
#include <assert.h>

void multiply(int a, int b, unsigned mask) {
    unsigned product = a * b;                /* { dg-kept "overflow check stays" } */
    assert(product % (mask | 1) <= product); /* { dg-change "assert check removed" } */
}
/* { dg-final { scan-assembler "__ubsan_handle_mul_overflow" } } */
