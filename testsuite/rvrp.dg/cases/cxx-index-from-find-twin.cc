/* The near miss of cxx-index-from-find.cc keeps its check. */
/* { dg-options "-std=c++20 -D_GLIBCXX_ASSERTIONS" } */
/* { dg-final { scan-assembler "__glibcxx_assert_fail|abort|__throw_out_of_range" } } */
#include <algorithm>
#include <cstddef>
#include <vector>

extern "C" int twin(const std::vector<int> &v, int wanted)
{
    auto hit = std::find(v.begin(), v.end(), wanted);
    if (hit == v.end()) return -1;
    return v.at(hit - v.begin() + 1);
}
