/* Facts hold across a try block, but a call that threw has no result and has proved nothing. */
/* { dg-do run } */
/* { dg-options "-fchecking -fno-tree-vrp -D_GLIBCXX_ASSERTIONS" } */
#include <stdexcept>
#include <vector>

void dead();
void live();

int destroyed;

struct guard {
    ~guard() { destroyed++; }
};

[[gnu::noipa]] unsigned below(unsigned value, unsigned limit)
{
    if (value >= limit)
        throw std::out_of_range("below");
    return value;
}

template <typename Index, Index Limit> [[gnu::noipa]] int rounds_until_thrown(unsigned limit)
{
    Index i = 0;
    try {
        for (; i < Limit; i += 2) {
            guard g;
            below(i, limit);
        }
    } catch (const std::out_of_range &) {
        if (i > Limit - 2 || i % 2)
            dead();
        if (i == Limit - 2)
            live();
        return i;
    }
    return -1;
}

[[gnu::noipa]] int element_or_zero(const std::vector<int> &values, unsigned i)
{
    try {
        return values.at(i);
    } catch (const std::out_of_range &) {
        if (i >= values.size())
            live();
        return 0;
    }
}

int main()
{
    std::vector<int> values = {5, 6, 7};
    bool is_right = rounds_until_thrown<unsigned char, 200>(197) == 198 && destroyed == 100 &&
                    rounds_until_thrown<long, 10>(3) == 4 && rounds_until_thrown<long, 10>(9) == -1 &&
                    element_or_zero(values, 2) == 7 && element_or_zero(values, 3) == 0;
    return !is_right;
}
