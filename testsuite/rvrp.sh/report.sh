#!/bin/bash
# What report=FILE records, and how it writes.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
# shellcheck source=testsuite/lib/manual.sh
. "$SRCDIR/testsuite/lib/manual.sh"
require python3

records() { python3 "$SRCDIR/testsuite/rvrp.sh/report/records.py" "$1"; }
to=-fplugin-arg-rvrp-report
traps=(-fsanitize=bounds -fsanitize-undefined-trap-on-error)

cat >two.c <<'END'
int table[288];
int stays(unsigned x) { unsigned i = x & 511; return table[i]; }
int goes(unsigned char i) { return table[i % 200 + 88]; }
END
both='two.c:2 bounds kept | i < 288 | i is in [0, 511]
two.c:3 bounds removed'
rvrp_gcc "${traps[@]}" $to=plain -S two.c
check_equal "one check stays and one goes" "$both" "$(records plain)"
check "a report changes no code" cmp two.s <(rvrp_gcc "${traps[@]}" -S two.c -o -)
for option in disable=all verify; do
    rvrp_gcc "${traps[@]}" $to=$option -fplugin-arg-rvrp-$option -S two.c
    check_equal "under $option both stay" 2 "$(records $option | grep -c kept)"
done

cat >shift.c <<'END'
unsigned stays(unsigned x, unsigned n) { n %= 40; return x << n; }
unsigned goes(unsigned x, unsigned n) { n &= 31; return x << n; }
END
rvrp_gcc -fsanitize=shift -fsanitize-undefined-trap-on-error $to=shifts -S shift.c
check_equal "branches to a trap" $'shift.c:1 trap kept | n < 32 | n is in [0, 39]\nshift.c:2 trap removed' \
    "$(records shifts)"

cat >split.c <<'END'
#include <assert.h>
int table[16];
int get(unsigned i) { assert(i < 16); return table[i]; }
int first(unsigned i) { return get(i & 31) + 1; }
int second(unsigned i) { return get(i & 15) + 2; }
END
rvrp_gcc $to=split -S split.c
check_output "an assertion whose failure is split off" '^split.c:3 assert kept \| i < 16 \|' records split
rvrp_gcc -fno-toplevel-reorder $to=reversed -S split.c
check_output "and compiled after its callers" '^split.c:3 assert kept' records reversed

cat >copies.c <<'END'
int table[16], next(void);
static inline int get(unsigned i) { return table[i]; }
int bounded(unsigned i) { return get(i) + 1; }
int unbounded(void) { return get(next()); }
END
rvrp_gcc "${traps[@]}" $to=copies -S copies.c
check_output "a premise for one caller of two" 'bounded: RVRP_REQUIRE \(i < 16\) removes 1 check \(1 of them only here' \
    "$SRCDIR/scripts/rvrp-report" copies

echo 'int stays(unsigned), goes(unsigned char); int main(int n, char **v) { return stays(n) + goes(n); }' >main.c
rvrp_gcc "${traps[@]}" -flto -fno-inline $to=lto -c two.c main.c
check_not "before the link nothing is known to stay" grep -q kept lto
says() { "$SRCDIR/scripts/rvrp-report" "$1" | tr '\n' ' '; }
check_output "and the summary says why, with no count" '^It is not known which checks stay in main.c, two.c: .*link[^0]*$' \
    says lto
cp lto unpartitioned
rvrp_gcc "${traps[@]}" -flto -flto-partition=none -fno-inline $to=unpartitioned two.o main.o
check_output "until the link reports" '^file .* total +1 ' says unpartitioned
rvrp_gcc "${traps[@]}" -flto=2 -flto-partition=max -fno-inline $to=lto two.o main.o
check_equal "records from the processes of -flto" "$both" "$(records lto | uniq)"
check_output "of which one says what it linked" '^file .* total +1 ' says lto

