#!/bin/bash
# Each kind of expectation fails when it is not met.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"

mkdir -p root/testsuite/{rvrp.dg/t,rvrp.sh}
cp -r "$SRCDIR"/testsuite/{lib,config,run} root/testsuite
cp "$SRCDIR/testsuite/rvrp.dg/dg.exp" root/testsuite/rvrp.dg
cp "$SRCDIR/testsuite/rvrp.sh/sh.exp" root/testsuite/rvrp.sh

cat >root/testsuite/rvrp.dg/t/wrong.c <<'END'
/* { dg-do run } { dg-options "-fno-tree-vrp -fno-tree-dominator-opts" } */
void dead(void);
void live(void);
int main(int argc, char **argv)
{
    if (argc > 5) /* { dg-change "branch" } { dg-kept "check" } */
        dead();
    if (argc > 0 && argc < 0)
        live();
    for (int i = 0; i < argc; i++)
        if (i < 0) /* { dg-no-change } */
            return 2;
    return 1; /* { dg-warning "no such thing" } */
}
#warning unexpected
/* { dg-final { scan-rvrp "no such thing" } } */
/* { dg-final { scan-optimized-not "dead" } } */
/* { dg-final { scan-assembler-times "dead" 7 } } */
/* { dg-final { scan-assembler "other target" { target { ! { lp64 || ilp32 } } } } } */
END
echo '/* { dg-misspelt } */' >root/testsuite/rvrp.dg/t/misspelt.c
printf '/* { dg-do run } { dg-shouldfail } */\nint main(void) { return 0; }\n' >root/testsuite/rvrp.dg/t/succeeds.c
echo 'true' >root/testsuite/rvrp.sh/silent.sh
echo 'echo PASS: first; exit 3' >root/testsuite/rvrp.sh/crash.sh

run_suite() { SRCDIR=$PWD/root BUILD=$PWD/build TESTS=$1 SKIP='' JOBS=1 root/testsuite/run; }

check_error "the exit status and the closing line count failures" '^[0-9]+ passed, 1[0-9] failed' run_suite ''
for failure in 'line 6: optimized remark' 'line 6: missed remark' 'line 11: no optimized remark' \
    'every dead () is gone (not so on line 7)' 'line 9: live () stays' 'warnings, line 13' 'excess errors' \
    'wrong.c execution test under verify' 'succeeds.c execution test' scan-rvrp scan-optimized-not \
    scan-assembler-times dg-misspelt 'silent.sh: no result' 'crash.sh: exit status 3'; do
    check "notices $failure" grep -qF "$failure" <(grep -E '^(FAIL|ERROR|UNRESOLVED)' build/results/rvrp.sum)
done
check_not "skips a scan for another target" grep -q 'other target' build/results/rvrp.sum
check_error "selecting nothing is an error" 'no test was selected' run_suite no-such-test
