"""Runs commands, and measures them in instructions and in time."""
import re
import resource
import subprocess
import sys
from dataclasses import dataclass

COUNTING = ["valgrind", "--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=/dev/null",
            "--trace-children=yes"]


@dataclass(frozen=True)
class Run:
    seconds: float  # of processor time
    output: str
    messages: str


def run(*command: object) -> Run:
    """The command must succeed."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if done.returncode:
        sys.exit(f"{done.stderr}bench: exit status {done.returncode} from: {' '.join(done.args)}")
    return Run(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, done.stdout, done.stderr)


def instructions(*command: object) -> int:
    """Of the command and of all that it starts."""
    counts = re.findall(r"I +refs: +([\d,]+)", run(*COUNTING, *command).messages)
    return sum(int(count.replace(",", "")) for count in counts)


def progress(what: str) -> None:
    print(f"bench: {what}", file=sys.stderr, flush=True)
