"""One self-contained HTML page: the summary, and the source with each check marked."""
from __future__ import annotations

import html
import os
import re
from collections import defaultdict
from pathlib import Path
from typing import Dict, Iterable

from .premises import premise_groups
from .records import FATES, RANK, Record, Report, costliest_first
from .summary import blind_spot_notes, gain_note, is_blind, runs, table
from .text import encode, printable, read_source, short_name, warn

CONTEXT_LINES = 3
STATES = {"kept": "kept", "hoisted": "hoisted", **FATES}

Anchors = Dict[Record, str]


def escaped(text: str) -> str:
    return html.escape(printable(text))


def escaped_source(data: bytes) -> str:
    """Bytes that are not UTF-8 are shown as Latin-1."""
    text = data.decode("utf-8", "surrogateescape").replace("\f", " ")
    return escaped(re.sub("[\udca0-\udcff]", lambda match: chr(ord(match[0]) & 0xff), text))


def marked_line(text: str, records: list[Record]) -> tuple[str, list[int]]:
    """With the columns that got a mark. They count bytes from 1. A mark covers one word or operator."""
    data, done, pieces, columns = encode(text), 0, [], []
    token = re.compile(rb"[\w\x80-\xff]+|<<=?|>>=?|\+\+|--|->|\S")
    for record in sorted(records, key=lambda r: (r.column, RANK[r.fate], r.is_hoisted)):
        match = token.match(data, record.column - 1) if done < record.column <= len(data) else None
        if match:
            pieces += [escaped_source(data[done:match.start()]),
                       f'<mark class="{record.state}">{escaped_source(match[0])}</mark>']
            columns.append(record.column)
            done = match.end()
    return "".join(pieces) + escaped_source(data[done:]), columns


def note(record: Record, anchors: Anchors) -> str:
    often = runs(record) if record.cost > 0 else ""
    return (f'<div class="note {record.state}" id="{anchors[record]}" data-state="{record.state}" '
            f'data-kind="{escaped(record.kind)}" data-column="{record.column}">{record.line}:{record.column} '
            f'<b>{escaped(record.kind)} {STATES[record.state]}</b>{often and f" ({often})"}'
            f'{record.detail and ": "}{html.escape(record.reason)}</div>')


def listing(lines: list[str], records: list[Record], anchors: Anchors) -> Iterable[str]:
    """The whole file, with the stretches far from any record folded."""
    by_line = defaultdict(list)
    for record in records:
        by_line[record.line if 0 < record.line <= len(lines) else 0].append(record)
    yield from (note(record, anchors) for record in by_line.pop(0, []))
    near = {line + step for line in by_line for step in range(-CONTEXT_LINES, CONTEXT_LINES + 1)}
    for number, text in enumerate(lines, 1):
        if number not in near and (number == 1 or number - 1 in near):
            yield f"<details><summary>from line {number}</summary>"
        here = by_line.get(number, [])
        marked, columns = marked_line(text, here)
        marks = f' data-columns="{" ".join(map(str, columns))}"' if here else ""
        yield f'<div class="line"{marks} data-n="{number}">{marked}</div>'
        yield from (note(record, anchors) for record in here)
        if number not in near and (number == len(lines) or number + 1 in near):
            yield "</details>"


def source_file(number: int, records: list[Record], written: float, anchors: Anchors) -> Iterable[str]:
    path = records[0].path
    lines, problem = read_source(path)
    if not problem and (records[-1].line > len(lines) or os.path.getmtime(path) > written):
        problem = "the source file has changed since the report; marks may be misplaced"
    yield f'<section class="source"><h2 id="file{number}">{html.escape(short_name(path))}</h2>'
    if problem and path:
        warn(f"{short_name(path)}: {problem}")
        yield f'<p class="problem">{html.escape(problem[0].upper() + problem[1:])}.</p>'
    yield from listing(lines, records, anchors)
    yield "</section>"


