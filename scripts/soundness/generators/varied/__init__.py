"""rvrp's own executing tests, changed mechanically. Four seeds in a row take one test through the four
levels, and those of past wrong results come first."""
from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from random import Random

from ...directives import is_run, own_options
from ...tools import ROOT, run
from ..program import Program, Request
from .changes import beside_twin, split_expressions, split_functions, through_casts, with_markers
from .outline import without_comments

TESTS = ROOT / "testsuite/rvrp.dg"
CHANGES = [(through_casts, 0.6), (through_casts, 0.4), (split_functions, 0.6), (split_expressions, 0.6),
           (split_expressions, 0.3), (beside_twin, 0.5), (with_markers, 1)]
# These need more than one file, end badly on purpose, or do not compile unless rvrp proves something.
UNFIT = r"dg-additional-sources|dg-shouldfail|dg-error|dg-require-effective-target|rvrp-prove\.h|va_arg_pack"
FLAGS = {"-Og": 0.05, "-fstrict-enums": 0.3, "-ftrapv": 0.1, "-fno-inline": 0.2, "-g": 0.1}
# Each changes what GCC does across functions.
WHOLE_UNIT: list[list[str]] = [[], [], [], ["-flto"], ["-fgnu-tm"], ["-flive-patching=inline-clone"]]


@cache
def tests() -> list[Path]:
    found = [test for test in TESTS.glob("*/*") if test.suffix in (".c", ".cc", ".f90") and is_run(test)
             and not re.search(UNFIT, test.read_text())]
    return sorted(found, key=lambda test: (not test.parent.name.startswith(("trust-", "wrong")), test))


def varied(dice: Random, test: Path, options: list[str], request: Request) -> str:
    text, scratch = without_comments(test.read_text()), request.folder / test.name
    done = []
    for change in [change for change, chance in CHANGES if dice.random() < chance]:
        changed = change(dice, text)
        scratch.write_text(changed)
        if changed != text and run([request.gcc, "-fsyntax-only", *options, scratch], request.folder).ok:
            text = changed
            done.append(change.__name__)
    return f"/* {test.relative_to(TESTS)}: {', '.join(done)} */\n{text}"


def write(request: Request) -> Program:
    dice, test = Random(request.seed), tests()[request.seed // 4 % len(tests())]
    own = [option for option in own_options(test) if not re.match("-O|-W|-fplugin-arg-rvrp-dump", option)]
    # Many tests turn GCC's own passes off, and it is with those that rvrp has to get along.
    tuning = [option for option in own if re.match("-fno-(tree|thread|ipa)", option)]
    for_plugin = [option for option in own if option.startswith("-fplugin")]
    options = [f"-I{test.parent}", *(option for option in own if option not in tuning + for_plugin)]
    text = test.read_text() if test.suffix == ".f90" else varied(dice, test, options, request)
    optimized = tuning * (dice.random() < 0.3) + dice.choice(WHOLE_UNIT)
    return Program(text, test.suffix, options=options, optimized_options=optimized,
                   plugin_options=for_plugin, milliseconds=1000, chances=FLAGS)
