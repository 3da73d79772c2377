#!/bin/bash
# The page of rvrp-report, in Chromium.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
require python3 chromium chromedriver
stored=$SRCDIR/testsuite/rvrp.sh/report

# A check on every hundredth line, so that each step has to scroll.
for line in {1..800}; do echo "    code_of_line($line);"; done >ranked.c
sed -E "s|/project|$PWD|; s/\"line\":[0-9]/&00/" "$stored/ranked.jsonl" >ranked.jsonl
"$SRCDIR/scripts/rvrp-report" ranked.jsonl --html page.html >/dev/null
python3 "$stored/browse.py" "$PWD/page.html"
