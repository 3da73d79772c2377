#!/bin/bash
# verify catches a wrong range and a wrong relation, in plugins that are linked with one wrong rule each.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
# shellcheck source=testsuite/lib/plant.sh
. "$SRCDIR/testsuite/lib/plant.sh"

aux=$SRCDIR/testsuite/rvrp.dg/verify/aux
ulimit -c 0

# victim PLUGIN OPTION...
victim() { "$GCC" -O2 -fplugin="$1" "${@:2}" "$aux/victim.c" -o program && run ./program; }

verify=-fplugin-arg-rvrp-verify
check "the real plugin's claims hold" victim "$PLUGIN" "$verify"

check "a plugin with a wrong range builds" plant extreme_forward
check_error "verify reports the range" 'victim.c:[0-9]+:[0-9]+: rvrp verify: in least, .* is 9, claimed \[0, 8\]' \
    victim extreme_forward/rvrp.so "$verify"

check "a plugin with a wrong relation builds" plant rem_relate
check_not "the wrong relation miscompiles" victim rem_relate/rvrp.so
check "limit=0 hides it" victim rem_relate/rvrp.so -fplugin-arg-rvrp-limit=0
for level in -O1 -O2 -O3; do
    check_error "verify reports the relation at $level" 'rvrp verify: in is_last, .* is (-1|0xf+), claimed at least 0' \
        victim rem_relate/rvrp.so "$verify" "$level"
done

# aliased PLUGIN
aliased() { "$GCC" -O2 -fplugin="$1" "$verify" "$aux/aliased.c" -o program && run ./program; }

check "the real plugin's claims about memory hold" aliased "$PLUGIN"
check "a plugin that misses a store builds" plant location_is_exposed_to
check_error "verify reports the load" 'aliased.c:[0-9]+:[0-9]+: rvrp verify: in overshoots, .* is 3, claimed' \
    aliased location_is_exposed_to/rvrp.so
