"""Short computations on floats behind guards, whose results are tested near where their ranges end."""
from __future__ import annotations

from .parts import Dice, Part, Sanitizer, calls_of, program_of
from .program import Program, Request, by_chance

PARTS = 40
CONSTANTS = ["0.0", "-0.0", "0.1", "0.5", "1.0", "-1.0", "2.5", "-2.5", "3.0", "15.0", "16.0", "255.0",
             "0x1p-149", "0x1p-126", "1e-30", "1e30", "0x1p24", "0x1.fffffep127", "INFINITY", "-INFINITY"]
INPUTS = [*CONSTANTS, "NAN", "0x1p-1074", "-0x1p-149", "0x1.fffffep-1", "0x1.000002p0", "15.999999999",
          "-0.9", "1.5707963267948966", "-1e30", "1e300"]
LIBERTIES = {"-frounding-math": 0.2, "-fsignaling-nans": 0.1, "-fno-trapping-math": 0.4,
             "-fno-math-errno": 0.2}
PRELUDE = f"""#include "parts.h"
#include <math.h>
static volatile double inputs[] = {{{", ".join(INPUTS)}}};
static const char cells[16] = "0123456789abcdef";
"""


class Writer:
    def __init__(self, dice: Dice, number: int) -> None:
        self.dice = dice
        self.number = number
        self.type, self.suffix = dice.pick(("float", "f"), ("double", ""))
        self.names = ["b", "a"]
        self.helpers: list[str] = []

    def constant(self) -> str:
        return f"({self.type}){self.dice.choice(CONSTANTS)}"

    def operand(self) -> str:
        return self.constant() if self.dice.random() < 0.6 else self.dice.choice(self.names)

    def test(self, x: str) -> str:
        y = self.operand()
        test = self.dice.pick(*(f"{x} {order} {y}" for order in ("<", "<=", ">", ">=", "==") * 2),
                              f"islessgreater({x}, {y})", f"isunordered({x}, {y})", f"isless({x}, {y})",
                              f"isinf({x})", f"isfinite({x})", f"isnormal({x})",
                              f"({x} == {x} && signbit({x}))")
        return self.dice.pick(test, f"!({test})")

    def helper(self, form: str) -> str:
        name = f"helper_{self.number}_{len(self.helpers)}"
        self.helpers.append(f"static {form.replace('NAME', name)}")
        return name

    def expression(self, x: str) -> str:
        """The sign of a NaN, and of the zero that fmin gives, is left open: neither is looked at."""
        dice, y, f = self.dice, self.operand(), self.suffix
        if dice.random() < 0.08:
            name = self.helper(f"__attribute__((noinline)) {self.type} NAME({self.type} x) "
                               f"{{ return x {dice.choice('+-*/')} {self.constant()}; }}")
            return f"{name}({x})"
        if dice.random() < 0.05:
            name = self.helper(f"const {self.type} NAME[] = {{{self.constant()}, {self.constant()}}};")
            return f"{x} * {name}[n & 1]"
        function = dice.pick("fabs", "sqrt", "floor", "ceil", "trunc", "round", "rint", "sin", "cos", "exp")
        return dice.pick(
            *(f"{x} {sign} {y}" for sign in "+-*/"), f"{y} / {x}", f"{x} * {x}", f"-{x}", f"(float){x}",
            f"{x} + (n - 3)", f"{self.test(x)} ? {y} : {x}", f"{function}{f}({x})", f"{function}{f}({x})",
            f"{dice.pick('fmin', 'fmax')}{f}({x}, {y}) + 0", f"copysign{f}({x}, {y} == {y} ? {y} : 1)")

    def step(self) -> list[str]:
        x, name = self.names[-1], f"t{len(self.names)}"
        lines = [f"if ({self.test(x)}) return;" for _ in range(self.dice.pick(0, 0, 1))]
        lines.append(f"{self.type} {name} = {self.expression(x)};")
        self.names.append(name)
        if self.dice.random() < 0.15:
            lines.append(f"for (int i = 0; i < n; i++) {name} = {self.expression(name)};")
        return lines + [f"if ({self.test(name)}) note({len(self.names) * 10 + i});" for i in range(3)]

    def part(self) -> Part:
        count = len(INPUTS)
        lines = [f"{self.type} a = inputs[values[0] % {count}], b = inputs[values[0] / {count}];",
                 "int n = values[0] % 7;"]
        for name in self.names:
            low, high = self.dice.pick(("0", "1"), ("-1", "16"), ("-2.5", "0"), ("0.1", "1e30"))
            lines += self.dice.pick([f"if (!({name} >= {low} && {name} <= {high})) return;"], [])
        for _ in range(self.dice.randint(1, 4)):
            lines += self.step()
        x = self.names[-1]
        whole = self.dice.pick("(int)", "lround", "lrint")
        lines.append(f"if ({x} > -2 && {x} < 20) note(cells[{whole}({x})]);")
        head = f"void part_{self.number}(const long *values)\n{{"
        return Part("\n".join([*self.helpers, "\n    ".join([head, *lines]), "}"]),
                    calls_of(self.number, "floats", count * count, [[0]]))


def write(request: Request) -> Program:
    dice = Dice(request.seed)
    parts = [Writer(dice, number).part() for number in range(PARTS)]
    # Where GCC fuses operations, two right builds differ.
    options = ["-ffp-contract=off", "-Wl,--no-as-needed", "-lm"]
    return program_of(PRELUDE, ".c", parts, Sanitizer.one_of(dice, [["bounds"]]), options,
                      by_chance(dice, LIBERTIES))
