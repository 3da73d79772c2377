/* GCC deletes a pure call that can throw, also one that ends its block. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
/* From GCC 14 on, GCC alone knows the result's range and drops the call. */
/* { dg-additional-options "-fno-ipa-vrp" { target gcc14+ } } */
#include "../test.h"
static __attribute__((noinline, pure)) unsigned digit(unsigned k) { if (k > 9) throw 1; return k; }
OPAQUE int once(unsigned k) { try { return digit(k) > 9; } catch (int) { return 7; } }
OPAQUE int in_loop(unsigned n)
{
    int count = 0;
    for (unsigned k = 0; k < n; k++)
        try { count += digit(k) > 9; } catch (int) { count += 100; }
    return count;
}
int main() { CHECK(once(99) == 7 && in_loop(12) == 200); }
