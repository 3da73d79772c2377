// Checks whose failure calls are equal, so that GCC makes one of them.
#include <array>
#include <vector>

using std::size_t;
using numbers = std::vector<int>;

int three(const numbers &a, const numbers &b, const numbers &c, size_t i, size_t j, size_t k)
{
    int x = a[i]; // stays
    int y = b[j]; // stays
    return x ^ y ^ c[k]; // stays
}

int twice(const numbers &a, const numbers &b, size_t i)
{
    int x = a[i]; // stays
    int y = b.front(); // stays
    int z = a[i];
    return x ^ y ^ z;
}

int either(const numbers &a, size_t i, int which)
{
    if (which)
        return a.at(i) + 1; // stays
    return a.at(i) * 3; // stays
}

int halves(const std::array<int, 100> &a, size_t low, size_t high, size_t i)
{
    if (low > high || high >= 100)
        return 0;
    int x = a[low + (high - low) / 2]; // rvrp only
    return x ^ a[i]; // stays
}
