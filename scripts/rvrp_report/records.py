"""Reads reports, and merges their records into one for each check."""
from __future__ import annotations

import json
import os
from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any, Iterable, NamedTuple

from .text import Failure, decode, printable, short_name, split_lines, warn

VERSION = 1
WARNINGS_SHOWN = 5

# Where records of one check disagree, the first of these counts: one copy that stays is a check that stays.
FATES = {"kept": "kept", "rvrp": "removed by rvrp", "gcc": "removed by GCC", "narrowed": "narrowed"}
RANK = {fate: rank for rank, fate in enumerate(FATES)}


class Premise(NamedTuple):
    function: str
    condition: str  # empty if none is known


@dataclass(frozen=True, order=True)
class Record:
    path: str
    line: int
    column: int
    kind: str
    fate: str
    detail: str = ""
    function: str = ""
    needs: str = ""
    line_hash: str = ""
    is_hoisted: bool = False
    cost: float = -1  # negative if the report has none
    is_profiled: bool = False
    holders: tuple[Premise, ...] = ()  # the functions that have its copies

    @property
    def state(self) -> str:
        return "hoisted" if self.is_hoisted else self.fate

    @property
    def premises(self) -> list[Premise]:
        return [premise for premise in self.holders if premise.condition]

    def goes_wholly_in(self, function: str) -> bool:
        """Whether a premise at that function's start leaves no copy elsewhere."""
        return function == self.function or all(holder.function == function for holder in self.holders)

    @property
    def place(self) -> str:
        return f"{short_name(self.path)}:{self.line}:{self.column}"

    @property
    def reason(self) -> str:
        """With what would remove the check."""
        ways = [f"goes {'' if function == self.function else f'from {function} '}if {condition}"
                for function, condition in self.premises]
        return printable("; ".join([self.detail, *ways]))


class Unit(NamedTuple):
    """What a compilation says of a source file as a whole."""
    kind: str
    path: str
    name: str  # as the compiler was given it
    function: str


class Report(NamedTuple):
    records: list[Record]
    blind_spots: list[Unit]  # the units of which it is not known what stays
    written: float


class NotARecord(Exception):
    pass


def field(fields: dict[str, Any], name: str, kind: type, default: Any = None) -> Any:
    value = default if fields.get(name) is None else fields[name]
    if type(value) is not kind or (isinstance(value, int) and value < 0):
        wanted = {str: "text", int: "a whole number", bool: "true or false", list: "a list"}[kind]
        raise NotARecord(f"'{name}' is {'missing or is ' if default is None else ''}not {wanted}")
    return value


def cost_of(fields: dict[str, Any]) -> float:
    cost = fields.get("cost")
    if cost is not None and (type(cost) not in (int, float) or not 0 <= cost < 1e300):
        raise NotARecord("'cost' is not a number from zero up")
    return -1 if cost is None else float(cost)


def premises_of(fields: dict[str, Any]) -> tuple[Premise, ...]:
    copies = field(fields, "copies", list, [])
    if not all(isinstance(copy, dict) for copy in copies):
        raise NotARecord("'copies' is not a list of objects")
    return tuple(Premise(field(each, "function", str, ""), field(each, "goes_if", str, ""))
                 for each in copies or [fields])


def outcome_of(fields: dict[str, Any]) -> dict[str, Any]:
    if fields["record"] == "narrowing":
        widths = f"{field(fields, 'from_bits', int)} to {field(fields, 'to_bits', int)} bits"
        return {"fate": "narrowed", "detail": f"{field(fields, 'subject', str)}, from {widths}"}
    status = field(fields, "status", str)
    if status == "kept":
        needs, known = field(fields, "needs", str), field(fields, "known", str)
        return {"fate": "kept", "detail": f"needs {needs}; {known}" if known else f"needs {needs}",
                "needs": needs, "is_hoisted": field(fields, "hoisted", bool, False), "cost": cost_of(fields),
                "is_profiled": fields.get("cost_by") == "profile", "holders": premises_of(fields)}
    if status != "removed" or fields.get("by") not in ("rvrp", "gcc"):
        raise NotARecord("the check is neither kept nor removed by rvrp or gcc")
    return {"fate": fields["by"]}


