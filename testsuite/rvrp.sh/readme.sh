#!/bin/bash
# The README's example, and that the options page lists what `help` does.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
# shellcheck source=testsuite/lib/manual.sh
. "$SRCDIR/testsuite/lib/manual.sh"

rvrp_gcc -fplugin-arg-rvrp-help -fsyntax-only -xc /dev/null 2>&1 | sed -n 's/^  \([a-z-]*\).*/\1/p' >names
check "help lists names" grep -qx store-range names
while read -r name; do
    grep -q "\`${name}[\`=[]" "$SRCDIR/docs/options.md" || echo "$name"
done <names >undocumented
check_equal "the options page has each of them" "" "$(cat undocumented)"

install_rvrp
check_page ../README.md
