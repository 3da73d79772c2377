#!/bin/bash
# The specs file loads the plugin and makes GCC's usual spelling of the dump switch work.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"

compile() {
    rm -f ./*.rvrp*
    "$GCC" -O2 -fno-tree-vrp -specs="$BUILD/rvrp.specs" -c "$SRCDIR/testsuite/rvrp.dg/harness/sample.c" "$@"
}

check_output "loads the plugin" "optimized: rvrp branch" compile -fopt-info-optimized
check_not "no dump unless asked for" compgen -G '*.rvrp*'

compile -fdump-tree-rvrp
check "-fdump-tree-rvrp lists the changes" grep -q '^change 1, line' ./*.rvrp*
check_not "-fdump-tree-rvrp has no details" grep -q 'exports' ./*.rvrp*
check "-fdump-tree-rvrp selects every pass" test "$(compgen -G '*.rvrp*' | wc -l)" -gt 1

compile -fdump-tree-rvrp-details
check "-fdump-tree-rvrp-details lists exports" grep -q 'exports' ./*.rvrp*
check "-fdump-tree-rvrp-details lists ranges" grep -qF '[0, 99]' ./*.rvrp*

check_output "passes on an argument for the plugin" "^rvrp [0-9]" compile -fplugin-arg-rvrp-help
check_output "works on an -flto link, with an argument" "optimized: rvrp" "$GCC" -O2 -flto -specs="$BUILD/rvrp.specs" \
    -fplugin-arg-rvrp-limit=1000 -fsanitize=bounds -fsanitize-undefined-trap-on-error -fopt-info-optimized \
    "$SRCDIR/examples/histogram.c"
