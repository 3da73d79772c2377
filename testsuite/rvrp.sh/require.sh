#!/bin/bash
# RVRP_REQUIRE.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
require python3 "$GXX"
strict=(-I"$SRCDIR/include" -Wall -Wextra -pedantic -Werror)

cat >stops.c <<'END'
#include <rvrp-prove.h>
static int unused_result(int n) { RVRP_REQUIRE(n < 3); return n; }
int main(int count, char **words)
{
    int evaluations = 0;
    RVRP_REQUIRE(++evaluations && words);
    unused_result(count);
    return evaluations - 1;
}
END
stops_only_if_false() { "$@" "${strict[@]}" stops.c -o stops && run ./stops one && ! run ./stops one two; } 2>&1
check "without the plugin, in C89" stops_only_if_false "$GCC" -std=c89
check "in C++98" stops_only_if_false "$GXX" -std=c++98 -O2 -xc++
for option in -O0 -O2 -flto -fplugin-arg-rvrp-{verify,disable=all}; do
    check "with the plugin and $option" stops_only_if_false rvrp_gcc "$option"
done

printf '#include <rvrp-prove.h>\n%s\n' 'inline int half(int n) { RVRP_REQUIRE(n % 2 == 0); return n / 2; }' >inline.c
check "in an inline function of C99" "$GCC" -std=c99 "${strict[@]}" -S inline.c
{ sed s/inline/constexpr/ inline.c && echo 'static_assert(half(N) == 2, "");'; } >constant.cc
check "in a constant expression" rvrp_gxx -std=c++14 "${strict[@]}" -DN=4 -S constant.cc
check_error "where a false one is an error" rvrp_require_failed_ rvrp_gxx -std=c++14 "${strict[@]}" -DN=5 -S constant.cc

cat >fates.c <<'END'
#include <rvrp-prove.h>
int table[64];
int exported(int n)
{
    RVRP_REQUIRE(n >= 0 && n < 64);
    RVRP_PROVE(n < 64);
    return table[n];
}
static __attribute__((noinline)) int vouched(unsigned n) { RVRP_REQUIRE(n < 64); return table[n]; }
static __attribute__((noinline)) int doubted(unsigned n) { RVRP_REQUIRE(n < 32); return table[n]; }
int caller(unsigned x) { return vouched(x % 60) ^ vouched(x % 7) ^ doubted(x % 60) ^ doubted(x % 7); }
END
for folder in -I -isystem; do
    rvrp_gcc $folder "$SRCDIR/include" -fsanitize=bounds -fplugin-arg-rvrp-report=report$folder -S fates.c
    check_equal "a kind of its own, a fact, and gone where callers prove it ($folder)" "fates.c:5 require kept
fates.c:7 bounds removed
fates.c:9 bounds removed
fates.c:9 require removed
fates.c:10 bounds removed
fates.c:10 require kept" "$(python3 "$SRCDIR/testsuite/rvrp.sh/report/records.py" report$folder | sed 's/ |.*//')"
done
check_output "the remark is at the macro's use" '^fates.c:5:.*require check stays: needs 0 <= n < 64' \
    rvrp_gcc "${strict[@]}" -fopt-info-missed -S fates.c
