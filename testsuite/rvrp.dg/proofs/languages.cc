// { dg-options "-std=c++17 -pedantic -Wall -Wextra" }
#include <rvrp-prove.h>

#include <array>
#include <string>
#include <vector>

namespace deep
{
template <unsigned N, unsigned M>
constexpr unsigned product = N * M;

template <unsigned N>
constexpr unsigned slot(unsigned i)
{
    RVRP_PROVE(i < product<N, 2>); // { dg-error {cannot prove 'i < product<N, 2>': i is in \[0, 7\]} }
    return i;
}
} // namespace deep

static_assert(deep::slot<4>(3) == 3);

unsigned templates(unsigned x)
{
    unsigned fits = deep::slot<4>(x & 7); // { dg-bogus "inlined here" }
    return fits + deep::slot<3>(x & 7);   // { dg-message "inlined here" }
}

constexpr int half(int n)
{
    return RVRP_PROVE(n % 2 == 0), n / 2; // { dg-error {'n % 2 == 0' is false} }
}

int folded_call()
{
    return half(4) + half(5);
}

int lambda(const std::array<int, 8> &table, unsigned x)
{
    auto get = [&](unsigned i) {
        RVRP_PROVE(i < table.size());
        return table[i];
    };
    return get(x % 8);
}

long container(const std::vector<int> &v)
{
    long sum = 0;
    for (std::size_t i = 0; i < v.size(); i++) {
        RVRP_PROVE(i < v.size());
        RVRP_PROVE(i + 1 < v.size()); // { dg-error {cannot prove .*i \+ 1 is in .*v.size\(\) is in} }
        sum += v[i];
    }
    return sum;
}

enum class colour : unsigned char { red, green };
unsigned measure(const std::string &);

void temporaries(const char *text, colour c)
{
    RVRP_PROVE(measure(std::string(text)) % 4 < 4);
    RVRP_SHOW(c); // { dg-message {c is in \[0, 255\]} }
}

[[gnu::noinline]] static void only_proves(int n)
{
    RVRP_PROVE(n != 5); // { dg-error "cannot prove 'n != 5'" }
}

void calls_it(int n)
{
    only_proves(n);
}
