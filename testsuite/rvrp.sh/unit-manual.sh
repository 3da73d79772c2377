#!/bin/bash
# The examples on the pages about ranges across functions and narrowing storage.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"

fenced() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{//!p}" "$SRCDIR/docs/$2.md"; }

for page in across-functions narrow-storage; do
    fenced c $page >$page.c
    rvrp_gcc -fplugin-arg-rvrp-dump -fopt-info-optimized -c $page.c 2>$page.out
    cat $page.c.*rvrp-unit >>$page.out
    while read -r line; do
        check "$page: $line" grep -qF "$line" $page.out
    done < <(fenced text $page)
done
check "across-functions: the comparison is folded" grep -q '> 800 becomes 0' across-functions.out