for level in -O0 -Og; do
    rvrp_gcc "${traps[@]}" $level $to=report$level -S two.c
    check_output "at $level the summary says why it has no count" '^It is not known .* in two.c: .*not optimized.*more. $' \
        says report$level
    check_output "and so does verify" "note: rvrp: 'verify' tests nothing" \
        rvrp_gcc $level -Werror -fplugin-arg-rvrp-verify -S two.c
done
sed '3s/^/__attribute__((optimize(0))) /' two.c >mixed.c
rvrp_gcc "${traps[@]}" $to=mixed -S mixed.c
check_output "one function that is not optimized" '^It is not known .* in goes of mixed.c: .* total +1 ' says mixed

head -c 50 plain >cut-off
rvrp_gcc "${traps[@]}" $to=cut-off -S two.c
check "a line that was cut off swallows no record" cmp plain <(tail -n +2 cut-off)

cat >costs.c <<'END'
int table[288];
__attribute__((noipa)) int once(int i) { return table[i]; }
__attribute__((noipa)) void often(int *at, int n) { while (n--) table[at[n]]++; }
int main(void) { int at[2] = {0}; often(at, 2); for (int i = 0; i < 200; i++) once(i); }
END
rvrp_gcc "${traps[@]}" $to=estimated -S costs.c
check_output "a check in a loop is the costlier" 'in often \([0-9.]+ per call.* in once \(1 per call' says estimated
"$GCC" -O2 "${traps[@]}" -fprofile-generate costs.c -o costs && run ./costs
rvrp_gcc "${traps[@]}" -fprofile-use -fno-unroll-loops $to=profiled costs.c -o costs
check_output "unless the profile knows better" 'in once \(200 in the profile.* in often \(2 in the profile' says profiled

cat >hoisted.c <<'END'
int table[288];
void fill(int n) { for (int i = 0; i < n; i++) table[i] ^= i; }
int once(int i) { return table[i]; }
END
rvrp_gcc "${traps[@]}" -fplugin-arg-rvrp-hoist=aggressive $to=hoisted -S hoisted.c
check_output "a hoisted check is counted, comes last, and has its premise" \
    'of them hoisted.* total +2 +1 .* in once \(1 per call.* in fill \(hoisted\).*fill: RVRP_REQUIRE \(n <= 288\)' says hoisted

for i in {1..150}; do echo "int f$i(unsigned i) { return table[i]; }"; done >many.h
for job in {1..8}; do
    printf 'int table[9];\n#line 1 "%s"\n' "job$job.c" | cat - many.h >"job$job.c"
    rvrp_gcc "${traps[@]}" -fno-ipa-icf $to=shared -S "job$job.c" &
done
wait
check_equal "parallel compilations lose and mix nothing" 1200 "$(records shared | sort -u | grep -c 'kept | i < 9')"

odd=$'we"ird\\ \t\xe9\xc3\xa9<&.c'
echo 'int t[4]; int f(unsigned größe) { return t[größe]; }' >"$odd"
rvrp_gcc "${traps[@]}" $to=odd -S "$odd" -o odd.s
check_equal "odd bytes survive" "$odd:1 bounds kept | größe < 4 " "$(records odd | cut -d'|' -f1,2)"

rvrp_gcc "${traps[@]}" $to=mode=fast -S two.c
check_equal "an equals sign in the report's name" "$both" "$(records mode=fast)"

check_error "a missing folder" "cannot write the report 'no/where': No such file" rvrp_gcc $to=no/where -S two.c
check_error "a folder" "cannot write the report '.': Is a directory" rvrp_gcc $to=. -S two.c
cp shared before
limited() { (trap '' XFSZ && ulimit -f $(($(wc -c <shared) / 1024 + 2)) && "$@"); }
check_error "a full disk" "cannot write the report 'shared'" limited rvrp_gcc "${traps[@]}" $to=shared -S job1.c
check "leaves no half record" cmp before shared

install_rvrp
check_page report.md
