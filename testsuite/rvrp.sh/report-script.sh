#!/bin/bash
# scripts/rvrp-report on a stored report, on damaged ones, and on odd source files.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
require python3
stored=$SRCDIR/testsuite/rvrp.sh/report/version-1.jsonl
report() { "$SRCDIR/scripts/rvrp-report" "$@"; }

summary='file                kind           kept  removed by rvrp  removed by GCC  narrowed
/project/caf\xe9.c  overflow          0                0               1         0
/project/codes.c    bounds            1                1               0         0
/project/codes.c    narrow-divide     0                0               0         1
total                                 1                1               1         1'
reads() { check_equal "$1" "$summary" "$(report - 2>warnings | sed '/^$/Q')"; }

reads "a stored version 1 report" <"$stored"
reads "repeated records" < <(cat "$stored" "$stored")
reads "CRLF and a byte-order mark" < <(printf '\xef\xbb\xbf' && sed 's/$/\r/' "$stored")
reads "UTF-16" < <(iconv -t UTF-16 "$stored")
reads "unknown fields" < <(sed 's/^{/{"later":[1],/' "$stored")
check "and no warning for them" test ! -s warnings
reads "damaged lines" < <(echo 'make: done' && cat "$stored" && echo '{"version":1,"record":"check"}' &&
    head -c 40 "$stored")
check_equal "and a warning for each" "1: not JSON
7: 'file' is missing or is not text
8: not JSON, or cut short" "$(sed 's/.*warning: -://; s/; line skipped//' warnings)"
reads "a record that was appended to a cut line" < <(head -c 40 "$stored" && cat "$stored")
check_output "the figure for rvrp says what it includes" 'includes checks that GCC alone removes' report "$stored"

sed 's/"version":1/"version":2/' "$stored" >newer
: >empty
check_output "an empty report" "^total +0 +0 +0$" report empty
check_error "a newer version" "newer:1: this is a version 2 report" report newer
check_error "another kind of file" "not a report of rvrp's" report "$SRCDIR/COPYING"
check_error "a missing report" "cannot read 'absent': No such file" report absent
check_error "an unwritable page" "cannot write 'no/page': No such file" report empty --html no/page
check_error "a page over the report" "empty' is a report" report empty --html ./empty
cp "$stored" other
check_error "SARIF over another report" "'other' is a report" report --sarif other empty
check_error "a count that is none" "'few' is not a whole number" report empty --top few
check_output "a missing source" "codes.c: the source file is not there" report "$stored" --html page
check "still has its reasons" grep -qF 'needs i &lt; 288; i is in [0, 511]' page

printf '\xef\xbb\xbfint t[4]; /* <script>&amp; */\r\n\f\r\nint f(int i) { /* caf\xe9 \xc3\xa9 */\treturn t[i]; }\r\n' >'<a>.c'
rvrp_gcc -fsanitize=bounds -fplugin-arg-rvrp-report=odd -S '<a>.c'
report odd --html page >/dev/null 2>warnings
check "an unchanged source gives no warning" test ! -s warnings
check "source text is escaped" grep -qF '"1">int t[4]; /* &lt;script&gt;&amp;amp; */<' page
check_not "so are names, and nothing is fetched" grep -Eq '<a>|src=|<link|url\(' page
check "the mark is on the check" grep -qF $'café é */\treturn t<mark class="kept">[</mark>i]' page
touch -d tomorrow '<a>.c'
check_output "a changed source" "has changed since the report" report odd --html page

ranked=$SRCDIR/testsuite/rvrp.sh/report/ranked.jsonl
check_equal "costs, hoisted checks and premises" "$(cat "${ranked%.jsonl}.txt")" "$(report "$ranked" --top 5)"
sed '/"line":[24],/s/"status".*/"status":"removed","by":"rvrp"}/' "$ranked" >fewer
check_output "the gain over another report" 'keeps 6 checks, and with rvrp 4: the real gain is 2, and 1 more hoisted' \
    report fewer --gain-over "$ranked"
check_output "which must be made without rvrp" 'fewer has checks that rvrp removed' report "$ranked" --gain-over fewer
