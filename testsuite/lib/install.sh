# shellcheck shell=bash
# For tests of an installed rvrp. Nothing is written outside the scratch folder.

GCC_DIR=$(dirname "$("$GCC" -print-file-name=plugin)")

# stage_install FOLDER [MAKE_ARGUMENT...]: installs the plugin under test there, without rebuilding it.
stage_install() {
    make -s -C "$SRCDIR" --old-file=all GCC="$GCC" BUILD="$BUILD" DESTDIR="$1" "${@:2}" install
}

# staged_gcc FOLDER: writes FOLDER/gcc, a compiler that searches FOLDER as if it were the root.
staged_gcc() {
    printf '#!/bin/sh\nexec "%s" -B"%s/" "$@"\n' "$GCC" "$1$GCC_DIR" >"$1/gcc"
    chmod +x "$1/gcc"
}

HARDENING='-O2 -fsanitize=bounds,signed-integer-overflow -fsanitize-undefined-trap-on-error'
REMOVED='optimized: rvrp .*bounds check removed'

# try_example COMPILER OPTION...: builds the example with remarks on, and runs it.
try_example() {
    # shellcheck disable=SC2086 # Several options.
    "$@" $HARDENING -fopt-info-optimized "$SRCDIR/examples/histogram.c" -o example 2>remarks &&
        grep -m 1 "$REMOVED" remarks && run ./example | grep -x 'checksum 2b1525a0'
}
