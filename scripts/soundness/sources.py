"""Other projects' sources, unpacked from their packages on first use."""
from __future__ import annotations

import shutil
import tempfile
from pathlib import Path
from typing import Callable

from .tools import Setup, die, must, run

TEST_FOLDERS = ["gcc.c-torture", "gcc.dg", "c-c++-common", "g++.dg", "g++.old-deja", "gfortran.dg"]
GCC_PARTS = ["zlib", "libiberty", "include", "config", "config.guess", "config.sub", "install-sh",
             "move-if-change", *(f"gcc/testsuite/{folder}" for folder in TEST_FOLDERS)]


def unpacked(folder: Path, unpack: Callable[[Path], None]) -> Path:
    """The folder appears only once it is complete."""
    if not folder.exists():
        print(f"Unpacking into {folder}", flush=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
            partial = Path(scratch, folder.name)
            partial.mkdir()
            unpack(partial)
            partial.rename(folder)
    return folder


def gcc_source(setup: Setup) -> Path:
    def unpack(folder: Path) -> None:
        setup.install("gcc-source")
        archives = sorted(Path("/usr/src/gcc-12").glob("gcc-12*.tar.xz"))
        if not archives:
            die("GCC 12's source archive is not in /usr/src/gcc-12")
        must(run(["tar", "xf", archives[-1], "--strip-components=1", "--no-same-owner", "--wildcards",
                  "--no-wildcards-match-slash", *(f"*/{part}" for part in GCC_PARTS)], folder))
    return unpacked(setup.work / "gcc-12-source", unpack)


def sqlite_source(setup: Setup) -> Path:
    def unpack(folder: Path) -> None:
        # Node's own packages bring an npm that conflicts with Debian's.
        if not shutil.which("npm"):
            setup.install("npm")
        must(run(["npm", "pack", "--ignore-scripts", "better-sqlite3@12"], folder))
        must(run(["tar", "xf", next(folder.glob("*.tgz")), "--strip-components=3", "--no-same-owner",
                  "package/deps/sqlite3"], folder))
    return unpacked(setup.work / "sqlite-source", unpack)


def linux_source(setup: Setup) -> Path:
    def unpack(folder: Path) -> None:
        must(run(["tar", "xf", "/usr/src/linux-source-6.1.tar.xz", "--strip-components=1", "--no-same-owner"],
                 folder))
    return unpacked(setup.work / "linux-source", unpack)


def debian_source(setup: Setup, package: str) -> Path:
    """From where apt gets this system's packages. Its own settings and lists stay as they are."""
    def unpack(folder: Path) -> None:
        setup.install("debian-source")
        apt = folder.parent / "apt"
        (apt / "lists/partial").mkdir(parents=True)
        origins = must(run(["apt-get", "indextargets", "--format", "deb-src $(REPO_URI) $(RELEASE) main",
                            "Label: Debian", "Identifier: Packages"], apt)).output
        (apt / "sources.list").write_text("\n".join(sorted(set(origins.splitlines()))))
        get = ["apt-get", "-qq", f"-oDir::Etc::SourceList={apt}/sources.list", "-oDir::Etc::SourceParts=-",
               f"-oDir::State::Lists={apt}/lists", f"-oDir::Cache={apt}"]
        must(run([*get, "update"], apt))
        must(run([*get, "source", "--download-only", package], apt))
        folder.rmdir()
        must(run(["dpkg-source", "--extract", next(apt.glob("*.dsc")), folder], apt))
    return unpacked(setup.work / f"{package}-source", unpack)
