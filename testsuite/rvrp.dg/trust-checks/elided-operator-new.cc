/* GCC deletes a pair of new and delete, so nothing follows from the unit's own operator new having returned. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include <cstdlib>
#include <new>

__attribute__((noinline)) void *operator new[](std::size_t n)
{
    if (n > 1000)
        throw std::bad_alloc();
    return std::malloc(n);
}
__attribute__((noinline)) void operator delete[](void *p) noexcept { std::free(p); }

int large_ones;
__attribute__((noipa)) void note_large(char *) { large_ones++; }

__attribute__((noipa)) void work(std::size_t n)
{
    char *scratch = new char[n];
    if (n > 1000)
        note_large(scratch);
    delete[] scratch;
}

int main()
{
    try {
        work(5000);
    } catch (std::bad_alloc &) {
        return 0;
    }
    if (!large_ones) /* With or without the allocation, one of the two must happen. */
        std::abort();
}
