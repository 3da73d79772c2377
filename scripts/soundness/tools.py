"""What the soundness scripts share: arguments, set-up, running commands, and counting results."""
from __future__ import annotations

import argparse
import contextlib
import os
import re
import resource
import shlex
import signal
import subprocess
import sys
from collections import Counter
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from time import monotonic
from typing import Callable, Iterable, Iterator, NoReturn, Sequence, TypeVar, Union

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
VERIFY = "-fplugin-arg-rvrp-verify"
AGGRESSIVE = "-fplugin-arg-rvrp-narrow=aggressive"
HOIST_AGGRESSIVE = "-fplugin-arg-rvrp-hoist=aggressive"
MODES: dict[str, list[str]] = {"transformed": [], "verify": [VERIFY]}

Word = Union[str, Path]
Item = TypeVar("Item")
Answer = TypeVar("Answer")


def die(text: str) -> NoReturn:
    sys.exit(f"{Path(sys.argv[0]).name}: {text}")


@dataclass(frozen=True)
class Result:
    command: str
    status: int
    output: str

    @property
    def ok(self) -> bool:
        return self.status == 0

    def __str__(self) -> str:
        return "\n".join([f"$ {self.command}", *self.output.splitlines()[-25:], f"exit status {self.status}"])


def run(command: Sequence[Word], folder: Path, seconds: float = 3600, stdin: Word = os.devnull) -> Result:
    """Past the time limit, ends the command together with all that it has started."""
    words = [str(word) for word in command]
    with open(stdin, "rb") as source, subprocess.Popen(
            words, cwd=folder, stdin=source, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
            start_new_session=True) as process:
        running.add(process.pid)
        try:
            output = process.communicate(timeout=seconds)[0]
        except subprocess.TimeoutExpired:
            end(process.pid)
            output = process.communicate()[0] + f"\nstopped after {seconds:g} s".encode()
        except KeyboardInterrupt:
            end(process.pid)
            raise
        finally:
            running.discard(process.pid)
    return Result(shlex.join(words), process.returncode, output.decode(errors="backslashreplace"))


running: set[int] = set()


def end(group: int) -> None:
    with contextlib.suppress(ProcessLookupError):
        os.killpg(group, signal.SIGKILL)


def must(result: Result) -> Result:
    if not result.ok:
        die(f"cannot go on after\n{result}")
    return result


def in_parallel(work: Callable[[Item], Answer], items: Iterable[Item], jobs: int) -> Iterator[Answer]:
    """Takes an item only when a worker is free, so the items may be endless."""
    waiting = iter(items)
    pending: set[Future[Answer]] = set()
    with ThreadPoolExecutor(jobs) as pool:
        try:
            while True:
                pending |= {pool.submit(work, item) for item in islice(waiting, jobs - len(pending))}
                if not pending:
                    return
                done, pending = wait(pending, return_when=FIRST_COMPLETED)
                yield from (future.result() for future in done)
        finally:
            # After an interrupt the workers would go on to their next commands.
            while wait(pending, timeout=0.05).not_done:
                for group in list(running):
                    end(group)


@dataclass(frozen=True)
class Outcome:
    name: str
    verdict: str  # passed, failed or skipped
    detail: str = ""


def judged(name: str, result: Result) -> Outcome:
    return Outcome(name, "passed") if result.ok else Outcome(name, "failed", str(result))


class Tally:
    """Prints each failure at once, and the counts now and then."""

    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self.start = self.shown = monotonic()

    def __str__(self) -> str:
        return ", ".join(f"{self.counts[verdict]} {verdict}" for verdict in ("passed", "failed", "skipped"))

    def add(self, outcome: Outcome, verbose: bool = False) -> None:
        self.counts[outcome.verdict] += 1
        if verbose or outcome.verdict == "failed":
            details = "".join(f"\n    {line}" for line in outcome.detail.splitlines())
            print(f"{outcome.verdict}: {outcome.name}{details}", flush=True)
        elif monotonic() - self.shown > (2 if sys.stdout.isatty() else 30):
            self.shown = monotonic()
            print(f"after {self.shown - self.start:.0f} s: {self}", flush=True)

    def finish(self) -> NoReturn:
        print(self)
        sys.exit(bool(self.counts["failed"] or not self.counts["passed"]))


def at_least(least: int) -> Callable[[str], int]:
    def number(text: str) -> int:
        if not text.isdecimal() or int(text) < least:
            raise argparse.ArgumentTypeError(f"expected a whole number from {least} up, not '{text}'")
        return int(text)
    return number


def argument_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--gcc", default="gcc", help="the native compiler to test (default: gcc)")
    parser.add_argument("--plugin", type=Path, metavar="FILE", help="test this rvrp.so and build none")
    parser.add_argument("--work", type=Path, metavar="DIR", default=ROOT / "build/soundness",
                        help="where findings and unpacked sources are kept (default: build/soundness)")
    parser.add_argument("-j", "--jobs", type=at_least(1), metavar="N", default=len(os.sched_getaffinity(0)),
                        help="parallel jobs (default: one for each core)")
    return parser


def chosen(parser: argparse.ArgumentParser, names: list[str], known: Iterable[str]) -> list[str]:
    for name in set(names) - set(known):
        parser.error(f"'{name}' is none of {', '.join(known)}")
    return names or list(known)


class Setup:
    """The compilers and the plugin under test. Making one builds the plugin, unless one was given."""

    def __init__(self, arguments: argparse.Namespace, purpose: str) -> None:
        self.gcc: str = os.path.abspath(arguments.gcc) if "/" in arguments.gcc else arguments.gcc
        self.gxx = re.sub(r"(.*)gcc", r"\1g++", self.gcc)
        self.gfortran = re.sub(r"(.*)gcc", r"\1gfortran", self.gcc)
        self.work: Path = arguments.work.resolve()
        self.jobs: int = arguments.jobs
        os.environ["LC_ALL"] = "C"
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        if arguments.plugin and not arguments.plugin.is_file():
            die(f"there is no plugin at {arguments.plugin}")
        self.install(purpose)
        try:
            self.work.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            die(f"cannot make {self.work}: {error.strerror}")
        self.plugin: Path = arguments.plugin.resolve() if arguments.plugin else self.build()
        self.load = f"-fplugin={self.plugin}"
        must(self.try_loading())

    def try_loading(self, *options: str) -> Result:
        return run([self.gcc, self.load, *options, "-fsyntax-only", "-xc", os.devnull], self.work)

    def compiler_for(self, suffix: str) -> str:
        if suffix.lower().startswith(".f"):
            return self.gfortran
        return self.gxx if suffix in (".cc", ".C", ".cpp") else self.gcc

    def build(self) -> Path:
        folder = "build" if self.gcc == "gcc" else f"build-{Path(self.gcc).name}"
        print(f"Building {folder}/rvrp.so", flush=True)
        must(run(["make", "-s", f"-j{self.jobs}", f"GCC={self.gcc}", f"BUILD={folder}"], ROOT))
        return ROOT / folder / "rvrp.so"

    def install(self, purpose: str) -> None:
        if subprocess.call(["bash", "-ec", '. "$1"; GCC=$2; set_up "$3"', sys.argv[0],
                            ROOT / "scripts/lib/setup.sh", self.gcc, purpose]):
            sys.exit(1)


def start(main: Callable[[], None]) -> None:
    try:
        main()
    except KeyboardInterrupt:
        die("interrupted")
