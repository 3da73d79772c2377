"""Random programs over static tables of small values, which csmith hardly ever writes: they exercise narrowed
storage, narrowed arithmetic and ranges across functions. They have no undefined behaviour."""
from __future__ import annotations

from dataclasses import dataclass
from random import Random

from .program import Program, Request

TYPES = ["long long", "long long", "unsigned long long", "long", "int", "unsigned", "short"]
FUNCTIONS = 5
ROUNDS = 40


@dataclass(frozen=True)
class Table:
    name: str
    lengths: list[int]
    fields: list[str]  # suffixes: [""] for a table of integers


class Writer:
    """Every expression is an unsigned long long, so none overflows."""

    def __init__(self, seed: int) -> None:
        self.dice = Random(seed)
        self.lines = ['#include "csmith.h"', "typedef unsigned long long word;"]
        self.tables = [self.declare(f"table{n}") for n in range(self.dice.randint(1, 3))]
        self.callees = 0

    def declare(self, name: str) -> Table:
        dice = self.dice
        lengths = dice.choice([[64], [100], [37], [8, 16], [5, 7]])
        element, fields = dice.choice(TYPES), [""]
        if dice.random() < 0.5:
            forms = [dice.choice(["{0} {1}"] * 4 + ["{0} {1} : 11", "{0} {1}[3]"])
                     for _ in range(dice.randint(1, 4))]
            members = [form.format(dice.choice(TYPES), f"m{n}") for n, form in enumerate(forms)]
            element = f"struct {{ {'; '.join(members)}; }}"
            fields = [f".m{n}" + "[{}]" * form.endswith("]") for n, form in enumerate(forms)]
        values = ", ".join(str(dice.choice([0, 1, 7, -3, 200])) for _ in range(dice.choice([1, 1, 9])))
        self.lines.append(f"static {element} {name}{''.join(f'[{n}]' for n in lengths)} = {{{values}}};")
        return Table(name, lengths, fields)

    def index(self, length: int) -> str:
        return self.dice.choice([str(self.dice.randrange(length)), f"a % {length}", f"b % {length}"])

    def element(self, table: Table, last_index: str = "") -> str:
        row = table.name + "".join(f"[{self.index(n)}]" for n in table.lengths[:-1])
        last = last_index or self.index(table.lengths[-1])
        return f"(*({row} + {last}))" if self.dice.random() < 0.25 else f"{row}[{last}]"

    def place(self, table: Table, last_index: str = "") -> str:
        return self.element(table, last_index) + self.dice.choice(table.fields).format(self.index(3))

    def expression(self, depth: int = 2) -> str:
        dice = self.dice
        if not depth or dice.random() < 0.3:
            load = f"(word){self.place(dice.choice(self.tables))}"
            return dice.choice([load, load, dice.choice("ab"), f"{dice.randrange(300)}ull"])
        a, b = self.small(depth - 1), self.expression(depth - 1)
        return dice.choice([f"({a} {dice.choice('+-*&|^')} {b})", f"({a} / ({b} % 1000 + 1))",
                            f"(word)((long long){b} % (long long)({a} % 50 + 2))", f"({b} >> ({a} & 7))",
                            f"({a} < {b} ? {a} : {b})", f"(word)((long long){a} < (long long){b})"])

    def small(self, depth: int = 2) -> str:
        """An expression with few values, some of them at the edge of a type."""
        limit = self.dice.choice(["& 1", "& 15", "& 127", "& 255", "% 257", "% 100 - 50", "% 256 - 128",
                                  "% 32769", "& 65535"])
        return f"(word)(({self.expression(depth)} {limit}))"

    def loop(self, table: Table) -> str:
        length = table.lengths[-1]
        head = self.dice.choice([f"int i = 0; i < {length}; i++", f"long i = {length - 1}; i >= 0; i--",
                                 f"word i = a % {length}; i < {length}; i += 2"])
        body = self.dice.choice([f"sum += {self.place(table, 'i')};",
                                 f"{self.place(table, 'i')} = (i + {self.small(0)}) % 120;",
                                 f"{self.place(table, 'i')} = {self.dice.choice([0, 0, 1, -1])};"])
        return f"for ({head}) {body}"

    def statement(self) -> str:
        dice, table = self.dice, self.dice.choice(self.tables)
        kind = dice.choice(["store"] * 5 + ["sum"] * 4 + ["loop"] * 3 + ["if", "call"] * 2 + ["copy", "fill"])
        if kind == "store":
            return f"{self.place(table)} = {self.small()};"
        if kind == "loop":
            return self.loop(table)
        if kind == "if":
            return f"if ({self.expression(1)} < {self.small(1)}) {self.statement()}"
        if kind == "copy":
            return f"{self.element(table)} = {self.element(table)};"
        if kind == "fill":
            part = dice.choice([table.name, self.element(table)])
            return f"if (b % 8 == 0) __builtin_memset(&{part}, {dice.choice([0, 0, -1])}, sizeof {part});"
        if kind == "call" and self.callees:
            return f"sum += function{dice.randrange(self.callees)}({self.small(1)}, {self.small(1)});"
        return f"sum = sum * 31 + {self.expression()};"

    def function(self) -> None:
        attribute = self.dice.choice(["", "__attribute__((noinline)) ", "__attribute__((noinline)) "])
        self.lines += [f"{attribute}static word function{self.callees}(word a, word b)",
                       "{", "    word sum = 0;",
                       *(f"    {self.statement()}" for _ in range(self.dice.randint(3, 8))),
                       '    transparent_crc(sum, "", 0);', f"    return {self.small(1)};", "}"]
        self.callees += 1


def tables_program(seed: int) -> str:
    writer = Writer(seed)
    for _ in range(FUNCTIONS):
        writer.function()
    calls = [f'        transparent_crc(function{n}(x >> {20 + n} & 1023, x >> 40), "", 0);'
             for n in range(FUNCTIONS)]
    return "\n".join([*writer.lines, "volatile word start = 1;", "int main(void)", "{",
                      f"    for (word round = 0, x = start; round < {ROUNDS}; round++) {{",
                      "        x = x * 6364136223846793005 + 1442695040888963407;", *calls, "    }",
                      "    return 0;", "}", ""])


def write(request: Request) -> Program:
    return Program(tables_program(request.seed))
