"""Finds the checks that stay now and did not before. Positions shift with every edit, so each check is paired
with an old one by what it is, the surest likeness first."""
from __future__ import annotations

import os
import re
from collections import Counter, defaultdict, deque
from typing import Callable, Hashable

from .records import Record, Report, Unit, costliest_first
from .summary import check_heading
from .text import counted

# Checks of one kind are alike if this gives the same for both, other than None.
Likeness = Callable[[Record], Hashable]
Home = Callable[[Record], Hashable]


def needs(record: Record) -> str:
    """Without the numbers of GCC's temporaries and of lines, which any edit changes."""
    return re.sub(r"\b_\d+\b|(?<=line )\d+", "_", record.needs)


def shape(record: Record) -> str:
    return re.sub(r"[^\W\d]\w*", "_", needs(record))


def same_function(record: Record) -> Hashable:
    """By the file's own name, since the two builds may have been made in different places."""
    return os.path.basename(record.path), record.function


SAME_LINE: list[Likeness] = [
    lambda r: (r.line_hash, needs(r), r.line, r.column),
    lambda r: (r.line_hash, needs(r), r.column),
    lambda r: (r.line_hash, needs(r)),
    lambda r: (r.line_hash, r.column) if r.line_hash else None,  # only the wording of the reason has changed
]


class Pairing:
    def __init__(self, old: list[Record], new: list[Record]) -> None:
        self.all_old, self.all_new = old, new
        self.old, self.new = ([r for r in records if r.fate == "kept"] for records in (old, new))

    def pair(self, home: Home, what: Likeness, agrees: Callable[[Record, Record], bool]) -> None:
        waiting: dict[Hashable, deque[Record]] = defaultdict(deque)
        for record in self.old:
            if what(record) is not None:
                waiting[record.kind, home(record), what(record)].append(record)
        paired, unpaired = set(), []
        for record in self.new:
            alike = waiting[record.kind, home(record), what(record)]
            partner = next((old for old in alike if agrees(old, record)), None)
            if partner:
                alike.remove(partner)
                paired.add(partner)
            else:
                unpaired.append(record)
        self.old, self.new = [record for record in self.old if record not in paired], unpaired

    def pair_within_functions(self) -> None:
        for what in SAME_LINE:
            for home in (lambda r: (r.path, r.function), same_function):
                self.pair(home, what, lambda old, new: True)

    def drop_removed(self) -> None:
        """A check whose line is still there, and which is now removed, has not become another."""
        def identity(record: Record) -> Hashable:
            return same_function(record), record.kind, record.line_hash, record.column

        removed = {identity(record) for record in self.all_new if record.fate != "kept" and record.line_hash}
        self.old = [record for record in self.old if identity(record) not in removed]

    def pair_across_functions(self) -> None:
        """A check has moved only if it has left its function. One that is still there, and now removed, does
        not pay for a new one elsewhere."""
        left = Counter((same_function(r), r.kind) for r in self.all_old)
        left.subtract((same_function(r), r.kind) for r in self.all_new)
        lasting = set(map(same_function, self.all_old)) & set(map(same_function, self.all_new))

        def has_moved(old: Record, new: Record) -> bool:
            """Its line stays the same too, unless the whole function has a new name or place."""
            is_rewritten = old.line_hash and new.line_hash and old.line_hash != new.line_hash
            if is_rewritten and lasting & {same_function(old), same_function(new)}:
                return False
            source, target = (same_function(old), old.kind), (same_function(new), new.kind)
            if left[source] <= 0 or left[target] >= 0:
                return False
            left.update({source: -1, target: 1})
            return True

        for what in [*SAME_LINE, needs]:
            for home in (lambda r: r.function, lambda r: None):
                self.pair(home, what, has_moved)

    def pair_rewritten(self) -> None:
        """A check keeps its place among those of its function when its variables are renamed, and its
        position when another release words its reason."""
        old_turn, new_turn = turns(self.all_old), turns(self.all_new)
        self.pair(same_function, shape, lambda old, new: old_turn[old] == new_turn[new])
        self.pair(same_function, lambda r: (r.line, r.column),
                  lambda old, new: bool(old.line_hash) != bool(new.line_hash))


def turns(records: list[Record]) -> dict[Record, int]:
    """How many checks of its kind come before each in its function."""
    before: Counter[Hashable] = Counter()
    found = {}
    for record in records:
        found[record] = before[record.path, record.function, record.kind]
        before[record.path, record.function, record.kind] += 1
    return found


def new_checks(old: Report, new: Report) -> list[Record]:
    pairing = Pairing(old.records, new.records)
    pairing.pair_within_functions()
    pairing.drop_removed()
    pairing.pair(same_function, needs, lambda old, new: True)
    pairing.pair_across_functions()
    pairing.pair_rewritten()
    return costliest_first(pairing.new)


def new_blind_spots(old: Report, new: Report) -> list[Unit]:
    """What the baseline did not see either has been accepted with it."""
    accepted = {(unit.kind, os.path.basename(unit.path)) for unit in old.blind_spots}
    return [unit for unit in new.blind_spots if (unit.kind, os.path.basename(unit.path)) not in accepted]


def listing(checks: list[Record]) -> str:
    lines = [f"{check_heading(check)} is new{' (hoisted)' * check.is_hoisted}: {check.reason}"
             for check in checks]
    verdict = f"{counted(len(checks), 'new check')} {'stays' if len(checks) == 1 else 'stay'}."
    return "\n".join([*lines, verdict if checks else "No new check stays."]) + "\n"
