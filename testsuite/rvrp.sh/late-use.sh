#!/bin/bash
# A call or an access that appears after the unit has been analysed is an error, which names the way out.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
require g++

check "the plugin that adds them builds" g++ -shared -fPIC -fno-rtti -I"$("$GCC" -print-file-name=plugin)/include" \
    "$SRCDIR/testsuite/rvrp.sh/late-use/adder.cc" -o adder.so

cat >late.c <<'END'
int late_call(int);
void late_store(int);
static const int small[4] = {1, 2, 3, 4};
static int level;
volatile int big = 100, calls;

static __attribute__((noinline, noclone)) int is_large(int n) { calls++; return n > 15; }
__attribute__((noipa)) int seen(void) { level = big & 1; return is_large(small[big & 3]); }
__attribute__((noipa)) int is_high(void) { return level > 1; }
#ifdef CALL
__attribute__((noipa)) int unseen(void) { return late_call(big); }
#else
__attribute__((noipa)) int unseen(void) { late_store(big); return is_high(); }
#endif
int main(void) { return seen() || !unseen(); }
END

build() { rvrp_gcc -fplugin=./adder.so -fno-ipa-vrp -fno-ipa-bit-cp "$@" late.c -o late; }
runs() { build "$@" && run ./late; }

check_error "a late call" "'unseen' has gained a use of 'is_large'.*-disable=across-calls" build -DCALL
check "the option for a call" runs -DCALL -fplugin-arg-rvrp-disable=across-calls
check_error "a late store" "'unseen' has gained a use of 'level'.*-disable=through-memory,narrow-storage" build
check "the option for a store" runs -fplugin-arg-rvrp-disable=through-memory,narrow-storage
