"""What the families of idioms share."""
from __future__ import annotations

from dataclasses import dataclass
from itertools import product
from typing import Iterable, Sequence

from ..parts import Dice, Sanitizer

INT_MAX = 2**31 - 1
# How a callee is kept apart from its caller, or not.
APART = ["static __attribute__((noinline))"] * 3 + ["static", "static inline", "__attribute__((noinline))"]


@dataclass(frozen=True)
class Case:
    """The text defines subject@ of three values a, b and c. Each @ becomes the number of the part."""
    label: str
    text: str
    inputs: Sequence[Sequence[int]]


def every(a: Iterable[int], b: Iterable[int] = (0,), c: Iterable[int] = (0,)) -> list[tuple[int, int, int]]:
    return list(product(a, b, c))


class Writer(Dice):
    sanitizer: Sanitizer
    options: list[str]
    is_cxx = False

    def zero(self, name: str) -> str:
        """A zero that rvrp sees and GCC does not."""
        factor = self.pick(3, 3, 5, 7)
        return self.pick(f"(int)(((unsigned){name} & 255) * {factor} % {factor})", f"(small[{name} & 3] > 9)")

    def probes(self, value: str, limits: Sequence[int]) -> str:
        """Comparisons that a slightly wrong range would fold."""
        tests = [f"({value} {self.pick('>', '>=', '==', '<')} {self.choice(limits)})" for _ in range(3)]
        return " + ".join(f"{1 << n} * {test}" for n, test in enumerate(tests))

    def padding(self) -> str:
        """Work that may make a function too large for early inlining, or worth splitting."""
        return " ".join(f"seen = 1@00 + {n};" for n in range(self.pick(0, 12, 12, 14, 40)))
