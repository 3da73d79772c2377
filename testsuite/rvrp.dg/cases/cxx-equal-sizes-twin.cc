/* The near miss of cxx-equal-sizes.cc keeps its check. */
/* { dg-options "-std=c++20 -D_GLIBCXX_ASSERTIONS" } */
/* { dg-final { scan-assembler "__glibcxx_assert_fail|abort|__throw_out_of_range" } } */
#include <cstddef>
#include <vector>

extern "C" void twin(std::vector<double> &level, const std::vector<float> &gain, const std::vector<short> &input)
{
    if (gain.size() != level.size() || input.size() > gain.size()) return;
    for (std::size_t i = 0; i < level.size(); i++) level[i] += gain[i] * input[i];
}
