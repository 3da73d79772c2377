# shellcheck shell=bash
# Helpers for testsuite/rvrp.sh/*.sh. Each check prints one result line.

pass() { echo "PASS: $*"; }
fail() { echo "FAIL: $*"; }
unsupported() { echo "UNSUPPORTED: $*"; }

# check NAME COMMAND...: the command succeeds.
check() {
    if "${@:2}"; then pass "$1"; else fail "$1"; fi
}

# check_not NAME COMMAND...: the command fails.
check_not() {
    if "${@:2}"; then fail "$1"; else pass "$1"; fi
}

# check_equal NAME EXPECTED ACTUAL
check_equal() {
    [[ $2 == "$3" ]] || printf 'expected: %s\nbut got:  %s\n' "$2" "$3"
    check "$1" test "$2" = "$3"
}

# ends_saying success|failure REGEX COMMAND...
ends_saying() {
    local output ending=success
    output=$("${@:3}" 2>&1) || ending=failure
    printf '%s\n' "$output" | sed 's/^/  | /'
    [[ $ending == "$1" ]] && grep -Eq -- "$2" <<<"$output"
}

# check_output NAME REGEX COMMAND...: the command succeeds and prints a line that matches.
check_output() { check "$1" ends_saying success "${@:2}"; }

# check_error NAME REGEX COMMAND...: the command fails and prints a line that matches.
check_error() { check "$1" ends_saying failure "${@:2}"; }

have() { command -v "$1" >/dev/null; }

# require PROGRAM...: ends the script as unsupported if one is missing.
require() {
    local program
    for program; do
        have "$program" || { unsupported "needs $program" && exit 0; }
    done
}

require_native() {
    [[ -z $RUN ]] || { unsupported "needs a native compiler" && exit 0; }
}

gcc_major() { "$GCC" -dumpversion | cut -d. -f1; }

# The compilers at -O2 with the plugin.
rvrp_gcc() { "$GCC" -O2 -fplugin="$PLUGIN" "$@"; }
rvrp_gxx() { "$GXX" -O2 -fplugin="$PLUGIN" "$@"; }
rvrp_gfortran() { "$GFORTRAN" -O2 -fplugin="$PLUGIN" "$@"; }

# run PROGRAM ARGUMENT...: runs a program built for the target.
run() {
    # shellcheck disable=SC2086 # RUN is a command with its arguments.
    $RUN "$@"
}
