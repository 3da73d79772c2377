/* The checks of containers, the library's or a program's own, go by the same rules as any field's. */
/* { dg-options "-std=c++20" } */
#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

extern "C" void dead(), live();
using std::size_t;
using ints = std::vector<int>;

void popped(ints &v)
{
    size_t size = v.size();
    if (size < 2 || size > 1000) return;
    v.pop_back();
    if (v.empty() || size - 2 >= v.size()) dead();
    if (size - 1 >= v.size()) live();
}

void pushed(ints &v, int item)
{
    if (v.size() > 1000) return;
    v.push_back(item);
#if __GNUC__ >= 12 /* not proved on GCC 11 */
    if (v.empty()) dead();
#endif
    if (v.size() == 1) live();
}

void swapped_out(ints &v)
{
    for (size_t i = 0; i < v.size();)
        if (v[i] < 0) {
            if (v.empty()) dead();
            v[i] = v.back();
            v.pop_back();
            if (v.empty()) live();
        } else {
            i++;
        }
}

struct screen {
    size_t row;
    std::array<short, 5> cells;
};

void wrapped(screen &s, const short *text, size_t count)
{
    s.row = 0;
    for (size_t i = 0; i < count; i++) {
        if (s.row >= 5) dead();
        s.cells[s.row] = text[i];
        if (++s.row == 5) s.row = 0;
    }
}

void filled(const unsigned *keys)
{
    std::array<unsigned, 30> all, most;
    for (size_t i = 0; i < all.size(); i++) all[i] = keys[i] % 10;
    for (size_t i = 1; i < most.size(); i++) most[i] = keys[i] % 10;
#if __GNUC__ >= 12 /* not proved on GCC 11 */
    for (unsigned item : all)
        if (item >= 10) dead();
#endif
    for (unsigned item : most)
        if (item >= 10) live();
}

/* The count lies behind the elements, where only the range of the index keeps a store off it. */
struct stack {
    std::array<int, 16> items;
    size_t count;
};

void bounded(const int *from, int length)
{
    stack s;
    s.count = 0;
    for (int i = 0; i < length; i++) {
        if (s.count > 16) dead();
        size_t count = s.count++;
        if (count >= 16) s.count = 0; else s.items[count] = from[i];
    }
}
