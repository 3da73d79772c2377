#!/bin/bash
# disable, limit, budget, help, and what bad arguments are told.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"

source=$SRCDIR/testsuite/rvrp.dg/driver/aux/rules.c
alone=(-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps)
arg=-fplugin-arg-rvrp

compile() { rvrp_gcc "${alone[@]}" -S "$source" -o with.s "$@"; }

# The rules that made a change, sorted.
rules() {
    compile -fopt-info-optimized "$arg-disable=store-range" "$arg-narrow=off" "$@" 2>&1 |
        sed -nE 's/.*optimized: +rvrp ([a-z-]+):.*/\1/p' | sort | xargs
}

check_equal "all rules apply" "branch divide mask" "$(rules)"
check_equal "disable takes a rule" "divide mask" "$(rules "$arg-disable=branch")"
check_equal "disable takes a list" "divide" "$(rules "$arg-disable=mask,branch")"
for level in -O1 -Os -O3; do
    check "rules apply at $level" grep -q divide <<<"$(rules "$level")"
done
check_equal "nothing happens at -O0" "" "$(rules -O0)"

for count in 1 2 3; do
    check_equal "limit=$count" "$count" "$(rules "$arg-limit=$count" | wc -w)"
done
"$GCC" -O2 "${alone[@]}" -S "$source" -o without.s
for option in limit=0 disable=all; do
    compile "$arg-$option"
    check "$option gives GCC's own code" cmp with.s without.s
done
compile
check_not "the rules change the code" cmp -s with.s without.s
mv with.s plain.s
compile "$arg-dump=details" -fopt-info-all=remarks
check "dumps and remarks do not change the code" cmp with.s plain.s
check "debug statements do not change the code" compile -g -fcompare-debug

check_equal "without solver steps no relation is proved" "mask" "$(rules "$arg-budget=solver:0" "$arg-disable=branch")"
check_equal "without rounds no loop is solved" "branch divide" "$(rules "$arg-budget=rounds:0")"
check_output "a budget that runs out says so" "budget 'rounds' of 1 reached .* in mask" \
    compile "$arg-budget=depth:9,rounds:1" -fopt-info-missed

help=$(compile "$arg-help" 2>&1)
for word in dump verify disable limit narrow min-savings report budget help branch store-range depth rounds solver; do
    check "help lists $word" grep -Eq "^ +$word\b" <<<"$help"
done
check_output "--help has the plugin's text" "disable=NAME" compile -v --help
check_output "-v has the plugin's version" "rvrp: [0-9]+\.[0-9]+" compile -v

refuses() { check_error "$1 is refused" "error: .*$arg-$1'.*$2" compile "$arg-$1"; }
refuses verfy "help"
refuses verify=yes "no value"
refuses dump=everything "details"
refuses disable "names among"
refuses disable=branch,brnach "'brnach' is none"
refuses disable=branch, "'' is none"
refuses limit "a number"
refuses limit=-1 "a number"
refuses limit=3x "a number"
refuses limit=99999999999999999999999 "a number"
refuses narrow=always "aggressive"
refuses min-savings=many "a number"
refuses report "file name"
refuses budget=solver "NAME:STEPS"
refuses budget=time:5 "NAME:STEPS"
refuses budget=depth:999999 "up to"
