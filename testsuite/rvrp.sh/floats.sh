#!/bin/bash
# The page about floats, their dumps, and that verify catches a wrong rule for them.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
# shellcheck source=testsuite/lib/manual.sh
. "$SRCDIR/testsuite/lib/manual.sh"
# shellcheck source=testsuite/lib/plant.sh
. "$SRCDIR/testsuite/lib/plant.sh"
GCC=$(command -v "$GCC")
ulimit -c 0

cat >scaled.c <<'END'
volatile float given = -1, kept;

int main(void)
{
    float x = given;
    if (x >= -1 && x <= 0)
        kept = x * 2.5f;
    return 0;
}
END
rvrp_gcc -fplugin-arg-rvrp-dump=details -S scaled.c
check "a dump has the ranges of floats" grep -qE 'defines: _[0-9]+ \[-2.5, 0\]' scaled.c.*rvrp2

verified() { "$GCC" -O2 -fplugin="$1" -fplugin-arg-rvrp-verify scaled.c -o scaled && run ./scaled; }
check "the real plugin's claims hold" verified "$PLUGIN"
check "a plugin with a wrong product builds" plant mul_image
check_error "verify reports the float" 'rvrp verify: in main, .* is -2.5, claimed \[-2.4999998, ' \
    verified mul_image/rvrp.so

install_rvrp
check_page floats.md
