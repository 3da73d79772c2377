"""Programs of many independent parts. parts.c calls each on many inputs, and goes on after a failed check."""
from __future__ import annotations

from dataclasses import dataclass
from random import Random
from string import Template
from textwrap import dedent
from typing import Iterable, TypeVar

from .program import CHANCES, TRAPPING, Program

OVERFLOW = "signed-integer-overflow"
ARITHMETIC = [OVERFLOW, "shift", "integer-divide-by-zero"]

Choice = TypeVar("Choice")


@dataclass(frozen=True)
class Part:
    text: str
    calls: list[str]  # lines of the input


def calls_of(number: int, label: str, count: int, inputs: Iterable[Iterable[int]],
             slot: int = 0) -> list[str]:
    """Each input stands for so many calls of part_NUMBER, with the value at the slot counting up."""
    return [f"part_{number} {label} {slot} {count} {' '.join(map(str, values))}" for values in inputs]


@dataclass(frozen=True)
class Sanitizer:
    checks: list[str]
    ending: str  # trap, abort or recover

    @staticmethod
    def one_of(dice: Random, choices: list[list[str]]) -> Sanitizer:
        return Sanitizer(dice.choice(choices), dice.choice(["trap", "abort", "recover"]))

    @property
    def options(self) -> list[str]:
        ending = {"trap": TRAPPING[1], "abort": "-fno-sanitize-recover=all"}.get(self.ending)
        return [f"-fsanitize={','.join(self.checks)}",
                ending or "-fsanitize-recover=all"] if self.checks else []


def program_of(text: str, suffix: str, parts: list[Part], sanitizer: Sanitizer, options: list[str],
               optimized_options: list[str], loops: int = 0) -> Program:
    """Only the reference has REFERENCE defined. A call that fails a check which only it has is not judged."""
    lines = [" ".join([sanitizer.ending, *sanitizer.checks]), *(c for part in parts for c in part.calls)]
    return Program(
        text, suffix, [part.text for part in parts], ["-Wl,--export-dynamic-symbol=part_*", *options],
        reference_options=["-DREFERENCE", f"-fsanitize={','.join([*ARITHMETIC, *sanitizer.checks])}"],
        optimized_options=[*sanitizer.options, *optimized_options],
        chances={words: CHANCES[words] for words in ("-flto", "-fno-tree-vrp", "-g")},
        support="parts.c", input="\n".join([*lines, ""]), milliseconds=5000, loops=loops)


class Dice(Random):
    def pick(self, *choices: Choice) -> Choice:
        return self.choice(choices)

    def maybe(self, chance: float, text: str) -> str:
        return text if self.random() < chance else ""


def fill(template: str, **words: object) -> str:
    """Replaces each $name. A word may itself name the others."""
    text = dedent(template).strip("\n")
    while "$" in text:
        text = Template(text).substitute(words)
    return text
