#!/bin/bash
# The programs that range analyses have miscompiled, at the levels that their source tests do not use.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"

runs() { rvrp_gcc -w -fchecking "$@" -o program && run ./program; }

for source in "$SRCDIR"/testsuite/rvrp.dg/wrong/*.c; do
    if ! "$GCC" -w -fsyntax-only "$source" 2>/dev/null; then
        unsupported "${source##*/}: the target lacks one of its types"
        continue
    fi
    for level in -O1 -O3 -Os; do
        check "${source##*/} $level" runs "$level" "$source"
    done
done
