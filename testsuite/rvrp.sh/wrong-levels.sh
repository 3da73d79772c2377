#!/bin/bash
# The programs that range analyses have miscompiled, at the levels that their source tests do not use.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"

runs() { rvrp_gcc -w -fchecking "$@" -o program && run ./program; }

for source in "$SRCDIR"/testsuite/rvrp.dg/wrong/*.c; do
    target=$(sed -n 's/.*dg-do run { target \([a-z0-9_]*\)-.*/\1/p' "$source")
    [[ $("$GCC" -dumpmachine) == "$target"* ]] || continue
    if ! "$GCC" -w -fsyntax-only "$source" 2>/dev/null; then
        unsupported "${source##*/}: the target lacks one of its types"
        continue
    fi
    read -ra options <<<"$(sed -n 's/.*dg-options "\([^"]*\)" }.*/\1/p' "$source")"
    for level in -O1 -O3 -Os; do
        check "${source##*/} $level" runs "$source" "${options[@]}" "$level"
    done
done
