/* The library's checks in loops over vector, span and string. library-kept.cc has the near misses. */
/* { dg-options "-std=c++20 -D_GLIBCXX_ASSERTIONS" } */
#include <span>
#include <string>
#include <vector>

int neighbours(const std::vector<int> &v) {
    int sum = 0;
    for (size_t i = 1; i < v.size(); i++) sum += v[i - 1] * v[i];
    return sum;
}
int backwards(const std::vector<int> &v) {
    int sum = 0;
    for (size_t i = v.size(); i-- > 0;) sum = 3 * sum + v.at(i);
    return sum;
}
int bucket(const std::vector<int> &v, size_t hash) {
    return v.empty() ? 0 : v[hash % v.size()];
}
size_t search(std::span<const int> s, int wanted) {
    size_t low = 0, high = s.size();
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (s[middle] < wanted) low = middle + 1; else high = middle;
    }
    return low;
}
size_t compact(std::span<int> s) {
    size_t written = 0;
    for (size_t i = 0; i < s.size(); i++)
        if (s[i]) s[written++] = s[i];
    return written;
}
bool is_palindrome(const std::string &s) {
    for (size_t i = 0; i < s.size() / 2; i++)
        if (s.at(i) != s.at(s.size() - 1 - i)) return false;
    return true;
}
int quads(const std::string &s) {
    int sum = 0;
    for (size_t i = 0; s.size() - i >= 4; i += 4) sum += s[i] * s[i + 3];
    return sum;
}
/* { dg-final { scan-optimized-not {\n  \S*(assert|__throw_out_of_range)} } } */
/* { dg-final { scan-rvrp {library-assert check removed} } } */
/* { dg-final { scan-rvrp {: at check removed} } } */
