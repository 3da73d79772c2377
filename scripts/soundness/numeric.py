"""Numeric libraries in C++ and Fortran, hardened and run for their results."""
from __future__ import annotations

from .programs import Build, Failure, expect_same
from .sources import debian_source
from .tools import run

# Of each test, the part for matrices whose size is known only at run time. Some expect an assertion to fail.
EIGEN_TESTS = {"lu": 4, "qr": 6, "sparse_vector": 1}
EIGEN_HARDENING = ["-D_GLIBCXX_ASSERTIONS",
                   "-fsanitize=signed-integer-overflow,shift,integer-divide-by-zero,bounds",
                   "-fsanitize-undefined-trap-on-error"]
# MINPACK's test drivers for double precision, each with its input.
MINPACK_TESTS = {"file15": "file21", "file16": "file21", "file17": "file22", "file18": "file22",
                 "file19": "file22", "file20": "file23"}


def test_eigen(build: Build) -> None:
    root = debian_source(build.setup, "eigen3")
    for test, part in EIGEN_TESTS.items():
        build.step(build.setup.gxx, *build.options, *EIGEN_HARDENING, "-w", f"-I{root}",
                   f"-DEIGEN_TEST_PART_{part}",
                   "-DEIGEN_TEST_MAX_SIZE=100", root / f"test/{test}.cpp", "-o", test)
        # Ten repeats, from a fixed seed.
        build.step(f"./{test}", "r10", "s1")


def minpack_output(build: Build) -> list[str]:
    root = debian_source(build.setup, "minpack")
    gfortran = [build.setup.gfortran, *build.options, "-fcheck=bounds", "-std=legacy", "-w"]
    build.step(*gfortran, "-c", *sorted(root.glob("*.f")))
    lines = []
    for driver, data in MINPACK_TESTS.items():
        build.step(*gfortran, *build.folder.glob("*.o"), "-xf77", root / "ex" / driver, "-o", driver)
        result = run([f"./{driver}"], build.folder, stdin=root / "ex" / data)
        if not result.ok:
            raise Failure(str(result))
        lines += result.output.splitlines()
    return lines


def test_minpack(build: Build) -> str:
    options = [option for option in build.options if not option.startswith("-fplugin")]
    stock = Build(build.setup, build.folder / "stock", options)
    stock.folder.mkdir()
    expected = minpack_output(stock)
    expect_same("the drivers' output", expected, minpack_output(build))
    return f"{len(expected)} lines of results"
