"""What the report comes to, as text and as the rows that the page shows too."""
from __future__ import annotations

import textwrap
from collections import Counter, defaultdict
from typing import Iterable

from .premises import PremiseGroup, premise_groups
from .records import FATES, Record, Report, Unit, costliest_first
from .text import counted, printable, short_name

WIDTH = 100
UNITS_NAMED = 5

GAIN_NOTE = ('"Removed by rvrp" includes checks that GCC alone removes as well. For the real gain, make a '
             "second report with -fplugin-arg-rvrp-disable=all and give it to --gain-over.")
EMPTY_NOTE = "The report lists no checks: the code has none that rvrp knows, or was not compiled again."
BLIND_SPOTS = {
    "not-optimized": "rvrp does not run on code that is not optimized (-O0, -Og); compile with -O1 or more",
    "awaits-link": "with -flto that is decided at the link, which has not reported; give the link "
                   "-fplugin=rvrp and -fplugin-arg-rvrp-report too",
}


def table(records: list[Record]) -> list[list[str]]:
    """The heading, a row for each file and kind, and the totals."""
    counts: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for record in records:
        counts[record.path, record.kind].update({record.fate, record.state})
    totals: Counter[str] = sum(counts.values(), Counter())
    headings = {"kept": "kept", "hoisted": "of them hoisted", **FATES}
    states = [state for state in headings if state not in ("hoisted", "narrowed") or totals[state]]
    rows = [[short_name(path), printable(kind)] + [str(count[state]) for state in states]
            for (path, kind), count in sorted(counts.items())]
    return [["file", "kind"] + [headings[state] for state in states], *rows,
            ["total", ""] + [str(totals[state]) for state in states]]


def blind_spot_notes(units: list[Unit]) -> list[str]:
    notes = []
    for kind, why in BLIND_SPOTS.items():
        names = list(dict.fromkeys(printable(unit.function and f"{unit.function} of ") + short_name(unit.path)
                                   for unit in units if unit.kind == kind))
        more = f" and {len(names) - UNITS_NAMED} more" if len(names) > UNITS_NAMED else ""
        if names:
            notes.append(f"It is not known which checks stay in {', '.join(names[:UNITS_NAMED])}{more}: "
                         f"{why}.")
    return notes


def is_blind(report: Report) -> bool:
    """Whether a count of zero kept checks would say only that nobody has looked."""
    unknown = {unit.path for unit in report.blind_spots}
    is_unlinked = any(unit.kind == "awaits-link" for unit in report.blind_spots)
    return bool(unknown) and not costliest_first(report.records) and (
        is_unlinked or all(record.path in unknown for record in report.records))


def gain_note(report: Report, without: Report | None) -> str:
    if without is None:
        return GAIN_NOTE if report.records else EMPTY_NOTE
    if report.blind_spots or without.blind_spots:
        return " ".join(["The real gain is not known.", *blind_spot_notes(without.blind_spots)])
    before, after = len(costliest_first(without.records)), costliest_first(report.records)
    hoisted = sum(record.is_hoisted for record in after)
    return (f"GCC alone keeps {counted(before, 'check')}, and with rvrp {len(after)}: the real gain is "
            f"{before - len(after)}{f', and {hoisted} more hoisted out of loops' if hoisted else ''}. "
            '"Removed by rvrp" includes checks that GCC alone removes as well.')


def runs(record: Record) -> str:
    """How often the check runs."""
    if record.is_hoisted and record.cost <= 0:
        return "hoisted"
    if record.cost < 0:
        return ""
    digits = f"{record.cost:.0f}" if record.is_profiled or record.cost >= 10 else f"{record.cost:.2g}"
    scale = "in the profile" if record.is_profiled else "per call"
    return f"{digits} {scale}" + ", partly hoisted" * record.is_hoisted


def check_heading(record: Record) -> str:
    inside = record.function and f" in {record.function}"
    return f"{record.place}: {printable(record.kind)} check{printable(inside)}"


def aligned(rows: list[list[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows)]
    return "\n".join("  ".join(cell.ljust(width) if i < 2 else cell.rjust(width)
                               for i, (cell, width) in enumerate(zip(row, widths))) for row in rows)


def section(title: str, items: list[str], top: int) -> Iterable[str]:
    more = [f"  and {len(items) - top} more, which --top {len(items)} lists"] if len(items) > top else []
    return ["\n".join([title, *items[:top], *more])] if items and top else []


def check_item(record: Record) -> str:
    often = runs(record)
    return f"  {check_heading(record)}{often and f' ({often})'}\n    {printable(record.detail)}"


def premise_item(group: PremiseGroup) -> str:
    function, condition = map(printable, group.premise)
    name = short_name(group.checks[0].path)
    return f"  {name}, {function}: RVRP_REQUIRE ({condition}) removes {group.effect}"


def wrapped(note: str) -> str:
    return textwrap.fill(note, WIDTH, break_long_words=False, break_on_hyphens=False)


def summary(report: Report, without: Report | None, top: int) -> str:
    parts = [wrapped(note) for note in blind_spot_notes(report.blind_spots)]
    if not is_blind(report):
        parts += [aligned(table(report.records)), wrapped(gain_note(report, without))]
    parts += section("Checks that stay, costliest first:",
                     list(map(check_item, costliest_first(report.records))), top)
    parts += section("Premises, each for the start of its function:",
                     list(map(premise_item, premise_groups(report.records))), top)
    return "\n\n".join(parts) + "\n"
