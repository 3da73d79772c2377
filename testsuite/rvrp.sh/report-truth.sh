#!/bin/bash
# The report against the object code: a line has a kept check exactly if a jump on it leads to a failure.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
require python3 objdump addr2line "$GXX"
[[ $("$GCC" -dumpmachine) == x86_64-* ]] || { unsupported "reads x86-64 code" && exit 0; }
inputs=$SRCDIR/testsuite/rvrp.sh/report
cp "$inputs"/{merged.cc,traps.c} .

# agrees COMPILER FILE OPTION...
agrees() {
    rm -f report
    "$@" -g -fno-ipa-icf -fno-reorder-blocks-and-partition -I"$SRCDIR/include" -fplugin-arg-rvrp-report=report -c -o code.o
    python3 "$inputs/records.py" report | sed -n "s/^$2:\([0-9]*\) [a-z-]* kept.*/\1/p" | sort -nu | xargs >kept
    check_equal "${*:2}" "$(python3 "$inputs/failing_lines.py" code.o "$2")" "$(cat kept)"
}
marked() { grep -n "$2" "$1" | cut -d: -f1 | xargs; }

for level in -O1 -O3 -O2; do
    agrees rvrp_gxx merged.cc -D_GLIBCXX_ASSERTIONS $level
done
check_equal "and those are the checks that can fail" "$(marked merged.cc stays)" "$(cat kept)"
agrees rvrp_gxx merged.cc -D_GLIBCXX_ASSERTIONS -fplugin-arg-rvrp-disable=all
check_equal "without rvrp its own are among them" "$(marked merged.cc 'stays\|rvrp only')" "$(cat kept)"

checks=-fsanitize=shift-exponent,integer-divide-by-zero,bounds,null
agrees rvrp_gcc traps.c $checks -fno-sanitize-recover=all
for option in -fplugin-arg-rvrp-disable=all -O1 -O2; do
    agrees rvrp_gcc traps.c $checks -fsanitize-undefined-trap-on-error $option
done
check_equal "and those are the traps that can be reached" "$(marked traps.c stays)" "$(cat kept)"
