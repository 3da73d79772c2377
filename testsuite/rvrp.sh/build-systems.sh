#!/bin/bash
# CFLAGS=-fplugin=rvrp in projects that know nothing of rvrp, and under ccache.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
# shellcheck source=testsuite/lib/install.sh
. "$SRCDIR/testsuite/lib/install.sh"
require_native

stage_install "$PWD/root"
staged_gcc "$PWD/root"
installed_plugin=$PWD/root$GCC_DIR/plugin/rvrp.so
export CC=$PWD/root/gcc CFLAGS="$HARDENING -fplugin=rvrp -fopt-info-optimized"

with_make() {
    echo 'histogram: histogram.o' >Makefile
    make
}

with_autoconf() {
    cat >configure.ac <<'END'
AC_INIT([histogram], [1])
AC_PROG_CC
AC_CHECK_FUNC([strtol], [], [AC_MSG_ERROR([a test that should pass has failed])])
AC_CHECK_SIZEOF([long])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
END
    printf 'CC = @CC@\nCFLAGS = @CFLAGS@\nhistogram: histogram.o\n' >Makefile.in
    autoconf && ./configure -q && env -u CC -u CFLAGS make
}

with_cmake() {
    printf 'cmake_minimum_required(VERSION 3.13)\nproject(histogram C)\nadd_executable(histogram histogram.c)\n' \
        >CMakeLists.txt
    cmake . && env -u CC -u CFLAGS cmake --build .
}

build_project() (
    mkdir "$1" && cd "$1" && cp "$SRCDIR/examples/histogram.c" . && "with_$1" && ./histogram
)

for system in make autoconf cmake; do
    if have $system; then
        check_output "$system" "$REMOVED" build_project $system
    else
        unsupported "needs $system"
    fi
done

require ccache
# DejaGnu turns ccache off.
unset CCACHE_DISABLE
export CCACHE_DIR=$PWD/cache

# Prints whether ccache compiled or remembered.
cached() {
    ccache --zero-stats >/dev/null
    # shellcheck disable=SC2086 # Several options.
    ccache "$CC" $HARDENING "$@" -c "$SRCDIR/examples/histogram.c" || return
    ccache --print-stats | awk '$1 ~ /^(direct|preprocessed)_cache_hit$/ { hits += $2 } END { print hits ? "hit" : "miss" }'
}

# Twice with one plugin, and once more after it has changed.
across_upgrade() {
    echo "$(cached "$@") $(cached "$@") $(echo >>"$installed_plugin" && cached "$@")"
}

check_equal "ccache notices a new plugin that is named by its path" "miss hit miss" \
    "$(across_upgrade -fplugin="$installed_plugin")"
check_equal "ccache notices a new -fplugin=rvrp with CCACHE_EXTRAFILES" "miss hit miss" \
    "$(CCACHE_EXTRAFILES=$("$CC" -print-file-name=plugin/rvrp.so) across_upgrade -fplugin=rvrp)"
check "the specs file changes with the plugin" grep -qF "$(cksum <"$PLUGIN")" "$BUILD/rvrp.specs"

# shellcheck disable=SC2086 # Several options.
"$CC" $HARDENING -fplugin=rvrp -fplugin-arg-rvrp-report=plain.jsonl -c "$SRCDIR/examples/histogram.c" -o plain.o
cached -fplugin=rvrp -fplugin-arg-rvrp-report=report.jsonl
check "ccache gives the same object" cmp plain.o histogram.o
check "ccache's run of the preprocessor adds nothing to the report" cmp plain.jsonl report.jsonl
rm report.jsonl
CCACHE_RECACHE=1 cached -fplugin=rvrp -fplugin-arg-rvrp-report=report.jsonl
check "CCACHE_RECACHE gives the report again" cmp plain.jsonl report.jsonl
