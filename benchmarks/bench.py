"""Measures stock GCC, GCC with rvrp, and clang if it is installed, side by side. `make bench` runs this."""
import argparse
import re
import resource
import shutil
import subprocess
import sys
from pathlib import Path

from chart import Ratios, draw

HERE = Path(__file__).resolve().parent
SANITIZE = "-fsanitize=signed-integer-overflow,shift,integer-divide-by-zero,bounds"
# stb shifts negative values left, so that check would stop the workloads.
HARDENED = [SANITIZE, "-fno-sanitize=shift-base", "-fsanitize-undefined-trap-on-error"]
LIBRARIES = ["stb_image", "stb_image_write", "stb_image_resize", "stb_truetype", "stb_vorbis", "stb_dxt",
             "stb_sprintf"]

Compilers = dict[str, list[str]]
Table = dict[str, dict[str, float]]  # row -> compiler -> figure


def run(*command: object) -> tuple[float, str, str]:
    """The CPU seconds, the output and the messages of a command that must succeed."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if done.returncode:
        sys.exit(f"{done.stderr}bench: exit status {done.returncode} from: {' '.join(done.args)}")
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, done.stdout, done.stderr


def progress(what: str) -> None:
    print(f"bench: {what}", file=sys.stderr, flush=True)


def library_sources(folder: Path) -> list[Path]:
    sources = []
    for name in LIBRARIES:
        if Path(f"/usr/include/stb/{name}.h").exists():
            sources.append(folder / f"{name}.c")
            sources[-1].write_text(
                f"#include <string.h>\n#define {name.upper()}_IMPLEMENTATION\n#include <stb/{name}.h>\n")
    return sources


def checks_left(command: list[str], source: Path) -> int:
    """The source positions that a remaining call of a UBSan handler reports."""
    is_clang = "clang" in command[0]
    form = ["-S", "-emit-llvm"] if is_clang else ["-S"]
    code = run(*command, SANITIZE, "-fno-sanitize-recover=all", *form, "-o-", source)[1]
    if is_clang:
        places = re.findall(r"^(@\d+) = .*?\{ [^{}]*?, i32 (\d+), i32 (\d+) \}", code, re.M)
        used = re.findall(r"call void @__ubsan_handle_\w+\([^@]*(@\d+)", code)
    else:
        places = re.findall(r"^(\.Lubsan_data\d+):\n.*\n\t\.\w+\t(\d+)\n\t\.\w+\t(\d+)", code, re.M)
        used = re.findall(r"^\t[a-z].*?(\.Lubsan_data\d+)", code, re.M)
    return len({(line, column) for label, line, column in places if label in set(used)})


def count_checks(compilers: Compilers, sources: list[Path]) -> Table:
    table: Table = {}
    for source in sources:
        progress(f"checks left in {source.stem}")
        table[source.stem] = {name: checks_left(command, source) for name, command in compilers.items()}
    table["all"] = {name: sum(row[name] for row in table.values()) for name in compilers}
    return table


def time_programs(compilers: Compilers, sources: list[Path], flags: list[str], folder: Path,
                  runs: int) -> Table:
    """The least of several runs, which take turns so that a busy spell hits every compiler alike."""
    table: Table = {}
    for source in sources:
        progress(f"run time of {source.stem}{', hardened' * bool(flags)}")
        for name, command in compilers.items():
            run(*command, *flags, source, "-lm", "-o", folder / name)
        results = [(name, *run(folder / name)) for _ in range(runs) for name in compilers]
        if len({output for name, _, output, _ in results if name != "clang"}) > 1:
            sys.exit(f"bench: {source.name} prints something else when it is built with rvrp")
        table[source.stem] = {name: min(row[1] for row in results if row[0] == name) for name in compilers}
    return table


def reported_seconds(report: str, row: str) -> float:
    return sum(float(user) + float(system)
               for user, system in re.findall(rf"^ {row} +: *([\d.]+) \( *\d+%\) +([\d.]+)", report, re.M))


def time_compilers(compilers: Compilers, sources: list[Path], runs: int) -> Table:
    total = dict.fromkeys(compilers, 0.0)
    for source in sources:
        progress(f"compile time of {source.stem}")
        results = [(name, run(*command, "-S", "-o/dev/null", source)[0])
                   for _ in range(runs) for name, command in compilers.items()]
        for name in compilers:
            total[name] += min(seconds for compiler, seconds in results if compiler == name)
    return {"all libraries": total}


def plugin_share(command: list[str], sources: list[Path], runs: int) -> float:
    """The time that -ftime-report gives to plugins, over that of GCC's range passes."""
    progress(f"-ftime-report with {Path(command[-1]).name}")
    reports = "".join(run(*command, "-ftime-report", "-S", "-o/dev/null", source)[2]
                      for source in sources for _ in range(runs))
    return reported_seconds(reports, "plugin execution") / reported_seconds(reports, "tree (?:Early )?VRP")


