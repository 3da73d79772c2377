#!/bin/bash
# The plugin is clean under valgrind, and holds nothing that GCC's garbage collector may free.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"

tests=$SRCDIR/testsuite/rvrp.dg
everything=$SRCDIR/testsuite/rvrp.sh/memory/everything.c
options=(-I"$SRCDIR/include" -w -fplugin-arg-rvrp-{report=report,narrow=aggressive} -fopt-info-optimized-missed=remarks)
hardened=('-fsanitize=bounds,signed-integer-overflow' -fsanitize-undefined-trap-on-error)

# outputs COMPILER ARGUMENT...: prints the assembly, the notes, the remarks and the report.
outputs() {
    rm -f report remarks
    touch report remarks
    "$@" "${options[@]}" -S -o - 2>&1 && cat remarks report
}

collecting_changes_nothing() {
    outputs "$@" >expected && outputs "$@" --param ggc-min-expand=0 --param ggc-min-heapsize=0 >actual &&
        diff expected actual
}

outputs rvrp_gcc "${hardened[@]}" "$everything" >reached
for sign in 'rvrp: .* is in \[0, 7\]' '"removed"' '"kept"' 'rvrp narrow-storage' 'rvrp narrow-divide' 'rvrp switch'; do
    check "the input reaches $sign" grep -q "$sign" reached
done

check "collecting always, hardened" collecting_changes_nothing rvrp_gcc "${hardened[@]}" "$everything"
check "collecting always, verify" collecting_changes_nothing rvrp_gcc -fplugin-arg-rvrp-verify "$everything"
check "collecting always, storage" collecting_changes_nothing rvrp_gcc -g -gno-record-gcc-switches "$tests/storage/kinds.c"
have "$GXX" && check "collecting always, C++" collecting_changes_nothing rvrp_gxx "$tests/unit/classes.cc"

require valgrind
# GCC's sparse sets read uninitialized memory by design, so such a read counts only below a call in the plugin.
is_clean() {
    rvrp_gcc "${options[@]}" "$@" -S "$everything" \
        -wrapper valgrind,--log-file=valgrind.log,--error-limit=no,--num-callers=100,--fullpath-after= &&
        grep -q 'ERROR SUMMARY' valgrind.log &&
        ! grep -E '== (Invalid|Mismatched|Source and dest)|/plugin/[a-z]+/[a-z-]+\.c+:|rvrp\.so\)' valgrind.log
}
check "valgrind" is_clean "${hardened[@]}" -fplugin-arg-rvrp-dump=details
