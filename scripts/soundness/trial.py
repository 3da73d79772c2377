"""Builds one program with and without rvrp, and judges what it prints."""
from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from .generators.program import Program
from .tools import HERE, MODES, Result, Setup, run

BUILD_SECONDS = 300
TESTED_MILLISECONDS = 3000  # of processor time, on top of what the program may take at -O0
SHOWN = 40  # paragraphs that differ; the rest are only counted


class Unusable(Exception):
    """GCC alone does not build the program, or does not run it to its end."""


@dataclass(frozen=True)
class Fault:
    symptom: str  # build or run
    plugin: list[str]
    story: str


def paragraphs(result: Result) -> list[str]:
    return result.output.split("\n\n")


def differences(wrong: list[tuple[str, str]]) -> str:
    """Only the first of the paragraphs that start with the same words before a comma."""
    firsts = {expected.partition(",")[0]: (expected, actual) for expected, actual in reversed(wrong)}
    shown = [f"expected {expected.strip()}\n but got {actual.strip()}"
             for expected, actual in reversed(firsts.values())]
    return "\n".join([*shown[:SHOWN], f"paragraphs that differ: {len(wrong)}"])


@dataclass(frozen=True)
class Trial:
    setup: Setup
    folder: Path
    program: Program
    support: Path  # compiled
    options: list[str]  # for the optimized builds
    plugin_options: list[str]

    def command(self, options: list[str]) -> list[str]:
        return [self.setup.compiler_for(self.program.suffix), "-w", f"-I{HERE}", *self.program.options,
                *options,
                self.program.name, str(self.support), "-lm"]

    def build(self, options: list[str]) -> Result:
        (self.folder / self.program.name).write_text(self.program.source)
        return run(self.command(options), self.folder, BUILD_SECONDS)

    def execute(self) -> Result:
        return run(["./a.out", str(self.program.milliseconds + TESTED_MILLISECONDS)], self.folder)

    @cached_property
    def expected(self) -> list[str]:
        built = self.build(self.program.reference_options)
        if not built.ok:
            raise Unusable(f"GCC alone does not build it\n{built}")
        (self.folder / "input").write_text(self.program.input)
        ran = run(["./a.out", str(self.program.milliseconds), "reference"], self.folder)
        if not ran.ok:
            raise Unusable()
        return paragraphs(ran)

    @cached_property
    def stock(self) -> list[str]:
        built = self.build(self.options)
        ran = self.execute() if built.ok else built
        found = paragraphs(ran)
        agrees = found == self.expected or any(set(found) & set(self.expected))
        if not ran.ok or len(found) != len(self.expected) or not agrees:
            raise Unusable(f"GCC alone gets it wrong with {' '.join(self.options)}")
        return found

    def fault_under(self, plugin: list[str], remarks: list[str]) -> Fault | None:
        expected = self.expected
        built = self.build([*self.options, *plugin, *remarks])
        ran = self.execute() if built.ok else built
        actual = paragraphs(ran)
        if ran.ok and actual == expected:
            return None
        stock = self.stock
        if not built.ok:
            return Fault("build", plugin, str(built))
        if not ran.ok or len(actual) != len(expected):
            return Fault("run", plugin, f"$ {built.command}\n{ran}")
        wrong = [(right, got) for right, same, got in zip(expected, stock, actual) if right == same != got]
        return Fault("run", plugin, f"$ {built.command}\n{differences(wrong)}") if wrong else None

    def fault(self, modes: list[str]) -> Fault | None:
        for mode in modes:
            remarks = ["-fopt-info-optimized=remarks"] * (self.program.loops > 0 and mode == modes[0])
            # GCC's ivopts can address a load through a product that overflows and is never reached.
            # What verify adds to a loop leads it there, and says nothing about rvrp.
            detour = ["-fno-ivopts"] * (mode == "verify")
            fault = self.fault_under([self.setup.load, *self.plugin_options, *MODES[mode], *detour], remarks)
            if fault:
                return fault
        return None

    def hoisted(self) -> int:
        """The source lines with a hoisted loop."""
        remarks = self.folder / "remarks"
        text = remarks.read_text(errors="replace") if remarks.exists() else ""
        return len(set(re.findall(r"(?m)^(.*?:\d+):.*rvrp hoist:", text)))

    def with_fewest_parts(self, fault: Fault) -> Program:
        """Halves the program for as long as one half has a fault too."""
        parts = self.program.parts
        for half in (parts[:len(parts) // 2], parts[len(parts) // 2:]) if len(parts) > 1 else ():
            smaller = replace(self, program=replace(self.program, parts=half))
            try:
                if smaller.fault_under(fault.plugin, []):
                    return smaller.with_fewest_parts(fault)
            except Unusable:
                continue
        return self.program