def ratios_of(table: Table) -> Table:
    return {row: {name: figure / figures["gcc"] for name, figure in figures.items() if name != "gcc"}
            for row, figures in table.items() if figures["gcc"]}


def markdown(title: str, table: Table) -> str:
    names = list(next(iter(table.values())))
    lines = [f"| {title} | " + " | ".join(names) + " |", "|---" * (len(names) + 1) + "|"]
    for row, ratios in ratios_of(table).items():
        figure = table[row]["gcc"]
        stock = str(figure) if isinstance(figure, int) else f"{figure:.2f} s"
        lines.append(f"| {row} | {stock} | " + " | ".join(f"{ratio:.2f}" for ratio in ratios.values()) + " |")
    return "\n".join(lines) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gcc", default="gcc")
    parser.add_argument("--clang", default="clang")
    parser.add_argument("--plugin", type=Path, required=True)
    parser.add_argument("--out", type=Path, required=True, help="the folder for figures.md and figures.svg")
    parser.add_argument("--runs", type=int, default=5, help="of each program and each compilation")
    args = parser.parse_args()
    args.out.mkdir(parents=True, exist_ok=True)
    stock = [args.gcc, "-O2", "-w"]
    compilers = {"gcc": stock, "rvrp": [*stock, f"-fplugin={args.plugin.resolve()}"]}
    if shutil.which(args.clang):
        compilers["clang"] = [args.clang, "-O2", "-w"]
    libraries = library_sources(args.out)
    if not libraries:
        sys.exit("bench: the stb libraries are missing: install the package libstb-dev")
    workloads, kernels = (sorted((HERE / folder).glob("*.c")) for folder in ("workloads", "kernels"))

    tables = {
        "Checks left": count_checks(compilers, libraries),
        "Run time, hardened": time_programs(compilers, workloads, HARDENED, args.out, args.runs),
        "Run time, plain": time_programs(compilers, workloads, [], args.out, args.runs),
        "Narrowing kernels": time_programs(compilers, kernels, [], args.out, args.runs),
    }
    tables["Compile time"] = time_compilers(compilers, libraries, args.runs)
    idle = args.out.resolve() / "idle.so"
    run("cc", "-shared", "-fPIC", HERE / "idle.c", "-o", idle)
    share, overhead = (plugin_share(command, libraries, (args.runs + 1) // 2)
                       for command in (compilers["rvrp"], [*stock, f"-fplugin={idle}"]))

    versions = [run(command[0], "--version")[1].splitlines()[0]
                for name, command in compilers.items() if name != "rvrp"]
    page = "\n".join([f"Ratios to stock GCC. {'; '.join(versions)}.\n",
                      *(markdown(title, table) for title, table in tables.items()),
                      f"-ftime-report gives rvrp {share:.2f} times the time of GCC's own range passes, "
                      f"and a plugin that does nothing {overhead:.2f}.\n"])
    ratios: Ratios = {title: ratios_of(table) for title, table in tables.items()}
    (args.out / "figures.md").write_text(page)
    (args.out / "figures.svg").write_text(draw(ratios))
    print(f"\n{page}\nThese tables and a chart are in {args.out}.")


if __name__ == "__main__":
    main()
