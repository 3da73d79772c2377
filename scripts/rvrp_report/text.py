"""Messages, and text from files of unknown make."""
from __future__ import annotations

import codecs
import os
import re
import sys


class Failure(Exception):
    """Ends the program with this message."""


def warn(text: str) -> None:
    print(f"rvrp-report: warning: {printable(text)}", file=sys.stderr)


def printable(text: str) -> str:
    """Spells out control characters, and the bytes that were not UTF-8."""
    def spelled(match: re.Match[str]) -> str:
        code = ord(match[0])
        return f"\\x{code & 0xff:02x}" if code < 0x100 or 0xdc80 <= code <= 0xdcff else f"\\u{code:04x}"
    return re.sub("[\x00-\x08\x0a-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]", spelled, text)


def decode(data: bytes) -> str:
    """By the byte-order mark, else as UTF-8. Bytes that do not fit are kept as lone surrogates."""
    for mark, encoding in ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"),
                           (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16")):
        if data.startswith(mark):
            return data.decode(encoding, "replace")
    return data.decode("utf-8-sig", "surrogateescape")


def encode(text: str) -> bytes:
    """The bytes that the compiler saw. No file has the other lone surrogates, so they are replaced."""
    return re.sub("[\ud800-\udc7f\udd00-\udfff]", "\ufffd", text).encode("utf-8", "surrogateescape")


def split_lines(text: str) -> list[str]:
    """As GCC counts lines: unlike str.splitlines, not at a form feed."""
    lines = re.split("\r\n|\n|\r", text)
    return lines if lines[-1] else lines[:-1]


def read_source(path: str) -> tuple[list[str], str]:
    """The lines, or why there are none."""
    if not os.path.isfile(path):
        return [], "the source file is not there"
    try:
        with open(path, "rb") as stream:
            return split_lines(decode(stream.read())), ""
    except OSError as error:
        return [], f"the source file cannot be read: {error.strerror}"


def relative(path: str) -> str:
    """The path from the working directory, if it is below that."""
    here = os.path.join(os.getcwd(), "")
    return path[len(here):] if path.startswith(here) else path


def short_name(path: str) -> str:
    return printable(relative(path) or "(no position)")


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
