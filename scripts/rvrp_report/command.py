"""Sums up what -fplugin-arg-rvrp-report=FILE wrote: which run-time checks stay, why, and what would remove
them."""
from __future__ import annotations

import argparse
import os
import sys

from . import baseline
from .page import page
from .records import Record, Report, read_reports
from .sarif import sarif
from .summary import blind_spot_notes, is_blind, summary
from .text import Failure, printable, warn

DEFAULT_TOP = 10


def count(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number")
    return int(text)


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="rvrp-report", description=__doc__)
    add = parser.add_argument
    add("reports", nargs="+", metavar="REPORT", help="a report, or - for standard input")
    add("--top", metavar="N", type=count, default=DEFAULT_TOP,
        help=f"list the N costliest checks and premises (default {DEFAULT_TOP})")
    add("--gain-over", metavar="PLAIN", help="show the real gain over PLAIN, a report made with disable=all")
    add("--baseline", metavar="OLD",
        help="list only the checks that stay and did not in the report OLD; exit with 1 if there are any")
    add("--html", metavar="PAGE", help="also write the source, with its checks, to PAGE")
    add("--sarif", metavar="FILE",
        help="also write the checks that stay to FILE as SARIF 2.1.0; with -, print that alone")
    return parser.parse_intermixed_args()


def is_report(name: str) -> bool:
    if not os.path.isfile(name):
        return False
    try:
        with open(name, "rb") as stream:
            return stream.read(32).startswith(b'{"version":1,"record"')
    except OSError:
        return False


def check_names(inputs: list[str], outputs: list[str]) -> None:
    if inputs.count("-") > 1:
        raise Failure("standard input can be only one of the reports")
    paths = [os.path.realpath(name) for name in outputs]
    for name, path in zip(outputs, paths):
        if any(path == os.path.realpath(report) for report in inputs) or is_report(name):
            raise Failure(f"'{name}' is a report; the output needs another name")
        if paths.count(path) > 1:
            raise Failure(f"'{name}' cannot be both the page and the SARIF file")


def write(name: str, text: str) -> None:
    try:
        with open(name, "w", encoding="utf-8") as stream:
            stream.write(text)
    except OSError as error:
        raise Failure(f"cannot write '{name}': {error.strerror}") from None


def compare(old: Report, new: Report) -> list[Record]:
    """A gate must not pass because it has seen nothing."""
    unseen = new.blind_spots if is_blind(new) else baseline.new_blind_spots(old, new)
    if unseen:
        raise Failure(" ".join(["cannot compare with the baseline.", *blind_spot_notes(unseen)]))
    for note in blind_spot_notes(old.blind_spots):
        warn(f"in the baseline: {note}")
    if old.records and not new.records:
        warn("the new report lists no checks at all; was everything compiled again?")
    return baseline.new_checks(old, new)


def run(arguments: argparse.Namespace) -> int:
    others = [name for name in (arguments.baseline, arguments.gain_over) if name is not None]
    outputs = [name for name in (arguments.html, arguments.sarif != "-" and arguments.sarif) if name]
    check_names([*dict.fromkeys(arguments.reports), *others], outputs)
    report = read_reports(arguments.reports)
    without = None if arguments.gain_over is None else read_reports([arguments.gain_over])
    if without and any(record.fate == "rvrp" for record in without.records):
        warn(f"{arguments.gain_over} has checks that rvrp removed, so it was not made with disable=all")
    new = None if arguments.baseline is None else compare(read_reports([arguments.baseline]), report)
    if arguments.html:
        write(arguments.html, page(report, without))
    if arguments.sarif not in (None, "-"):
        write(arguments.sarif, sarif(report, new))
    if arguments.sarif == "-":
        text = sarif(report, new)
    else:
        text = summary(report, without, arguments.top) if new is None else baseline.listing(new)
    sys.stdout.buffer.write(text.encode(sys.stdout.encoding, "backslashreplace"))
    sys.stdout.flush()
    return 1 if new else 0


def main() -> None:
    arguments = read_arguments()
    try:
        sys.exit(run(arguments))
    except Failure as failure:
        print(f"rvrp-report: error: {printable(str(failure))}", file=sys.stderr)
        # With a baseline, 1 means that there are new checks.
        sys.exit(1 if arguments.baseline is None else 2)
    except BrokenPipeError:
        os._exit(1)
