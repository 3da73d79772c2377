#!/bin/bash
# What the plugin exports and needs, and what it says to a GCC that it was not built for.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"

symbols() { nm -DP "$@" | cut -d' ' -f1 | cut -d@ -f1 | sort; }

check_equal "exports only GCC's entry points and rvrp_*" $'plugin_init\nplugin_is_GPL_compatible' \
    "$(symbols --defined-only "$PLUGIN" | grep -v '^rvrp_')"

# These references are weak, so the loader would not complain of a missing one.
comm -12 <(symbols --undefined-only "$PLUGIN") <(sort "$BUILD/gcc.symbols") >needed
check "needs symbols of GCC's" grep -qx register_callback needed
for name in cc1 cc1plus f951 lto1; do
    program=$("$GCC" -print-prog-name=$name)
    [[ -f $program ]] || continue
    check_equal "$name has all that the plugin needs" "" "$(symbols --defined-only "$program" | comm -23 needed -)"
done

load_into() { "$1" -fplugin="$PLUGIN" -x c -S /dev/null -o /dev/null; }

version=$("$GCC" -dumpfullversion)
others=0
for other in gcc-{11,12,13,14} {aarch64-linux-gnu,arm-linux-gnueabihf}-gcc-"$(gcc_major)"; do
    have "$other" || continue
    if [[ $("$other" -dumpfullversion) != "$version" ]]; then
        difference="version is '$version', but this one's is '$("$other" -dumpfullversion)'"
    elif [[ $("$other" -dumpmachine) != "$("$GCC" -dumpmachine)" ]]; then
        difference="target is '--target=$("$GCC" -dumpmachine)', but this one's is '--target=$("$other" -dumpmachine)'"
    else
        continue
    fi
    check_error "tells $other what differs" "$difference; rebuild it with 'make GCC=" load_into "$other"
    others=$((others + 1))
done
((others)) || unsupported "there is no other GCC to load the plugin into"
