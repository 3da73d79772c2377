/* The library's assertions and exceptions: the guard is told in the source's terms, and a throw comes in its round. */
/* { dg-do run } */
/* { dg-options "-std=c++20 -fchecking -D_GLIBCXX_ASSERTIONS" } */
#include "../test.h"

#include <span>
#include <stdexcept>
#include <string>
#include <vector>

OPAQUE void add(std::vector<double> &to, const std::vector<double> &from)
{
    for (size_t i = 0; i < to.size(); i++) /* { dg-change {hoist: 1 check leaves the loop if to.size\(\) <= from.size\(\)} } */
        to[i] += from[i];
}

OPAQUE void fold_case(std::string &to, const std::string &from)
{
    for (size_t i = 0; i < from.size(); i++) /* { dg-change {hoist: 1 check leaves the loop if .* miss} } */
        to[i] = from[i] | 32;
}

OPAQUE void doubled(std::span<int> to, const std::vector<int> &from)
{
    size_t at = 0;
    for (int each : from) /* { dg-change "hoist: 1 check leaves" } */
        to[at++] = 2 * each;
}

OPAQUE void fill(std::vector<std::vector<float>> &grid, int height, int width)
{
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++) /* { dg-change "hoist: 2 checks leave" } */
            grid[y][x] = x;
}

OPAQUE size_t counted(std::vector<int> &cells, size_t count)
{
    std::string needs_cleaning(40, 'x');
    size_t i = 0;
    try {
        for (; i < count; i++) /* { dg-change "hoist: 1 check leaves" } */
            cells.at(i) = 7;
    } catch (const std::out_of_range &) {
        return 1000 + i + needs_cleaning.size();
    }
    return i;
}

OPAQUE void thrown(int *cells, int length, int count)
{
    for (int i = 0; i < count; i++) { /* { dg-change "hoist: 1 check leaves" } */
        if (i >= length)
            throw std::length_error("at " + std::to_string(i));
        cells[i] = i;
    }
}

int main()
{
    std::vector<double> a(20, 1), b(30, 2);
    add(a, b);
    std::string text(20, 'A');
    fold_case(text, text);
    std::vector<int> from(20, 3), to(20);
    doubled(to, from);
    std::vector<std::vector<float>> grid(3, std::vector<float>(20));
    fill(grid, 3, 20);
    CHECK(a[19] == 3 && text[19] == 'a' && to[19] == 6 && grid[2][19] == 19);
    CHECK(counted(to, 20) == 20 && counted(from, 21) == 1060 && from[19] == 7);
    try {
        thrown(to.data(), 12, 20);
    } catch (const std::length_error &e) {
        return e.what() != std::string("at 12") || to[11] != 11 || to[12] != 7;
    }
    return 1;
}
