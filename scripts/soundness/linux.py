"""A tiny hardened Linux for x86-64, built with rvrp and booted under qemu to run its own tests."""
from __future__ import annotations

import hashlib
import platform
import re
from dataclasses import replace

from .programs import Build, Failure, Unsupported
from .sources import linux_source
from .tools import HERE, run

CONFIGURATION = HERE / "linux.config"
BOOT_SECONDS = 900
# A failed self-test panics, and both that and the end of KUnit's tests end qemu.
COMMAND_LINE = "console=ttyS0 panic=-1 cryptomgr.panic_on_fail=1 kunit.enable=1 kunit_shutdown=reboot"
COMPLAINTS = r"(?m)^.*(?:not ok \d|UBSAN:|buffer overflow|BUG:|Kernel panic|self-?tests? .*(?i:fail)).*$"


def settings(text: str) -> set[str]:
    return set(re.findall(r"(?m)^(?:CONFIG_\w+=.*|# CONFIG_\w+ is not set)$", text))


def make_kernel(build: Build) -> None:
    setup = build.setup
    make = ["make", "-s", f"-j{setup.jobs}", "-C", str(linux_source(setup)), f"O={build.folder}",
            f"CC={setup.gcc}"]
    build.step(*make, f"KCONFIG_ALLCONFIG={CONFIGURATION}", "allnoconfig")
    refused = settings(CONFIGURATION.read_text()) - settings((build.folder / ".config").read_text())
    if refused:
        raise Failure(f"the kernel's configuration lacks {', '.join(sorted(refused))}")
    # Kbuild compiles a file again when its command changes, and knows nothing of the plugin's file.
    stamp = f"-DRVRP_{hashlib.sha256(setup.plugin.read_bytes()).hexdigest()[:16]}"
    build.step(*make, f"KCFLAGS={' '.join([*build.options, stamp])}", "bzImage")


def test_linux(build: Build) -> str:
    if platform.machine() != "x86_64":
        raise Unsupported("it needs an x86-64 machine")
    build.setup.install("linux")
    kept = replace(build, folder=build.setup.work / "linux-build")
    kept.folder.mkdir(exist_ok=True)
    make_kernel(kept)
    boot = run(["qemu-system-x86_64", "-nodefaults", "-nic", "none", "-display", "none", "-serial", "stdio",
                "-no-reboot", "-m", "256", "-kernel", "arch/x86/boot/bzImage", "-append", COMMAND_LINE],
               kept.folder, BOOT_SECONDS)
    log = kept.folder / "boot.log"
    log.write_text(boot.output)
    complaints = re.findall(COMPLAINTS, boot.output)
    planned = re.search(r"(?m)^1\.\.(\d+)", boot.output)
    suites, cases = (len(re.findall(rf"(?m)^{indent}ok \d", boot.output)) for indent in ("", " +"))
    if complaints or not boot.ok or not planned or suites != int(planned[1]):
        raise Failure("\n".join([*complaints[:10], str(boot), f"all of it is in {log}"]))
    return f"{cases} KUnit tests in {suites} suites"
