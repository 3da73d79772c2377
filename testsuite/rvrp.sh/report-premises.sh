#!/bin/bash
# The report's `goes_if`: each is the expected one, and written into the source it removes its check.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
require python3 "$GXX"
inputs=$SRCDIR/testsuite/rvrp.sh/report
common=(-O2 -fplugin="$PLUGIN" -I"$SRCDIR/include" -fno-ipa-icf -Werror=sign-compare)

# as_commented FILE COMMAND...
as_commented() {
    grep -n '/[*/] if ' "$inputs/$1" | sed -E 's|:.*/[*/] if |: |; s| \*/$||' >expected
    check "$1: every premise is right and removes its check" \
        diff expected <(python3 "$inputs/premises.py" "$inputs/$1" "${@:2}" "${common[@]}")
    check "$1: seeking them changes no code" cmp <("${@:2}" "${common[@]}" -S "$inputs/$1" -o -) \
        <("${@:2}" "${common[@]}" -fplugin-arg-rvrp-report=unused -S "$inputs/$1" -o -)
}

[[ $("$GCC" -dM -E - </dev/null) == *__LP64__* ]] || { unsupported "the premises are for 64 bits" && exit 0; }
as_commented premises.c "$GCC" -fsanitize=bounds,shift,integer-divide-by-zero -fno-sanitize-recover=all
as_commented premises.cc "$GXX" -std=c++17 -D_GLIBCXX_ASSERTIONS

cat >overflow.c <<'END'
int add(int a, int b) { return a + b; }
int square(int a) { return a * a; }
long product(long a, long b) { return a * b; }
int total(const unsigned char *p, int n) { int s = 0; for (int i = 0; i < n; i++) s += p[i]; return s; }
int any(const int *p, int n) { int s = 0; for (int i = 0; i < n; i++) s += p[i]; return s; }
END
python3 "$inputs/premises.py" overflow.c "$GCC" -fsanitize=signed-integer-overflow -fno-sanitize-recover=all \
    "${common[@]}" >found
check_not "overflow: every premise removes its check" grep STAYS found
check_output "a sum" '^1: .*\(long long\). \+ . <= 2147483647$' cat found
check_output "a square" '^2: a >= -46340 && a <= 46340$' cat found
check_output "a product shares the room" '^3: a >= -3037000[0-9]{3} .* b <=? 3037000[0-9]{3}$' cat found
check_output "a sum of bytes" '^4: n <=? 842150[45]$' cat found
check_output "a loop that hardly runs is no premise" '^5: none$' cat found
