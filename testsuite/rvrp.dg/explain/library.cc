// A library's check is placed at the program's call.
// { dg-options "-D_GLIBCXX_ASSERTIONS -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2" }
#include <array>
#include <cstring>
#include <vector>

int subscript(const std::array<int, 288> &lengths, unsigned code)
{
    unsigned i = code & 511;
    return lengths[i]; // { dg-kept {library-assert check stays: needs \w+ < 288; \w+ is in \[0, 511\]} }
}

int at(const std::vector<int> &v, std::size_t k)
{
    return v.at(k); // { dg-kept {at check stays: needs k < v.size\(\)} }
}

void copy(const char *text, std::size_t n, void (*use)(char *))
{
    char buffer[32];
    std::memcpy(buffer, text, n); // { dg-kept {fortify check stays: needs n < 33} }
    use(buffer);
    std::strcpy(buffer, text); // { dg-kept "fortify check stays: needs the data to fit the buffer" }
    use(buffer);
}
