#!/bin/bash
# A check that fails without the plugin fails with it, with the same message and the same status.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"

source=$SRCDIR/testsuite/rvrp.dg/checks/aux/failing.c
sanitize=-fsanitize=signed-integer-overflow,shift,integer-divide-by-zero,bounds,null,alignment,pointer-overflow
export UBSAN_OPTIONS=handle_segv=0:handle_sigfpe=0:symbolize=0
ulimit -c 0
mkdir without with

# What the case prints, without addresses and the memory around them, and how it ends.
outcome() {
    (cd "$1" && run ./program "$2"; echo "status $?") 2>&1 |
        grep -E '^(first|status|program:|\*\*\*)|runtime error' | sed -E 's/0x[0-9a-f]+/ADDRESS/g'
}

# compare MODE LEAST OPTION...: at least LEAST cases must fail in this mode.
compare() {
    local options=(-w -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2 "${@:3}" "$source") name expected failures=0
    if ! "$GCC" -O2 "${options[@]}" -o without/program; then
        unsupported "$1: the compiler has no library for it"
        return
    fi
    check "$1: compiles" rvrp_gcc -fchecking "${options[@]}" -o with/program
    for name in $(run without/program); do
        expected=$(outcome without "$name")
        # GCC drops some checks by itself; rvrp may keep those.
        [[ $expected == *"status 0" && $expected != *"runtime error"* ]] && continue
        ((++failures))
        check_equal "$1: $name" "$expected" "$(outcome with "$name")"
    done
    check "$1: the cases do fail" test "$failures" -ge "$2"
}

compare trapping 20 "$sanitize" -fsanitize-undefined-trap-on-error
compare "trapping at -O1" 20 -O1 "$sanitize" -fsanitize-undefined-trap-on-error
compare aborting 20 "$sanitize" -fno-sanitize-recover=all
compare recovering 20 "$sanitize"
compare -ftrapv 6 -ftrapv

cat >shift.c <<'END'
int table[32];
int look_up(unsigned x, unsigned n) { return n < 27 ? 0 : table[x >> n]; }
END
rvrp_gcc -flto -fsanitize=shift,bounds -c shift.c
check_output "a shift check that recovers counts in a link that does not name it" 'bounds check stays' \
    rvrp_gcc -flto -fsanitize=bounds -r -flinker-output=nolto-rel -fopt-info-missed shift.o -o linked.o

cat >sum.c <<'END'
__attribute__((noipa)) int is_small(int a, unsigned k)
{
    int sum = a + 2147483644;
    return (k & 255) * 3 % 3 > (k & 1) ? sum : a <= 3;
}
int main(void) { return !is_small(99, 1); }
END
rvrp_gcc -flto -fsanitize=signed-integer-overflow -fsanitize-undefined-trap-on-error -c sum.c
check "a link need not name the overflow sanitizer" rvrp_gcc -flto -fsanitize-undefined-trap-on-error sum.o -o sum
check_not "it trusts no overflow check that it lets go" run ./sum

cat >pure.c <<'END'
__attribute__((noinline)) static int low_byte(int a, int b) { return (a + b) & 255; }
volatile int most = 2147483647, one = 1;
int main(void) { return low_byte(most, one) > 300; }
END
rvrp_gcc -flto -fsanitize=signed-integer-overflow -c pure.c
if "$GCC" -O2 -flto pure.o -lubsan -o pure; then
    check "a link may name only the sanitizer's library" rvrp_gcc -flto pure.o -lubsan -o pure
    check_output "it keeps the check of a pure function" 'signed integer overflow' run ./pure
else
    unsupported "the compiler has no library for the sanitizer"
fi
