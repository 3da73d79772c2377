#!/bin/bash
# The demo shows what it says it does.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
require_native

demo() { (cd "$SRCDIR" && scripts/lib/compare.sh "$GCC" "$PLUGIN") >output; }

check "the program prints the same and still traps" demo
cat output
read -r _ _ before after < <(grep '^run-time checks' output)
check "most checks are gone, but not all" test "$after" -gt 0 -a $((2 * after)) -lt "$before"
check "says why a check stays" grep -q 'bounds check stays: needs level < 256' output
