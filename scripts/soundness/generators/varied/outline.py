"""Finds the functions and expressions of a C file by its brackets. What it gets wrong does not compile."""
from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Iterator

LITERAL = r""""(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'"""
CLOSING = {"(": ")", "[": "]", "{": "}"}


def without_comments(text: str) -> str:
    return re.sub(rf"({LITERAL})|/\*[\s\S]*?\*/|//.*", lambda found: found[1] or " ", text)


def shape_of(text: str) -> str:
    """As long as the text, with literals blanked and each preprocessor line made empty statements."""
    text = re.sub(LITERAL, lambda found: "0" * len(found[0]), text)
    return re.sub(r"(?m)^ *#(?:.*\\\n)*.*", lambda found: ";" * len(found[0]), text)


def end_of(shape: str, start: int, ends: str) -> int:
    """Where the first of these characters stands, outside the brackets that open from the start on."""
    while start < len(shape) and shape[start] not in ends:
        if shape[start] in CLOSING:
            start = end_of(shape, start + 1, CLOSING[shape[start]])
        start += 1
    return start


@dataclass(frozen=True)
class Function:
    start: int
    head: str  # up to the name
    name: str
    parameters: str
    body: slice  # with its braces

    @property
    def arguments(self) -> list[str]:
        return re.findall(r"[\w*]\W*\b(\w+) *(?:\[[^]]*\])* *(?:,|$)", self.parameters)


def functions(text: str) -> Iterator[Function]:
    shape, start = shape_of(text), 0
    while start < len(shape):
        at = end_of(shape, start, ";{")
        end = end_of(shape, at + 1, "}") + 1 if shape[at:at + 1] == "{" else at + 1
        found = re.fullmatch(r"([^=]*?)\b(\w+) *\(([^()]*)\)\s*", shape[start:at])
        if found and end > at + 1:
            yield Function(start, text[start:start + found.end(1)], found[2], found[3], slice(at, end))
        start = end


def expressions(body: str) -> Iterator[slice]:
    """The conditions, indexes, results and assigned values."""
    shape = shape_of(body)
    for opening, ends in ((r"\bif *\(", ")"), (r"[\w\]]\[", "]"), (r"\breturn ", ";"), (r" = ", ";,)}")):
        for found in re.finditer(opening, shape):
            yield slice(found.end(), end_of(shape, found.end(), ends))


def elements(body: str) -> Iterator[tuple[slice, str, str]]:
    """Each ARRAY[INDEX] that follows an operator, and so is no declaration."""
    shape = shape_of(body)
    for found in re.finditer(r"(?:[-+=(,;{?:<!&|^)]|\breturn) *(\w+(?:(?:\.|->)\w+)*)\[", shape):
        end = end_of(shape, found.end(), "]")
        yield slice(found.start(1), end + 1), found[1], body[found.end():end]
        if shape[end + 1:end + 2] == "[":
            last = end_of(shape, end + 2, "]")
            yield slice(found.start(1), last + 1), body[found.start(1):end + 1], body[end + 2:last]
