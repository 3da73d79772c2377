#!/bin/bash
# The manual's walk from a report to a baseline, and that the program it ends with still stops.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
# shellcheck source=testsuite/lib/manual.sh
. "$SRCDIR/testsuite/lib/manual.sh"
require python3

install_rvrp
check_page walkthrough.md

echo 'int day_of_year(int, unsigned char, _Bool); int main(void) { return day_of_year(MONTH, 1, 1) != 61; }' >main.c
gcc -DMONTH=3 main.c date.o -o march
check "a valid month is answered" run ./march
gcc -DMONTH=13 main.c date.o -o beyond
run ./beyond
check "another ends in a signal" test $? -gt 128
