// A library's check is placed at the program's call.
// { dg-options "-D_GLIBCXX_ASSERTIONS -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2" }
#include <array>
#include <cstring>
#include <deque>
#include <optional>
#include <string>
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

int first(const std::vector<int> &v)
{
    return v.front(); // { dg-kept {needs !v.empty\(\); v.size\(\) can be anything \(a load in line \d+\)$} }
}

long sixth(const std::vector<long> *v)
{
    return (*v)[5]; // { dg-kept {needs v->size\(\) > 5; v->size\(\) (can be anything|is in \[0, 536870911\])} }
}

int short_one(const std::vector<int> &v, std::size_t k)
{
    return v.size() < 4 ? v[k] : 0; // { dg-kept {; v.size\(\) is in \[0, 3\]$} }
}

char bytes(const std::vector<char> &v, std::size_t k)
{
    return v[k]; // { dg-kept {needs k < v.size\(\);} }
}

int nested(const std::vector<std::vector<int>> &m, std::size_t i, std::size_t j)
{
    return m[i][j]; // { dg-kept {needs j < m\[i\].size\(\);} }
}

char initial(const std::string &s)
{
    return s.front(); // { dg-kept {needs !s.empty\(\);} }
}

int queued(const std::deque<int> &d, std::size_t k)
{
    return d[k]; // { dg-kept {needs k < d.size\(\);} }
}

int present(const std::optional<int> &o)
{
    return *o; // { dg-kept {needs o.has_value\(\);} }
}

int local(std::size_t n, std::size_t k, int (*next)())
{
    std::vector<int> v(n);
    for (int &each : v)
        each = next();
    return v[k]; // { dg-kept {needs k < (v|container).size\(\);} }
}
