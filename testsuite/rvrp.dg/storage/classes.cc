// Members, constructors and templates.
// { dg-do run }
// { dg-options "-fchecking" }
#include <array>

#define CHECK(ok) ((ok) ? (void)0 : __builtin_abort())

namespace
{

enum class colour : int { red, green, blue };

struct base {
    long long id = 7;
};

struct tile : base {
    colour shade = colour::green;
    bool is_seen = false;
};

tile tiles[100];                  // { dg-change "tiles takes 300 bytes" }
std::array<long long, 100> depth; // { dg-change "depth takes 200 bytes" }

} // namespace

__attribute__((noipa)) void visit(unsigned i, unsigned value)
{
    tiles[i].id = value % 200;
    tiles[i].shade = colour::blue;
    tiles[i].is_seen = true;
    depth[i] = value % 1000;
}

volatile unsigned five = 5;

int main()
{
    unsigned i = five;
    visit(i, 1999);
    CHECK(tiles[i].id == 199 && tiles[i].shade == colour::blue && tiles[i].is_seen && depth[i] == 999);
    CHECK(tiles[i + 1].id == 7 && tiles[i + 1].shade == colour::green && !tiles[i + 1].is_seen);
}
