/* The library's checks stay where the index is one too far, or the container can shrink. */
/* { dg-do run } */
/* { dg-options "-std=c++20 -D_GLIBCXX_ASSERTIONS -fno-ipa-icf" } */
#include "../test.h"
#include <stdexcept>
#include <string>
#include <vector>

OPAQUE int neighbours(const std::vector<int> &v) {
    int sum = 0;
    for (size_t i = 0; i < v.size(); i++) sum += v.at(i) * v.at(i + 1);
    return sum;
}
OPAQUE int mirrored(const std::string &s) {
    int sum = 0;
    for (size_t i = 0; i < s.size(); i++) sum += s.at(s.size() - i);
    return sum;
}
OPAQUE void shrink(std::vector<int> &v) { v.pop_back(); }
OPAQUE int shrinking(std::vector<int> &v) {
    int sum = 0;
    for (size_t i = 0; i < v.size(); i++) {
        shrink(v);
        sum += v.at(i);
    }
    return sum;
}
template <typename Call> bool throws(Call call) {
    try { call(); } catch (const std::out_of_range &) { return true; }
    return false;
}
int main() {
    std::vector<int> v{1, 2, 3};
    CHECK(throws([&] { neighbours(v); }));
    CHECK(throws([] { mirrored("abc"); }));
    CHECK(throws([&] { shrinking(v); }));
}
