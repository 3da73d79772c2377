/* A cursor whose row and column live in an object, and wrap at the edges, stays inside a std::array of rows. */
/* { dg-options "-std=c++20 -D_GLIBCXX_ASSERTIONS" } */
/* { dg-final { scan-assembler-not "__glibcxx_assert_fail|abort|__throw_out_of_range" } } */
#include <array>
#include <cstddef>

struct Screen {
    std::size_t row, column;
    std::array<std::array<short, 12>, 5> cells;
};

extern "C" void proved(Screen &s, const short *text, std::size_t count)
{
    s.row = s.column = 0;
    for (std::size_t i = 0; i < count; i++) {
        s.cells[s.row][s.column] = text[i];
        if (text[i] == 10 || ++s.column == 12) {
            s.column = 0;
            if (++s.row == 5) s.row = 0;
        }
    }
}
