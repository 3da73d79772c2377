"""Measures stock GCC, GCC with rvrp, and clang if it is installed, side by side. `make bench` runs this."""
import argparse
import os
import re
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Callable, Sequence

from chart import draw
from measuring import instructions, progress, run
from tables import Table

HERE = Path(__file__).resolve().parent
SANITIZE = "-fsanitize=signed-integer-overflow,shift,integer-divide-by-zero,bounds"
TRAPPING = [SANITIZE, "-fsanitize-undefined-trap-on-error"]
# stb shifts negative values left, so that check would stop the workloads.
HARDENED = [*TRAPPING, "-fno-sanitize=shift-base"]
LIBRARIES = ["stb_image", "stb_image_write", "stb_image_resize", "stb_truetype", "stb_vorbis", "stb_dxt",
             "stb_sprintf"]
HEADERS = {"stb": "libstb-dev", "eigen3": "libeigen3-dev", "jama": "libjama-dev", "tnt": "libtnt-dev"}
# GCC then keeps main's arguments out of the loops, as if they were in a library. clang is left to see them:
# with -fsemantic-interposition it would not even inline a vector's operator [].
LOOP_OPTIONS = ["-O3", "-fPIC"]
LOOPS_PLAIN: dict[str, list[str]] = {".c": [], ".cc": ["-std=c++20", "-DNDEBUG"], ".f90": []}
LOOPS_HARDENED = {".c": TRAPPING, ".cc": ["-std=c++20", "-D_GLIBCXX_ASSERTIONS"], ".f90": ["-fcheck=bounds"]}

Builds = dict[str, list[str]]


@dataclass(frozen=True)
class Bench:
    gcc: str
    clang: str | None
    plugin: Path
    folder: Path
    runs: int
    only: str

    def builds(self, suffix: str, *options: str) -> Builds:
        driver = {".c": "gcc", ".cc": "g++", ".f90": "gfortran"}[suffix]
        stock = [re.sub(r"(.*)gcc", rf"\1{driver}", self.gcc), "-O2", "-w", *options]
        builds = {"gcc": stock, "rvrp": [*stock, f"-fplugin={self.plugin}"]}
        if self.clang and suffix != ".f90":
            builds["clang"] = [self.clang, *["--driver-mode=g++"] * (suffix == ".cc"), "-O2", "-w", *options]
        return builds

    def sources(self, folder: str) -> list[Path]:
        return [source for source in sorted((HERE / folder).iterdir())
                if source.suffix in LOOPS_PLAIN and self.only in source.name]

    def libraries(self) -> list[Path]:
        need_headers("stb")
        sources = [self.folder / f"{name}.c" for name in LIBRARIES
                   if self.only in name and Path(f"/usr/include/stb/{name}.h").exists()]
        for source in sources:
            source.write_text(f"#include <string.h>\n#define {source.stem.upper()}_IMPLEMENTATION\n"
                              f"#include <stb/{source.stem}.h>\n")
        return sources


def need_headers(*folders: str) -> None:
    for folder in folders:
        if not Path("/usr/include", folder).is_dir():
            sys.exit(f"bench: /usr/include/{folder} is missing: install the package {HEADERS[folder]}")


def for_each(builds: Builds, count: Callable[[str, list[str]], int]) -> dict[str, list[float]]:
    """At once, since a count does not depend on what else runs."""
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        return {name: [figure] for name, figure in zip(builds, pool.map(count, builds, builds.values()))}


def checks_left(source: Path, build: str, command: list[str]) -> int:
    """The source positions that a remaining call of a UBSan handler reports."""
    is_clang = build == "clang"
    form = ["-S", "-emit-llvm"] if is_clang else ["-S"]
    code = run(*command, SANITIZE, "-fno-sanitize-recover=all", *form, "-o-", source).output
    if is_clang:
        places = re.findall(r"^(@\d+) = .*?\{ [^{}]*?, i32 (\d+), i32 (\d+) \}", code, re.M)
        used = re.findall(r"call void @__ubsan_handle_\w+\([^@]*(@\d+)", code)
    else:
        places = re.findall(r"^(\.Lubsan_data\d+):\n.*\n\t\.\w+\t(\d+)\n\t\.\w+\t(\d+)", code, re.M)
        used = re.findall(r"^\t[a-z].*?(\.Lubsan_data\d+)", code, re.M)
    return len({(line, column) for label, line, column in places if label in set(used)})


def checks(bench: Bench) -> list[Table]:
    table = Table("Checks left", "checks")
    for source in bench.libraries():
        progress(f"checks left in {source.stem}")
        table.rows[source.stem] = for_each(bench.builds(".c"), partial(checks_left, source))
    table.add_sum("all")
    return [table]


def measure_program(bench: Bench, source: Path, builds: Builds, counts: Table, times: Table) -> None:
    """The timed runs take turns, so that a busy spell hits every build alike."""
    def count(name: str, command: list[str]) -> int:
        (bench.folder / name).mkdir(exist_ok=True)
        modules = [f"-J{bench.folder / name}"] * (source.suffix == ".f90")
        run(*command, *modules, source, "-lm", "-o", bench.folder / name / "a.out")
        return instructions(bench.folder / name / "a.out")

    progress(f"{counts.title}: {source.name}")
    counts.rows[source.name] = for_each(builds, count)
    turns = [{name: run(bench.folder / name / "a.out") for name in builds} for _ in range(bench.runs)]
    if any(turn["rvrp"].output != turn["gcc"].output for turn in turns):
        sys.exit(f"bench: {source.name} prints something else when it is built with rvrp")
    times.rows[source.name] = {name: [turn[name].seconds for turn in turns] for name in builds}


