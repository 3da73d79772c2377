/* Vectors of different element types whose sizes were found equal share their valid indices, also while one is written. */
/* { dg-options "-std=c++20 -D_GLIBCXX_ASSERTIONS" } */
/* { dg-final { scan-assembler-not "__glibcxx_assert_fail|abort|__throw_out_of_range" } } */
#include <cstddef>
#include <vector>

extern "C" void proved(std::vector<double> &level, const std::vector<float> &gain, const std::vector<short> &input)
{
    if (gain.size() != level.size() || input.size() != gain.size()) return;
    for (std::size_t i = 0; i < level.size(); i++) level[i] += gain[i] * input[i];
}
