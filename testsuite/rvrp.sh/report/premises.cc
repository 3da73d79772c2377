// Each comment that starts with "if" has the premise of the check on its line.
#include <optional>
#include <string>
#include <vector>

using std::size_t;
using numbers = std::vector<int>;

int element(const numbers &v, size_t i) { return v[i]; } // if i < v.size()
int first(const numbers *v) { return v->front(); } // if !v->empty()
int sixth(const numbers &v) { return v[5]; } // if v.size() >= 6
char letter(const std::string &s, int i) { return s.at(i); } // if i >= 0 && (size_t)i < s.size()
int present(const std::optional<int> &o) { return *o; } // if o.has_value()

int dot(const numbers &a, const numbers &b)
{
    int sum = 0;
    for (size_t i = 0; i < a.size(); i++)
        sum += a[i] * b[i]; // if a.size() <= b.size()
    return sum;
}

class sealed
{
    numbers cells;

public:
    int get(size_t i) const { return cells[i]; } // if none
};

int outsider(const sealed &s, size_t i) { return s.get(i); }

enum class colour : unsigned { red };
int scoped(const numbers &v, colour c) { return v[size_t(c)]; } // if none
int grown(numbers &v, size_t i, void (*grow)(numbers &)) { grow(v); return v[i]; } // if none