def parse(line: str, place: str) -> Record | Unit:
    try:
        fields = json.loads(line)
    except (ValueError, RecursionError):
        raise NotARecord("not JSON" + (", or cut short" if line.startswith("{") else "")) from None
    if not isinstance(fields, dict):
        raise NotARecord("not a JSON object")
    if field(fields, "version", int) > VERSION:
        raise Failure(f"{place}: this is a version {fields['version']} report, and this script reads "
                      f"version {VERSION}; use the rvrp-report that came with the plugin")
    if field(fields, "record", str) not in ("check", "narrowing", "unit"):
        raise NotARecord(f"unknown record '{fields['record']}'")
    name = field(fields, "file", str)
    path = name and os.path.normpath(os.path.join(field(fields, "directory", str), name))
    kind, function = field(fields, "kind", str), field(fields, "function", str, "")
    if fields["record"] == "unit":
        return Unit(kind, path, name, function)
    return Record(path, field(fields, "line", int), field(fields, "column", int), kind, function=function,
                  line_hash=field(fields, "line_hash", str, ""), **outcome_of(fields))


def parse_after_damage(line: str, place: str) -> list[Record | Unit]:
    """rvrp 1.0 appended to a line that was cut off, so a whole record may end a damaged line."""
    start = line.rfind('{"version":')
    try:
        return [parse(line[start:], place)] if start > 0 else []
    except NotARecord:
        return []


def read_file(name: str) -> tuple[list[Record | Unit], float]:
    """The records, and when the last was written."""
    try:
        with open(0 if name == "-" else name, "rb") as stream:
            text, written = decode(stream.read()), os.fstat(stream.fileno()).st_mtime
    except OSError as error:
        raise Failure(f"cannot read '{name}': {error.strerror}") from None
    records, faults = [], []
    for number, line in enumerate(split_lines(text), 1):
        line, place = line.strip(" \t\ufeff"), f"{name}:{number}"
        try:
            records += [parse(line, place)] if line else []
        except NotARecord as fault:
            rescued = parse_after_damage(line, place)
            records += rescued
            faults.append((f"{place}: {fault}", "read only its last record" if rescued else "line skipped"))
    if faults and not records:
        raise Failure(f"{faults[0][0]}; this is not a report of rvrp's")
    for described in faults[:WARNINGS_SHOWN]:
        warn("; ".join(described))
    if len(faults) > WARNINGS_SHOWN:
        warn(f"{name}: {len(faults) - WARNINGS_SHOWN} more damaged lines")
    return records, written


def expense(record: Record) -> tuple[int, float, bool]:
    """Less for a check that costs more. A count and an estimate have no common scale, so what the profile saw
    run comes first, and what it never saw run last."""
    is_free = record.cost == 0 or (record.is_hoisted and record.cost < 0)
    return 2 if is_free else 0 if record.is_profiled else 1, -max(record.cost, 0), record.is_hoisted


def merge(records: Iterable[Record]) -> list[Record]:
    """One record for each check, though every compilation that includes it writes its own."""
    copies = defaultdict(list)
    for record in records:
        subject = record.detail if record.fate == "narrowed" else ""
        copies[record.path, record.line, record.column, record.kind, subject].append(record)
    return sorted(replace(min(same, key=lambda r: (RANK[r.fate], expense(r), r)),
                          is_hoisted=any(r.is_hoisted for r in same),
                          holders=tuple(sorted({holder for r in same for holder in r.holders})))
                  for same in copies.values())


def blind_spots(units: set[Unit]) -> list[Unit]:
    """The link knows a source file by its name alone, not by the directory that it was compiled in."""
    linked = {unit.name for unit in units if unit.kind == "linked"}
    return sorted(unit for unit in units
                  if unit.kind == "not-optimized" or (unit.kind == "awaits-link" and unit.name not in linked))


def read_reports(names: Iterable[str]) -> Report:
    files = [read_file(name) for name in dict.fromkeys(names)]
    everything = [record for records, _ in files for record in records]
    return Report(merge(record for record in everything if isinstance(record, Record)),
                  blind_spots({record for record in everything if isinstance(record, Unit)}),
                  max(written for _, written in files))


def costliest_first(records: Iterable[Record]) -> list[Record]:
    """The checks that stay."""
    return sorted((record for record in records if record.fate == "kept"), key=lambda r: (expense(r), r))
