# shellcheck shell=bash
# plant RULE: links RULE/rvrp.so, a plugin with the wrong rule of that name from faults.c.

plant() {
    local source objects=("$BUILD/adapter.o")
    for source in "$SRCDIR"/plugin/*/*.c; do
        source=${source#"$SRCDIR"/}
        objects+=("$BUILD/${source%.c}.o")
    done
    mkdir "$1"
    # The other wrong rules are left out as unused sections.
    cc -std=c11 -fPIC -fvisibility=hidden -ffunction-sections -I"$SRCDIR/plugin" \
        -c "$SRCDIR/testsuite/rvrp.dg/verify/aux/faults.c" &&
        c++ -shared -fno-lto -Wl,--gc-sections,--wrap="$1" faults.o "${objects[@]}" -o "$1/rvrp.so"
}
