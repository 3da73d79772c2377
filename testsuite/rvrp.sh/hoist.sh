#!/bin/bash
# When loops get a guard, what it leaves of a failure, how far functions grow, and the manual's examples.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
# shellcheck source=testsuite/lib/manual.sh
. "$SRCDIR/testsuite/lib/manual.sh"
# shellcheck source=testsuite/lib/plant.sh
. "$SRCDIR/testsuite/lib/plant.sh"
ulimit -c 0

cat >fill.c <<'END'
#include <stdlib.h>
#ifndef ROUNDS
#define ROUNDS count
#endif
__attribute__((noipa ATTRIBUTE)) void fill(int *cells, long length, long count, long from)
{
    for (long i = 0; i < ROUNDS; i++) {
        if (i + from >= length)
            abort();
        cells[i] = cells[i] * 3 + 1;
    }
}
int main(int argc, char **argv)
{
    static int cells[2000];
    for (int i = 0; i < 3000; i++)
        fill(cells, 1000, atoi(argv[1]), 0);
}
END

guards() { rvrp_gcc -DATTRIBUTE= -w -fopt-info-optimized "$@" 2>&1 | grep -c 'rvrp hoist:' || true; }
arg=-fplugin-arg-rvrp
for options in -O2 -O3 "-O1 $arg-hoist=aggressive" "-Os $arg-hoist=aggressive" "$arg-limit=1" "-g -fcompare-debug"; do
    read -ra words <<<"$options"
    check "a guard with $options" test "$(guards -c fill.c "${words[@]}")" -ge 1
done
for options in -O1 -Os "$arg-hoist=off" "$arg-disable=hoist" "$arg-disable=all" "$arg-limit=0" -DATTRIBUTE=,cold \
    '-DROUNDS=(count&3)'; do
    read -ra words <<<"$options"
    check_equal "none with $options" 0 "$(guards -c fill.c "${words[@]}")"
done
check_error "a bad mode is named" "hoist=often': expected 'off'" rvrp_gcc "$arg-hoist=often" -c fill.c

# profiled ROUNDS
profiled() {
    rm -f ./*.gcda
    "$GCC" -O2 -DATTRIBUTE= -fprofile-generate fill.c -o program && run ./program "$1" &&
        guards -fprofile-use fill.c -o program
}
check_equal "a profile of long runs gives a guard" 1 "$(profiled 1000)"
check_equal "a profile of short runs gives none" 0 "$(profiled 2)"

rvrp_gcc -DATTRIBUTE= "$arg-report=report.jsonl" -c fill.c
check "the report has the check as kept and hoisted" grep -Eq '"status":"kept".*"hoisted":true' report.jsonl

check "a plugin with a wrong guard builds" plant guard_build
wrongly_guarded() { "$GCC" -O2 -DATTRIBUTE= -fplugin=guard_build/rvrp.so "$@" fill.c -o program && run ./program 1001; }
check "the wrong guard loses the check" wrongly_guarded
check_error "verify reports it" 'fill.c:8:[0-9]+: rvrp verify: in fill' wrongly_guarded "$arg-verify"

cat >arms.c <<'END'
#include <stdlib.h>
__attribute__((noipa)) int total(const int *cells, const long *odd, const long *even, long count)
{
    int sum = 0;
    for (long i = 0; i < count; i++)
        if (cells[i]) {
            if (i >= *odd)
                abort();
            sum += cells[i];
        } else if (i >= *even) {
            abort();
        }
    return sum;
}
int main(int argc, char **argv)
{
    static int cells[100];
    long limit[] = {50, 100, 50};
    for (int i = 0; i < 100; i++)
        cells[i] = i & 1;
    return total(cells, &limit[argc - 1], &limit[argc], 100) != 50;
}
END
# lost_failures PLUGIN: of the two, one in each arm.
lost_failures() {
    "$GCC" -O2 -fchecking "-fplugin=$1" "$arg-hoist=aggressive" arms.c -o program &&
        { run ./program && echo lost; run ./program even && echo lost; } 2>/dev/null | wc -l
}
check_equal "a guard that waits for two arms keeps both failures" 0 "$(lost_failures "$PLUGIN")"
check_equal "and it is reached, as a wrong one shows" 1 "$(lost_failures guard_build/rvrp.so)"

export UBSAN_OPTIONS=handle_sigfpe=0:symbolize=0
mkdir without with
outcome() { (cd "$1" && run ./program "$2"; echo "status $?") 2>&1 | grep -E '^(first|status|program:)|runtime error'; }
for mode in -fsanitize-undefined-trap-on-error -fno-sanitize-recover=all -fsanitize-recover=all; do
    options=(-w "-fsanitize=signed-integer-overflow,shift,integer-divide-by-zero,bounds" "$mode"
        "$SRCDIR/testsuite/rvrp.dg/hoist/aux/failing.c")
    "$GCC" -O2 "${options[@]}" -o without/program || { unsupported "$mode: no library" && continue; }
    check_equal "$mode: each loop has a guard" 5 "$(guards -fchecking "${options[@]}" -o with/program)"
    for loop in 0 1 2 3 4; do
        expected=$(outcome without $loop)
        check "$mode: loop $loop fails" grep -Eq 'runtime error|status [1-9]' <<<"$expected"
        check_equal "$mode: loop $loop fails as it did" "$expected" "$(outcome with $loop)"
    done
done

# nest DEPTH, and flat CHECKS LOOPS
nest() {
    echo 'void f(int *a, long size, long n) {'
    for ((i = 0; i < $1; i++)); do
        echo "for (long i$i = 0; i$i < n; i$i++) { if (i$i + $i >= size) __builtin_abort(); a[i$i + $i]++;"
    done
    for ((i = 0; i <= $1; i++)); do echo '}'; done
}
flat() {
    echo 'void f(int *a, const long *size, long n) {'
    for ((loop = 0; loop < $2; loop++)); do
        echo 'for (long i = 0; i < n; i++) {'
        for ((i = 0; i < $1; i++)); do echo "if (i >= size[$((loop + i))]) __builtin_abort(); a[i] += $i * a[i + 1];"; done
        echo '}'
    done
    echo '}'
}
# The lines of code after hoisting, in hundredths of those before it.
growth() {
    rm -f ./*.rvrp*
    rvrp_gcc "$arg-hoist=aggressive" "$arg-dump" -fchecking -S "$1" &&
        echo $((100 * $(grep -c ' = ' ./*.rvrp-hoist) / $(grep -c ' = ' ./*.rvrp2)))
}
nest 40 >deep.c
flat 1000 1 >long.c
flat 4 100 >many.c
check "a deep nest grows by less than its size" test "$(growth deep.c)" -lt 200
check_equal "and has one copy" 1 "$(grep -c '^change.*hoist:' ./*.rvrp-hoist)"
check "a loop with a thousand checks does not grow" test "$(growth long.c)" -le 100
check "and says why" grep -q 'too large to copy' ./*.rvrp-hoist
many=$(growth many.c)
check "a function of many loops grows, within bounds" test "$many" -gt 150 -a "$many" -lt 400

install_rvrp
check_page hoisting.md
