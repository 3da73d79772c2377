#!/bin/bash
# The Makefile names what is missing, and rebuilds what a change of compiler or flags affects.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"

# A compiler that only notes what it was asked to make, and a GCC whose plugin folder is ./plugin.
cat >compiler <<END
#!/bin/bash
[[ \$1 == -dumpmachine ]] && exec echo x86_64-linux-gnu
[[ \$1 == --version ]] || { touch "\${@: -1}" && basename "\${@: -1}" >>"$PWD/made"; }
END
cat >other-gcc <<END
#!/bin/sh
case \$1 in
-print-file-name=plugin) echo "$PWD/plugin" ;;
-dumpversion) echo 13 ;;
-dumpmachine) echo "\${MACHINE:-x86_64-linux-gnu}" ;;
esac
END
chmod +x compiler other-gcc

build() { make -s -C "$SRCDIR" BUILD="$PWD/build" GCC="$GCC" CC="$PWD/compiler" CXX="$PWD/compiler" "$@"; }

check_error "names the plugin headers" 'install the package gcc-13-plugin-dev$' build GCC="$PWD/other-gcc"
MACHINE=aarch64-linux-gnu check_error "names a cross compiler's plugin headers" \
    'install the package gcc-13-plugin-dev-aarch64-linux-gnu$' build GCC="$PWD/other-gcc"
check_error "names a missing GCC" 'install the package gcc-99$' build GCC=gcc-99
check_error "names a missing C++ compiler" 'install the package g\+\+$' build CXX=no-such-compiler

# Which of one C and one C++ object make builds.
rebuilt() {
    : >made
    # Older than anything that make writes next, on any file system's clock.
    [[ ! -d build ]] || find build -type f -exec touch -d "@$(($(date +%s) - 1))" {} +
    build "$PWD/build/plugin/base/arena.o" "$PWD/build/plugin/gcc/host.o" "$@" && xargs <made
}

check_equal "builds" "arena.o host.o" "$(rebuilt)"
check_equal "then has nothing to do" "" "$(rebuilt)"
check_equal "new CFLAGS rebuild the engine" "arena.o" "$(rebuilt CFLAGS="-DQUOTED='1'")"
check_equal "and so do the old ones" "arena.o" "$(rebuilt)"
mkdir -p plugin/include
touch plugin/include/{gcc-plugin.h,plugin-version.h}
check_equal "another GCC rebuilds the adapter" "host.o" "$(rebuilt GCC="$PWD/other-gcc")"
echo upgraded >plugin/include/plugin-version.h
check_equal "and so does an upgrade of that GCC" "host.o" "$(rebuilt GCC="$PWD/other-gcc")"
