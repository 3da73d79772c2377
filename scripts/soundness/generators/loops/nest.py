"""The shape of a nest of loops and of its indexes, which the three languages share."""
from __future__ import annotations

from abc import ABC, abstractmethod

from ..parts import Dice


class Nest(ABC):
    """Its text may name start, stop, width, scale, offset, bias, cursor and sum, and the counters."""

    def __init__(self, dice: Dice) -> None:
        self.dice = dice
        self.counters: list[str] = []
        self.loops = 0
        # Half of the nests are as plain as most real ones, so that they get hoisted.
        self.is_odd = dice.random() < 0.5

    @abstractmethod
    def loop(self, counter: str, low: str, high: str) -> tuple[str, str]:
        """The text before and after the body."""

    @abstractmethod
    def checked(self) -> str:
        """A statement with a check."""

    @abstractmethod
    def disturbance(self) -> str:
        """A statement that leaves the loop, skips a round, or changes what a guard may have tested."""

    @abstractmethod
    def part(self) -> str:
        """Defines part_@."""

    def odd(self, chance: float) -> bool:
        return self.is_odd and self.dice.random() < chance

    def index(self) -> str:
        i, j = self.counters[-1], self.dice.choice(self.counters[-2:-1] or ["start"])
        if self.odd(0.3):
            return self.dice.pick(f"({i} + offset) / 2", f"{i} * {i}", f"{i} * {j}", f"{j} - {i}", "offset",
                                  f"({i} + bias) - bias", f"{i} * scale - start * scale", f"{i} + cursor")
        if len(self.counters) > 1 and self.dice.random() < 0.5:
            return self.dice.pick(f"{j} * width + {i}", f"{j} * width + {i}", f"{i} * width + {j}",
                                  f"{j} * scale + {i} + offset", " + ".join(self.counters), j)
        return self.dice.pick(i, i, i, f"{i} + offset", f"{i} - 1", f"{i} + 1", f"{i} * scale + offset",
                              f"offset - {i}", f"2 * {i} - 1", f"stop - 1 - {i}", f"{i} - start", "cursor")

    def level(self, depth: int) -> list[str]:
        dice, outer = self.dice, self.counters[-1:]
        low, high = "start", "stop"
        if outer:
            low, high = dice.pick(("0", "width"), ("0", "width"), ("1", "width"), ("0", outer[0]),
                                  (outer[0], "stop"), (f"{outer[0]} + 1", "width"), ("start", "stop"))
        self.counters.append("ijk"[len(self.counters)])
        self.loops += 1
        head, foot = self.loop(self.counters[-1], low, high)
        count = dice.pick(1, 1, 2, 2, 3) if depth == 1 else dice.pick(0, 0, 1)
        body = [[self.checked()] for _ in range(count)] + [[self.disturbance()]] * self.odd(0.6 / depth)
        body += [self.level(depth - 1) for _ in range(1 + self.odd(0.2) if depth > 1 else 0)]
        dice.shuffle(body)
        self.counters.pop()
        return [head, *(f"    {line}" for lines in body for line in lines), foot]

    def text(self) -> str:
        return "\n    ".join(self.level(self.dice.pick(1, 1, 1, 1, 2, 2, 2, 3)))
