"""What writes the campaign's programs. A new generator is a file here and a row in GENERATORS."""
from __future__ import annotations

from typing import Callable

from . import csmith, fields, floats, idioms, loops, tables, varied
from .program import Program, Request

GENERATORS: dict[str, Callable[[Request], Program | None]] = {
    "csmith": csmith.write,
    "tables": tables.write,
    "fields": fields.write,
    "idioms": idioms.write,
    "floats": floats.write,
    "varied": varied.write,
    "loops": loops.write,
}
