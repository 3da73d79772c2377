"""What a generator is asked, and what it hands back."""
from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from random import Random

TRAPPING = ["-fsanitize=undefined", "-fsanitize-undefined-trap-on-error"]
# Each optimized build gets these by chance.
CHANCES = {"-fwrapv": 0.2, "-flto": 0.12, " ".join(TRAPPING): 0.12, "-fno-inline": 0.25,
           "-fno-tree-vrp": 0.15, "-g": 0.1}


@dataclass(frozen=True)
class Request:
    seed: int
    size: int  # in bytes, for generators that cannot steer theirs
    folder: Path  # for scratch files
    gcc: str


@dataclass(frozen=True)
class Program:
    """It is linked with its support, and must print what it does at -O0 and end with status 0.
    An empty line ends a paragraph of its output. One that GCC alone prints differently is not judged."""
    text: str
    suffix: str = ".c"  # or .cc, or .f90
    parts: list[str] = field(default_factory=list)  # follow the text; each is valid without the others
    options: list[str] = field(default_factory=list)  # for every build
    reference_options: list[str] = field(default_factory=list)  # for the one at -O0
    optimized_options: list[str] = field(default_factory=list)  # for the others, after the level
    plugin_options: list[str] = field(default_factory=list)
    chances: dict[str, float] = field(default_factory=CHANCES.copy)
    support: str = "checksum.c"  # or parts.c
    input: str = ""  # it finds this in ./input
    milliseconds: int = 30  # of processor time at -O0; a program that takes longer is skipped
    loops: int = 0  # if set, the campaign says how many of them were hoisted

    @property
    def name(self) -> str:
        return f"program{self.suffix}"

    @property
    def source(self) -> str:
        return "\n".join([self.text, *self.parts])


def by_chance(dice: Random, chances: dict[str, float]) -> list[str]:
    return [word for words, chance in chances.items() if dice.random() < chance for word in words.split()]
