"""Reads the DejaGnu directives of a test, GCC's or rvrp's."""
from __future__ import annotations

import re
from pathlib import Path


def directive(source: Path, name: str) -> list[str]:
    """The words of each such directive that holds on every target."""
    found = re.findall(rf'{{\s*dg-{name}\s+(?:{{\s*)?"([^"]*)"\s*}}', source.read_text(errors="replace"))
    return " ".join(found).split()


def own_options(source: Path) -> list[str]:
    return directive(source, "(?:additional-)?options")


def is_run(source: Path) -> bool:
    return bool(re.search(rb"dg-do\s+run", source.read_bytes()))
