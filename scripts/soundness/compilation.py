"""Checks of how the compiler behaves on a large input, whatever the program does."""
from __future__ import annotations

import os
import re
from collections import Counter
from functools import cached_property

from .programs import Build, Failure
from .tools import Word, run


class Compilation:
    """Each check raises Failure, or returns what it has to tell."""

    def __init__(self, build: Build, inputs: list[Word]) -> None:
        self.build, self.inputs = build, inputs

    def objects(self, *options: str) -> tuple[dict[str, bytes], str]:
        """The object files by name, and what the compiler printed."""
        output = self.build.gcc("-Wall", "-Wextra", *options, "-c", *self.inputs).output
        return {path.name: path.read_bytes() for path in sorted(self.build.folder.glob("*.o"))}, output

    @cached_property
    def usual(self) -> tuple[dict[str, bytes], str]:
        return self.objects(self.build.setup.load, "-fchecking", "-fopt-info-missed")

    def differing(self, *options: str) -> list[str]:
        usual, other = self.usual[0], self.objects(self.build.setup.load, *options)[0]
        return [name for name in usual if usual[name] != other[name]]

    def stock_accepts(self, option: str) -> bool:
        build = self.build
        return run([build.setup.gcc, *build.options, option, "-c", *self.inputs], build.folder).ok

    def passes_checking(self) -> str:
        if not self.usual[0]:
            raise Failure("no object file")
        return ""

    def is_reproducible(self) -> str:
        remark = ""
        try:
            names = self.differing("-fcompare-debug")
        except Failure:
            if self.stock_accepts("-fcompare-debug"):
                raise
            # GCC 12 lets statement markers change the source location of some jumps.
            remark = "with -gno-statement-frontiers, without which GCC alone fails too"
            names = self.differing("-fcompare-debug", "-gno-statement-frontiers")
        if names:
            raise Failure(f"a second compilation gives another {', '.join(names)}")
        return remark

    def adds_no_warning(self) -> str:
        if added := warnings(self.usual[1]) - warnings(self.objects()[1]):
            raise Failure("\n".join(sorted(added)))
        return ""

    def budgets(self) -> str:
        usage = self.build.gcc(self.build.setup.load, "-fplugin-arg-rvrp-help", "-fsyntax-only", "-xc",
                               os.devnull).output
        limits = dict(re.findall(r"(?m)^  (\S+) .*\((\d+)\)$", usage.partition("Budgets")[2]))
        reached: Counter[str] = Counter()
        for name, times in re.findall(r"rvrp budget '(\S+)' of \d+ reached (\d+) time", self.usual[1]):
            reached[name] += int(times)
        tenfold = ",".join(f"{name}:{10 * int(limit)}" for name, limit in limits.items())
        changed = self.differing(f"-fplugin-arg-rvrp-budget={tenfold}")
        return (f"times reached: {', '.join(f'{name} {reached[name]}' for name in limits)}\n"
                f"budgets ten times as large change {', '.join(changed) or 'nothing'}")


def warnings(output: str) -> set[str]:
    """By place and option, since the numbers in a message may come from ranges."""
    found = re.findall(r"(?m)^(.*): warning: .*?(\[-W[^ ]*\])?$", output)
    return {f"{place}: {option}" for place, option in found}
