/* The twins call through pointers whose results are different enumerations. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -fstrict-enums" } */
#include "../test.h"
enum Small { A, B, C, D };
enum Large { X, Y = 1000 };
OPAQUE Small small() { return B; }
OPAQUE Large large() { return Y; }
__attribute__((noinline, noclone)) static unsigned f(Small (*get)()) { return (unsigned)get() / 5 + 1; }
__attribute__((noinline, noclone)) static unsigned g(Large (*get)()) { return (unsigned)get() / 5 + 1; }
Small (*volatile first)() = small;
Large (*volatile second)() = large;
int main() { CHECK(f(first) == 1 && g(second) == 201); }