def programs(bench: Bench, title: str, folder: str, builds_of: Callable[[Path], Builds]) -> list[Table]:
    counts, times = Table(f"{title}, instructions", "instructions"), Table(f"{title}, time", "seconds")
    for source in bench.sources(folder):
        measure_program(bench, source, builds_of(source), counts, times)
    names = list(counts.rows)
    groups = {"mean of C and C++": [name for name in names if not name.endswith(".f90")], "mean": names}
    for table in (counts, times):
        table.add_means(groups if groups["mean of C and C++"] != names else {"mean": names})
    # One run has no spread.
    return [counts, times] if bench.runs > 1 else [counts]


def own_options(source: Path, kinds: str) -> list[str]:
    """From its comment lines: "flags:" for every build, "hardened:" for those."""
    return " ".join(re.findall(rf"(?m)^(?://|!) (?:{kinds}): (.*)", source.read_text())).split()


def loops(bench: Bench) -> list[Table]:
    def builds_of(source: Path) -> Builds:
        plain = [*LOOP_OPTIONS, *LOOPS_PLAIN[source.suffix], *own_options(source, "flags")]
        hardened = [*LOOP_OPTIONS, *LOOPS_HARDENED[source.suffix], *own_options(source, "flags|hardened")]
        return {"gcc, plain": bench.builds(source.suffix, *plain)["gcc"],
                **bench.builds(source.suffix, *hardened)}

    need_headers("eigen3", "jama", "tnt")
    return programs(bench, "Hardened loops", "loops", builds_of)


def workloads(bench: Bench) -> list[Table]:
    need_headers("stb")
    return [*programs(bench, "Hardened workloads", "workloads", lambda _: bench.builds(".c", *HARDENED)),
            *programs(bench, "Plain workloads", "workloads", lambda _: bench.builds(".c"))]


def kernels(bench: Bench) -> list[Table]:
    return programs(bench, "Narrowing kernels", "kernels", lambda _: bench.builds(".c"))


def compilation(bench: Bench, title: str, options: Sequence[str]) -> Table:
    table = Table(f"{title}, instructions", "instructions")
    for source in bench.libraries():
        progress(f"{table.title}: {source.stem}")
        builds = bench.builds(".c", *options, "-S", "-o/dev/null", str(source))
        table.rows[source.stem] = for_each(builds, lambda _, command: instructions(*command))
    table.add_sum("all")
    return table


def cost(bench: Bench) -> list[Table]:
    return [compilation(bench, "Plain compilation", []), compilation(bench, "Hardened compilation", TRAPPING)]


SECTIONS = {"loops": loops, "checks": checks, "workloads": workloads, "kernels": kernels, "cost": cost}


def newest_clang() -> str | None:
    found = [program.name for folder in os.get_exec_path() for program in Path(folder).glob("clang-*")]
    releases = [int(name[6:]) for name in found if name[6:].isdecimal()]
    choices = [name for name in ("clang", f"clang-{max(releases, default=0)}") if shutil.which(name)]
    return max(choices, key=lambda name: int(run(name, "-dumpversion").output.split(".")[0]), default=None)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION",
                        help=f"{', '.join(SECTIONS)} (default: all)")
    parser.add_argument("--only", default="", help="take the programs and libraries whose name contains this")
    parser.add_argument("--gcc", default="gcc")
    parser.add_argument("--clang", help="default: the newest that is installed")
    parser.add_argument("--plugin", type=Path, required=True)
    parser.add_argument("--out", type=Path, required=True, help="the folder for figures.md and figures.svg")
    parser.add_argument("--runs", type=int, default=5, help="timed runs of each program; 1 gives no times")
    args = parser.parse_args()
    for section in set(args.sections) - set(SECTIONS):
        parser.error(f"'{section}' is none of {', '.join(SECTIONS)}")
    if args.runs < 1:
        parser.error("--runs must be 1 or more")
    if not shutil.which("valgrind"):
        sys.exit("bench: valgrind counts the instructions: install the package valgrind")
    clang = args.clang or newest_clang()
    if clang and not shutil.which(clang):
        progress(f"there is no {clang}, so no clang is measured")
        clang = None
    args.out.mkdir(parents=True, exist_ok=True)
    bench = Bench(args.gcc, clang, args.plugin.resolve(), args.out.resolve(), args.runs, args.only)
    tables = [table for name in args.sections or SECTIONS for table in SECTIONS[name](bench) if table.rows]
    if not tables:
        sys.exit(f"bench: no program or library has '{args.only}' in its name")
    versions = [run(compiler, "--version").output.splitlines()[0] for compiler in (args.gcc, clang)
                if compiler]
    times = f"A time is the median of {args.runs} runs, with the least and the greatest.\n" * (args.runs > 1)
    page = "\n".join([f"Ratios to the first column. {'; '.join(versions)}.", times,
                      *(table.markdown() for table in tables)])
    (args.out / "figures.md").write_text(page)
    counts = {table.title: table.ratios_to_gcc() for table in tables if table.unit != "seconds"}
    (args.out / "figures.svg").write_text(draw(counts))
    print(f"\n{page}\nThese tables and a chart are in {args.out}.")


if __name__ == "__main__":
    main()
