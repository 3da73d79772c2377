"""csmith's programs."""
from __future__ import annotations

from random import Random

from ..tools import run
from .program import Program, Request, by_chance

TRIES = 32


def write(request: Request) -> Program | None:
    """Many of csmith's programs are next to empty and a few are huge, so this tries until one fits."""
    dice = Random(request.seed)

    def between(option: str, low: int, high: int) -> list[str]:
        return [option, str(low + int(dice.random() * (high - low + 1)))]

    # Pointers into packed structs would be misaligned.
    options = ["--concise", "--no-argc", "--no-packed-struct", "--no-hash-value-printf",
               *between("--max-funcs", 2, 3 + request.size // 10000), *between("--max-block-depth", 2, 4),
               *between("--max-expr-complexity", 3, 8), *between("--max-array-dim", 1, 2),
               *between("--max-pointer-depth", 1, 2), *between("--max-struct-fields", 2, 5),
               *by_chance(dice, {"--no-pointers": 0.5, "--no-structs --no-unions": 0.5, "--no-volatiles": 0.3,
                                 "--no-jumps": 0.3})]
    made = request.folder / "csmith.c"
    for attempt in range(TRIES):
        result = run(["csmith", "--seed", str(request.seed * TRIES + attempt), *options, "-o", made],
                     request.folder)
        if result.ok and request.size / 4 <= made.stat().st_size <= request.size:
            return Program(made.read_text())
    return None
