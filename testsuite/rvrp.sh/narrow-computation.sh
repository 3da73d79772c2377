#!/bin/bash
# Narrowed computation under disable, limit, report and verify, and linked with code built without rvrp.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"

cat >library.c <<'END'
long long scale(long long value);
long long share(long long total, long long parts)
{
    if (total < -1000 || total > 1000 || parts < 1 || parts > 100)
        return 0;
    return scale(total / parts - 1);
}
END
cat >program.c <<'END'
long long share(long long total, long long parts);
long long scale(long long value) { return value * 4294967296; }
int main(void)
{
    long long sum = 0;
    for (long long total = -100; total < 0; total++)
        sum += share(total, 1);
    return sum != -5150 * 4294967296;
}
END

aggressive() { rvrp_gcc -fplugin-arg-rvrp-narrow=aggressive "$@"; }
rules() { aggressive -c library.c -fopt-info-optimized "$@" 2>&1 | grep -o 'narrow-[a-z]*' | sort -u | xargs; }

check_equal "both rules" "narrow-arithmetic narrow-divide" "$(rules)"
check_equal "disable narrow-divide" narrow-arithmetic "$(rules -fplugin-arg-rvrp-disable=narrow-divide)"
check_equal "disable narrow-arithmetic" narrow-divide "$(rules -fplugin-arg-rvrp-disable=narrow-arithmetic)"

aggressive -c library.c -fplugin-arg-rvrp-report=report.jsonl
check "the report has the division" grep -q 'narrow-divide.*"total / parts","from_bits":64,"to_bits":16' report.jsonl

aggressive -S library.c -fplugin-arg-rvrp-verify
check "verify tests the narrow division" grep -q 'claimed equal to (int16)total / (int16)parts' library.s

links() { "$GCC" library.o program.o -o linked && run ./linked; }

aggressive -c library.c && "$GCC" -O2 -c program.c
check "narrowed library, plain program" links
"$GCC" -O2 -c library.c && aggressive -c program.c
check "plain library, narrowed program" links

# A chain that is cut anywhere must still be whole.
for limit in 1 2 3 4 5 6 7 8; do
    aggressive -fchecking -fplugin-arg-rvrp-limit="$limit" -c library.c program.c
    check "limit=$limit" links
done

manual_block() { awk -v start="\`\`\`$1" '/^```/ { inside = $0 == start; next } inside' "$SRCDIR/docs/narrow-computation.md"; }

manual_block c >manual.c
check_equal "the manual's example" "$(manual_block text)" \
    "$(rvrp_gcc -c -fopt-info-optimized manual.c 2>&1 | grep -o 'optimized: rvrp narrow.*')"
