#!/bin/bash
# What gdb shows of a narrowed variable: no value, or for a constant the right one.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
require gdb
require_native

cat >program.c <<'END'
static long counts[100] = {7, 7, 7, 7};
static const long limits[40] = {11, 22, 33, 44};

__attribute__((noipa)) void stop(void) {}

__attribute__((noipa)) long step(int i)
{
    static long calls[100];
    long *place = counts + i;
    *place = limits[i];
    calls[i] = 1;
    long unused = counts[i - 1];
    stop();
    return counts[i] + calls[i];
}

int main(int argc, char **argv)
{
    return step(argc + 1) != 34;
}
END

debug() {
    gdb -nx -batch -iex 'set debuginfod enabled off' -ex 'break stop' -ex run -ex up \
        -ex 'print counts[2]' -ex 'print calls[2]' -ex 'print limits[2]' -ex 'print *place' -ex 'print unused' \
        "./$1" 2>&1 | sed -n '/^#1/,$p' | tail -n 5 | sed 's/^\$[0-9]* = //'
}

# Each line of the second text is that of the first, or says that there is no value.
never_misleads() {
    local truth shown lines=0
    while IFS=$'\t' read -r truth shown; do
        echo "  | $truth / $shown"
        [[ $shown == "$truth" || $shown =~ optimized\ out ]] || return 1
        lines=$((lines + 1))
    done < <(paste <(echo "$1") <(echo "$2"))
    ((lines == 5))
}

truth=$'33\n1\n33\n33\n7'
"$GCC" -O0 -g program.c -o plain
[[ $(debug plain) == "$truth" ]] || { unsupported "gdb cannot run programs here" && exit 0; }

for build in "rvrp_gcc" "rvrp_gcc -flto" "rvrp_gxx -x c++"; do
    $build -g -fopt-info-optimized program.c -o narrowed 2>remarks
    check_equal "$build: three variables are narrowed" 3 "$(grep -c narrow-storage remarks)"
    check "$build: gdb shows no wrong value" never_misleads "$truth" "$(debug narrowed)"
done

rvrp_gcc -g -fplugin-arg-rvrp-disable=narrow-storage program.c -o kept
check_equal "disable=narrow-storage brings the values back" $'33\n1\n33' "$(debug kept | head -n 3)"
check "debug information does not change the code" rvrp_gcc -fcompare-debug -c program.c
