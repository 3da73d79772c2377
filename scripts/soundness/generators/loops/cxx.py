"""Loops over C++ containers, under the library's assertions, at () and checks that throw."""
from __future__ import annotations

from .c import SHARED, CNest

START = "#include <span>\n#include <stdexcept>\n#include <string>\n#include <vector>\n" + SHARED + """
struct Matrix {
    std::vector<unsigned> cells;
    long rows, columns;
    unsigned &operator()(long r, long c)
    {
        if (r < 0 || r >= rows || c < 0 || c >= columns) throw 2L;
        return cells[r * columns + c];
    }
};
static struct State {
    std::vector<unsigned> out, spare;
    std::vector<std::vector<unsigned>> rows;
    std::string text;
    Matrix matrix;
    std::span<const short> in;
    std::span<unsigned char> bytes;
    std::span<unsigned> part; /* byte stores may lie over its size */
    unsigned char after[64];
} state;
OPAQUE void touch() { if (!state.out.empty()) state.out.pop_back(); }

template <class Container> OPAQUE void refill(Container &cells, long length)
{
    cells.resize(64);
    memcpy(cells.data(), fresh.cells, 64 * sizeof cells[0]);
    watch(cells.data(), 64 * sizeof cells[0]);
    cells.resize(length);
}
OPAQUE void call(long (*loops)(State &, const long *), const long *v)
{
    State &s = state;
    reset(v);
    refill(s.out, v[0]), refill(s.spare, 9), refill(s.text, v[2]), refill(s.matrix.cells, v[0]);
    s.rows.resize(8);
    for (int n = 0; n < 8; n++)
        refill(s.rows[n], n == v[7] % 4 ? v[0] : v[1]);
    s.matrix.rows = v[1] / 8, s.matrix.columns = v[2] / 8;
    s.in = {samples[v[10]], size_t(v[1])}, s.part = {memory.cells, size_t(v[0])};
    s.bytes = {v[9] % 2 > 0 ? (unsigned char *)&s.part + sizeof(void *) : bytes_for(v), size_t(v[2])};
    try {
        note(loops(s, v));
    } catch (const std::out_of_range &error) {
        note_text(error.what());
    } catch (long why) {
        note_text("threw"), note(why);
    }
}
"""
PART = """
OPAQUE long subject@(State &s, const long *v)
{
    $variables
    auto &out = s.out;
    std::span<const short> in = s.in;
    $nest
    return sum + 0UL + cursor;
}
extern "C" void part_@(const long *v) { call(subject@, v); }
"""


class CxxNest(CNest):
    template = PART
    auto = "auto"

    def own_loops(self) -> list[tuple[str, str]]:
        return [("for ($type $i = $low; $i < out.size(); $i++) {", "}"),
                ("for (auto p = s.rows[3].begin(); p != s.rows[3].end(); ++p) { "
                 "$type $i = p - s.rows[3].begin();", "}"),
                ("{ $type n = $low; for (short each : s.in) { $type $i = n++; sum ^= each;", "} }")]

    def failure(self) -> str:
        return self.dice.pick("throw long(at);", 'throw std::out_of_range("own");', super().failure())

    def access(self, i: str) -> str:
        dice, row = self.dice, self.dice.choice([*self.counters[:-1], "start"])
        element = dice.pick("out[at]", "out[at]", "out.at(at)", f"s.rows[{row}][at]",
                            f"s.rows.at({row}).at(at)",
                            f"s.matrix({row}, at)", f"s.matrix(at, {row})", "s.text.at(at)")
        stored = dice.pick(0, 3, f"{i} & 1")
        return dice.pick(*[f"{element} += {i} + 1u;"] * 6, self.use(dice.pick("in[at]", "s.in[at]")),
                         "sum += s.text[at] & 3;", f"s.bytes[at] = {stored};",
                         f"REAL(at < s.part.size()) s.part[at] += 1; s.bytes[{i} - start] = {stored};",
                         f"{self.own_check('view.length')} view.cells[at] += 1; s.bytes[{i}] = {stored};",
                         f"{self.own_check('long(out.size())')} out.data()[at] += 1;")

    def changes(self) -> list[str]:
        return ["out.resize(out.size() / 2);", "if (out.size() < 64) out.push_back(1);", "out.swap(s.spare);",
                "in = in.subspan(1);", "s.rows[1].clear();", "s.matrix.columns /= 2;", "s.text.clear();"]
