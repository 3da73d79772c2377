/* The position at which std::find stops short of the end is a valid index. */
/* { dg-options "-std=c++20 -D_GLIBCXX_ASSERTIONS" } */
/* { dg-final { scan-assembler-not "__glibcxx_assert_fail|abort|__throw_out_of_range" } } */
#include <algorithm>
#include <cstddef>
#include <vector>

extern "C" int proved(const std::vector<int> &v, int wanted)
{
    auto hit = std::find(v.begin(), v.end(), wanted);
    if (hit == v.end()) return -1;
    return v.at(hit - v.begin());
}
