/* Once the only use of the memory is folded away, GCC would delete the allocation with its limit. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../traps.h"
#include <memory>
#include <new>
__attribute__((noinline)) void *operator new(size_t n) { if (n > 1000) throw std::bad_alloc(); return malloc(n); }
__attribute__((noinline)) void operator delete(void *p) noexcept { free(p); }
OPAQUE int work(size_t n, unsigned k)
{
    try {
        char *scratch = std::allocator<char>().allocate(n);
        if (ZERO(k))
            sink((size_t)scratch);
        operator delete(scratch);
    } catch (std::bad_alloc &) {
        return 1;
    }
    return 0;
}
int main() { CHECK(work(5000, 1) && !work(5, 1)); }
