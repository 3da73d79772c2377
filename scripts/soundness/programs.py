"""Real programs, and how to build each with given options and run its tests."""
from __future__ import annotations

import gzip
import shlex
from dataclasses import dataclass
from pathlib import Path
from typing import Sequence

from .sources import gcc_source, sqlite_source
from .tools import HERE, Result, Setup, Word, run

GOOGLETEST = Path("/usr/src/googletest/googletest")
GOOGLETEST_TESTS = ["test/googletest-filepath-test.cc", "test/googletest-message-test.cc",
                    "test/googletest-options-test.cc", "test/googletest-test-part-test.cc",
                    "samples/sample?.cc", "samples/sample[1-6]_unittest.cc"]
SQLITE_OPTIONS = ["-DSQLITE_THREADSAFE=0", "-DSQLITE_OMIT_LOAD_EXTENSION", "-DSQLITE_ENABLE_RTREE"]


class Failure(Exception):
    pass


class Unsupported(Exception):
    pass


@dataclass(frozen=True)
class Build:
    setup: Setup
    folder: Path
    options: list[str]

    def step(self, *command: Word) -> Result:
        result = run(command, self.folder)
        if not result.ok:
            raise Failure(str(result))
        return result

    def gcc(self, *words: Word) -> Result:
        return self.step(self.setup.gcc, *self.options, *words)


def expect_same(what: str, expected: Sequence[object], actual: Sequence[object]) -> None:
    if expected != actual:
        pairs = (f"{first!r} became {second!r}" for first, second in zip(expected, actual) if first != second)
        raise Failure(f"{what}: {next(pairs, 'the length differs')}")


def zlib_sources(setup: Setup) -> list[Path]:
    # GCC's copy has two of the test programs beside the library too.
    sources = sorted((gcc_source(setup) / "zlib").glob("*.c"))
    return [source for source in sources if source.stem not in ("example", "minigzip")]


def test_zlib(build: Build) -> None:
    root = gcc_source(build.setup) / "zlib"
    build.gcc("-DHAVE_UNISTD_H", "-c", *zlib_sources(build.setup))
    objects = sorted(build.folder.glob("*.o"))
    for program in ("example", "infcover", "minigzip"):
        build.gcc("-DHAVE_UNISTD_H", f"-I{root}", root / "test" / f"{program}.c", *objects, "-o", program)
    build.step("./example")
    build.step("./infcover")
    data = b"".join(path.read_bytes() for path in [*zlib_sources(build.setup), *objects])
    for strategy in ("-1", "-6", "-9", "-f", "-h", "-r"):
        (build.folder / "data").write_bytes(data)
        build.step("./minigzip", strategy, "data")
        packed = (build.folder / "data.gz").read_bytes()
        build.step("./minigzip", "-d", "data.gz")
        expect_same(f"minigzip {strategy} and back", data, (build.folder / "data").read_bytes())
        expect_same(f"minigzip {strategy}", data, gzip.decompress(packed))


def test_libiberty(build: Build) -> None:
    build.step(gcc_source(build.setup) / "libiberty/configure", f"CC={build.setup.gcc}", "CFLAGS=-O0",
               "--disable-multilib", "--cache-file=../libiberty.cache")
    result = build.step("make", "-j1", "libiberty.a", "check", f"CFLAGS={shlex.join(build.options)}")
    if " tests, 0 failures" not in result.output or "FAIL" in result.output:
        raise Failure(str(result))


def sqlite_output(build: Build) -> list[str]:
    root = sqlite_source(build.setup)
    build.gcc(*SQLITE_OPTIONS, f"-I{root}", root / "sqlite3.c", HERE / "run-sql.c", "-lm", "-o", "run-sql")
    return build.step("./run-sql", "test.db", HERE / "workload.sql").output.splitlines()


def test_sqlite(build: Build) -> None:
    stock = Build(build.setup, build.folder.parent / "stock", ["-O0"])
    expected = stock.folder / "expected"
    if not expected.exists():
        stock.folder.mkdir(exist_ok=True)
        expected.write_text("\n".join(sqlite_output(stock)))
    expect_same("the workload's output", expected.read_text().splitlines(), sqlite_output(build))


def test_googletest(build: Build) -> None:
    tests = [test for pattern in GOOGLETEST_TESTS for test in sorted(GOOGLETEST.glob(pattern))]
    # As one unit, so that the headers are compiled once.
    sources = [GOOGLETEST / "src/gtest-all.cc", GOOGLETEST / "src/gtest_main.cc", *tests]
    (build.folder / "all.cc").write_text("".join(f'#include "{source}"\n' for source in sources))
    build.step(build.setup.gxx, *build.options, "-D_GLIBCXX_ASSERTIONS", f"-I{GOOGLETEST}",
               f"-I{GOOGLETEST}/include", "all.cc", "-pthread", "-o", "gtest_all_test")
    build.step("./gtest_all_test")
