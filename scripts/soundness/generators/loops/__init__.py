"""Loops and nests with checks, called with sizes at and just past their limits. A call that fails must do so
in the same round, with the same message, after the same stores. In C, in C++ and in Fortran."""
from __future__ import annotations

from ..parts import ARITHMETIC, OVERFLOW, Dice, Part, Sanitizer, program_of
from ..program import Program, Request, by_chance
from . import c, cxx, fortran
from .inputs import calls
from .nest import Nest

PARTS = 24


def write(request: Request) -> Program:
    dice, suffix = Dice(request.seed), [".c", ".cc", ".f90", ".c", ".c"][request.seed % 5]
    nests: list[Nest]
    if suffix == ".c":
        sanitizer = Sanitizer.one_of(dice, [[], ["bounds"], ARITHMETIC, *[[*ARITHMETIC, "bounds"]] * 2])
        start, options, nests = c.START, [], [c.CNest(dice, sanitizer) for _ in range(PARTS)]
    elif suffix == ".cc":
        sanitizer = Sanitizer.one_of(dice, [[], [], [], ARITHMETIC])
        start, options = cxx.START, ["-std=c++20", "-D_GLIBCXX_ASSERTIONS"]
        nests = [cxx.CxxNest(dice, sanitizer) for _ in range(PARTS)]
    else:
        sanitizer = Sanitizer.one_of(dice, [[], [], [], [OVERFLOW]])
        start, options = fortran.START, ["-cpp", "-ffree-line-length-none", "-fcheck=bounds"]
        nests = [fortran.FortranNest(dice) for _ in range(PARTS)]
    options += by_chance(dice, {"-fwrapv": 0.25 * (OVERFLOW not in sanitizer.checks)})
    parts = [Part(nest.part().replace("@", str(number)), calls(dice, number, "loops"))
             for number, nest in enumerate(nests)]
    # The other levels hoist nothing unless they are told to.
    level = [dice.pick("-O2", "-O3")] * (dice.random() < 0.9)
    return program_of(start, suffix, parts, sanitizer, options, level, sum(nest.loops for nest in nests))