def controls(records: list[Record]) -> Iterable[str]:
    yield ('<nav aria-label="Steps and filters"><a href="#top">Top</a><span>'
           '<button id="previous" title="Key: p">Previous</button> '
           '<button id="next" title="Key: n">Next kept check</button> <output id="progress"></output></span>'
           '<select id="order" aria-label="Order of the steps"><option value="cost">costliest first'
           '<option value="source">in source order</select>'
           '<select id="kind" aria-label="Kind"><option value="">all kinds')
    for kind in sorted({escaped(record.kind) for record in records}):
        yield f'<option value="{kind}">{kind}'
    yield "</select>"
    present = {record.state for record in records}
    for state, name in STATES.items():
        if state in present:
            yield f'<label class="{state}"><input type="checkbox" id="{state}" checked>{name}</label>'
    yield "</nav>"


def row(cells: Iterable[str], tag: str = "td", attributes: str = "") -> str:
    return f"<tr{attributes}>" + "".join(f"<{tag}>{cell}</{tag}>" for cell in cells) + "</tr>"


def counts(records: list[Record], paths: Iterable[str]) -> Iterable[str]:
    numbers = {short_name(path): number for number, path in enumerate(paths)}
    heading, *rows, totals = table(records)
    yield f'<div class="list"><table id="counts">{row(heading, "th")}'
    for name, *cells in rows:
        yield row([f'<a href="#file{numbers[name]}">{html.escape(name)}</a>', *map(escaped, cells)])
    yield row(totals) + "</table></div>"


def ranking(checks: list[Record], anchors: Anchors) -> Iterable[str]:
    yield '<h2>Checks that stay, costliest first</h2><div class="list"><table id="ranking">'
    yield row(["position", "function", "kind", "runs", "reason"], "th")
    for check in checks:
        yield row([f'<a href="#{anchors[check]}">{html.escape(check.place)}</a>', escaped(check.function),
                   escaped(check.kind), runs(check), f"<code>{escaped(check.detail)}</code>"],
                  attributes=f' data-notes="{anchors[check]}"')
    yield "</table></div>"


def premises(records: list[Record], anchors: Anchors) -> Iterable[str]:
    yield '<h2>Premises, each for the start of its function</h2><div class="list"><table id="premises">'
    yield row(["function", "premise", "removes"], "th")
    for group in premise_groups(records):
        (function, condition), checks = group
        yield row([escaped(function), f"<code>RVRP_REQUIRE ({escaped(condition)});</code>",
                   f'<a href="#{anchors[checks[0]]}">{group.effect}</a>'],
                  attributes=f' data-notes="{" ".join(anchors[check] for check in checks)}"')
    yield "</table></div>"


def asset(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def parts(report: Report, without: Report | None) -> Iterable[str]:
    records, kept = report.records, costliest_first(report.records)
    anchors = {record: f"check{number}" for number, record in enumerate(records)}
    by_file = defaultdict(list)
    for record in records:
        by_file[record.path].append(record)
    yield ('<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>rvrp report</title>'
           f'<meta name="viewport" content="width=device-width"><style>{asset("page.css")}</style>')
    yield from controls(records)
    yield "<main><h1>rvrp report</h1>"
    yield from (f'<p class="problem">{escaped(text)}</p>' for text in blind_spot_notes(report.blind_spots))
    yield from ranking(kept, anchors) if kept else ()
    yield from premises(kept, anchors) if any(check.premises for check in kept) else ()
    if not is_blind(report):
        yield "<h2>Counts</h2>"
        yield from counts(records, by_file)
        yield f"<p>{html.escape(gain_note(report, without))}</p>"
    for number, its_records in enumerate(by_file.values()):
        yield from source_file(number, its_records, report.written, anchors)
    yield f'</main><script>{asset("page.js")}</script></html>'


def page(report: Report, without: Report | None) -> str:
    return "\n".join(parts(report, without)) + "\n"
