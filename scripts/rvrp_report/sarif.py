"""The checks that stay, in the Static Analysis Results Interchange Format 2.1.0."""
from __future__ import annotations

import hashlib
import json
import os
from collections import Counter
from functools import lru_cache
from typing import Any, Dict
from urllib.parse import quote

from .baseline import needs, same_function
from .records import Record, Report, costliest_first
from .summary import blind_spot_notes
from .text import encode, printable, read_source, relative

SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
ROOT = "SRCROOT"

Object = Dict[str, Any]


def message(text: str) -> Object:
    """Brackets would start a link, and braces a placeholder."""
    return {"text": text.replace("](", "] (").replace("{", "{{").replace("}", "}}")}


def artifact(path: str) -> Object:
    name = relative(path)
    uri = quote(encode(name))
    return {"uri": f"file://{uri}"} if os.path.isabs(name) else {"uri": uri, "uriBaseId": ROOT}


@lru_cache(maxsize=None)
def source_lines(path: str) -> list[str]:
    return read_source(path)[0]


def region(record: Record) -> Object:
    """GCC's columns count bytes, and these characters."""
    lines, column = source_lines(record.path), record.column
    data = encode(lines[record.line - 1]) if record.line <= len(lines) else b""
    if 0 < column <= len(data):
        column = len(data[:column - 1].decode("utf-8", "surrogateescape")) + 1
    return {"startLine": record.line, **({"startColumn": column} if column else {})}


def location(record: Record) -> Object:
    found: Object = {}
    if record.path:
        found["physicalLocation"] = {"artifactLocation": artifact(record.path),
                                     **({"region": region(record)} if record.line else {})}
    if record.function:
        found["logicalLocations"] = [{"fullyQualifiedName": printable(record.function), "kind": "function"}]
    return found


def fingerprints(checks: list[Record]) -> dict[Record, str]:
    """They outlast a shift of lines. Twins are numbered in the order of the source."""
    seen: Counter[str] = Counter()
    found = {}
    for check in sorted(checks):
        identity = ascii((same_function(check), check.kind, check.line_hash or needs(check)))
        seen[identity] += 1
        found[check] = f"{hashlib.sha256(identity.encode()).hexdigest()[:16]}:{seen[identity]}"
    return found


def properties(record: Record) -> Object:
    found: Object = {"hoisted": record.is_hoisted}
    if record.cost >= 0:
        found.update(cost=record.cost, cost_by="profile" if record.is_profiled else "estimate")
    for function, condition in record.premises:
        if function == record.function:
            found["goes_if"] = printable(condition)
    return found


def result(record: Record) -> Object:
    state = "stays, but off its loop's usual path" if record.is_hoisted else "stays"
    return {"ruleId": printable(record.kind), "level": "note" if record.is_hoisted else "warning",
            "message": message(f"{printable(record.kind)} check {state}: {record.reason}"),
            "locations": [location(record)], "properties": properties(record)}


def sarif(report: Report, new: list[Record] | None) -> str:
    """`new` is None without a baseline."""
    checks = costliest_first(report.records)
    kinds = sorted({printable(check.kind) for check in checks})
    prints, new_ones = fingerprints(checks), set(new or ())
    results = [{**result(check), "ruleIndex": kinds.index(printable(check.kind)),
                "rank": round(100 * (1 - number / len(checks)), 3),
                "partialFingerprints": {"rvrpCheck/v1": prints[check]},
                **({} if new is None else {"baselineState": "new" if check in new_ones else "unchanged"})}
               for number, check in enumerate(checks)]
    rules = [{"id": kind, "shortDescription": message(f"A run-time check of kind '{kind}' stays.")}
             for kind in kinds]
    notifications = [{"level": "warning", "message": message(note)}
                     for note in blind_spot_notes(report.blind_spots)]
    run = {"tool": {"driver": {"name": "rvrp", "rules": rules}},
           "invocations": [{"executionSuccessful": True, "toolExecutionNotifications": notifications}],
           "originalUriBaseIds": {ROOT: {"uri": f"file://{quote(encode(os.path.join(os.getcwd(), '')))}"}},
           "columnKind": "unicodeCodePoints", "results": results}
    return json.dumps({"$schema": SCHEMA, "version": "2.1.0", "runs": [run]}, indent=1) + "\n"
