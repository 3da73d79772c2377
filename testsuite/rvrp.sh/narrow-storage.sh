#!/bin/bash
# The options that govern the narrowing of variables.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"

cat >tables.c <<'END'
static int small[30], large[1000];

__attribute__((noipa)) int put(int i, int n)
{
    if (n < 0 || n > 200)
        __builtin_unreachable();
    large[i] = n;
    small[i] = 1;
    return large[i + 1] + small[i + 1];
}

int main(int argc, char **argv)
{
    return put(argc, argc * 150);
}
END

narrowed() {
    rvrp_gcc -fopt-info-optimized "$@" -c tables.c 2>&1 | sed -n 's/.*narrow-storage: \([a-z]*\) .*/\1/p' | xargs
}

check_equal "by default" large "$(narrowed)"
check_equal "min-savings at the saving" "large small" "$(narrowed -fplugin-arg-rvrp-min-savings=90)"
check_equal "min-savings above it" large "$(narrowed -fplugin-arg-rvrp-min-savings=91)"
check_equal "narrow=off" "" "$(narrowed -fplugin-arg-rvrp-narrow=off)"
check_equal "disable" "" "$(narrowed -fplugin-arg-rvrp-disable=narrow-storage)"
check_equal "limit" large "$(narrowed -fplugin-arg-rvrp-limit=1)"
check_equal "verify" "" "$(narrowed -fplugin-arg-rvrp-verify)"
check_equal "-fsanitize=address" "" "$(narrowed -fsanitize=address)"
check_equal "-fno-toplevel-reorder" "" "$(narrowed -fno-toplevel-reorder)"

rvrp_gcc -fplugin-arg-rvrp-report=report.json -c tables.c
check "the report has the sizes" grep -q '"narrow-storage","subject":"large","from_bits":32000,"to_bits":8000' report.json

# With one argument the program breaks its own promise.
rvrp_gcc -fplugin-arg-rvrp-verify tables.c -o verified
check "verify passes a value that fits" run ./verified
check_error "verify stops a value that does not" "tables.c:7.*rvrp verify: .* is 300, claimed \[0, 255\]" run ./verified one
