/* The near miss of the stack in containers.cc: the last index is that of the count. */
/* From GCC 13 on, GCC's alias oracle keeps the store within the array, and GCC alone drops the test. */
/* { dg-require-effective-target { ! gcc13+ } } */
#include <array>
#include <cstddef>

extern "C" void live();

struct stack {
    std::array<int, 16> items;
    size_t count;
};

void overrun(const int *from, int length)
{
    stack s;
    s.count = 0;
    for (int i = 0; i < length; i++) {
        if (s.count > 17) live();
        size_t count = s.count++;
        if (count >= 17) s.count = 0; else s.items[count] = from[i];
    }
}
