#!/bin/bash
# scripts/campaign passes the real plugin, finds and keeps a planted fault, and keeps undefined behaviour out.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
# shellcheck source=testsuite/lib/plant.sh
. "$SRCDIR/testsuite/lib/plant.sh"

require_native
require csmith valgrind python3
[[ -d /usr/include/csmith ]] || { unsupported "needs libcsmith-dev" && exit 0; }

campaign() { "$SRCDIR/scripts/campaign" --gcc "$GCC" --work found --jobs 1 --reduce 0 --count 3 "$@"; }

check_output "the real plugin passes" '^[1-3] passed, 0 failed' campaign --plugin "$PLUGIN"
check_equal "nothing is kept" "" "$(ls found)"
check_error "a missing plugin is named" 'there is no plugin at absent.so' campaign --plugin absent.so
check_error "a bad count is refused" "expected a whole number from 1 up, not 'many'" campaign --count many

check "a plugin with a wrong range builds" plant convert_forward
check_error "the fault is found" '^failed: seed [1-3]$' campaign --plugin convert_forward/rvrp.so
check_error "it is found in a program of parts too" '^ +but got part_[0-9]+ loops, given' \
    campaign --plugin convert_forward/rvrp.so --generator loops --seed 4 --count 1 --reduce 1 --work parts
check_equal "that is reduced to one part" 1 "$(grep -c '^void part_' parts/seed-4/program.c)"
findings=(found/seed-*)
cd "${findings[0]}" || exit
check "the program is kept" cmp original.c program.c
check "the kept test for cvise accepts it" ./interesting

# judge STATEMENT: a program that the planted fault breaks, and that ends with the statement.
judge() {
    cat >program.c <<END
#include "csmith.h"
volatile signed char one = 1;
int zero[1];
int main(void)
{
    int unset, *pointer = &unset;
    transparent_crc(one, "", 0);
    transparent_crc(one + one, "", 0);
    transparent_crc(one / 2 + one == 1, "", 0);
    $1;
    return 0;
}
END
    "$SRCDIR/scripts/soundness/interesting.sh" "$GCC" -O2 run -fplugin="${2-../../convert_forward/rvrp.so}" \
        -fplugin-arg-rvrp-verify
}

check "a valid program is interesting" judge ''
check_error "not with the real plugin" 'runs correctly' judge '' "$PLUGIN"
check_error "not with an overflow" 'undefined behaviour$' judge 'zero[0] = INT_MAX, zero[0] += one'
check_error "not with an index out of bounds" 'undefined behaviour$' judge 'one = zero[one]'
check_error "not with an uninitialized value" 'uninitialized' judge 'if (*pointer) one = 2'
check_error "not with an undeclared function" 'not valid C' judge 'getpid()'
