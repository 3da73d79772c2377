#!/bin/bash
# rvrp-prove.h in each dialect, under rvrp's options, and in builds of several steps.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
export CPATH=$SRCDIR/include
strict=(-pedantic -Wall -Wextra -Wshadow -Wconversion -Wundef -Werror)

cat >good.c <<'END'
#include <rvrp-prove.h>
int table[16];
int get(unsigned x, unsigned char only_in_proof)
{
    unsigned i = x & 15;
    RVRP_PROVE(i < 16 && table[i] % 4 + only_in_proof < 259);
    RVRP_SHOW(i);
    return table[i];
}
END
sed 's/& 15/\& 31/' good.c >bad.c
refusal='bad.c:6:[0-9]+: error: rvrp: cannot prove .*i is in \[0, 31\]'

for standard in c89 c99 c2x c++98 c++11 c++20; do
    compiler=("$GCC" -std="$standard")
    [[ $standard == c++* ]] && compiler=("$GXX" -std="$standard" -x c++ -Wold-style-cast -Wuseless-cast)
    have "${compiler[0]}" || continue
    check_output "$standard" 'i is in \[0, 15\]' "${compiler[@]}" "${strict[@]}" -O2 -fplugin="$PLUGIN" -S good.c
    check "$standard without the plugin" "${compiler[@]}" "${strict[@]}" -O2 -S bad.c
done
if have clang; then
    check "clang, C" clang "${strict[@]}" -O2 -S bad.c
    check "clang, C++" clang -x c++ "${strict[@]}" -O2 -S bad.c
fi

mkdir without && grep -v RVRP_ good.c >without/good.c
code() { rvrp_gcc "$@" -S -o - 2>/dev/null | sed -E 's/\.L[A-Z]*[0-9]+/.L/g'; }
for level in -O0 -Og -O1 -Os -O3; do
    check "no code at $level" diff <(code $level good.c) <(code $level without/good.c)
done
check "no check for the condition's own access" \
    diff <(code -fsanitize=undefined -fsanitize-undefined-trap-on-error good.c) \
    <(code -fsanitize=undefined -fsanitize-undefined-trap-on-error without/good.c)

for option in -O1 -Os -g -fchecking=2 -fno-tree-vrp -save-temps -fplugin-arg-rvrp-{disable=all,limit=0,verify}; do
    check "proved under $option" rvrp_gcc "$option" -S good.c
    check_error "refused under $option" "$refusal" rvrp_gcc "$option" -S bad.c
done

rvrp_gcc -E bad.c -o bad.i
check_error "refused after preprocessing" "$refusal" rvrp_gcc -S bad.i
check_error "not passed over if only the preprocessor had the plugin" "never decided" "$GCC" -O2 -S bad.i
if have ccache; then
    export CCACHE_DIR=$PWD/cache
    ccache "$GCC" -O2 -c bad.c
    check_error "refused under ccache" "$refusal" ccache "$GCC" -O2 -fplugin="$PLUGIN" -c bad.c
fi
mkdir pch && echo '#include <rvrp-prove.h>' >pch/all.h && rvrp_gcc pch/all.h && rm pch/all.h
check_error "refused with a precompiled header" "$refusal" rvrp_gcc -include pch/all.h -S bad.c

cat >callee.c <<'END'
#include <rvrp-prove.h>
int twice(int i)
{
    RVRP_PROVE(i < 8);
    return 2 * i;
}
END
echo 'int twice(int); int main(int argc, char **argv) { return twice(argc & MASK) != 2; }' >caller.c
rvrp_gcc -flto -c callee.c
rvrp_gcc -flto -c -DMASK=7 caller.c -o fits.o
rvrp_gcc -flto -c -DMASK=15 caller.c -o exceeds.o
check "proved across files" rvrp_gcc -flto callee.o fits.o -o program
check "and the program runs" run ./program
check_error "refused across files" 'callee.c:4:5: error: .*i is in \[0, 15\]' rvrp_gcc -flto callee.o exceeds.o
check_error "a link without the plugin fails" "never decided.*-fplugin=rvrp" "$GCC" -O2 -flto callee.o exceeds.o

# shellcheck source=testsuite/lib/manual.sh
. "$SRCDIR/testsuite/lib/manual.sh"
unset CPATH
install_rvrp
check_page proofs.md

cat >across.c <<'END'
#include <rvrp-prove.h>
static const unsigned char small[] = {3, 1, 4, 1, 5, 9, 2, 6};
static __attribute__((noinline)) unsigned digit(unsigned x) { return x % 10; }
unsigned use(unsigned x) { unsigned d = digit(x); RVRP_PROVE(d < LIMIT); RVRP_PROVE(small[x % 8] < 10); return d + 1; }
END
nothing=(-I"$SRCDIR/include" -fplugin-arg-rvrp-disable=all -S across.c)
check "disable=all leaves what is known from functions and tables" rvrp_gcc -DLIMIT=10 "${nothing[@]}"
check_error "and proves no more" "cannot prove 'd < " rvrp_gcc -DLIMIT=9 "${nothing[@]}"
