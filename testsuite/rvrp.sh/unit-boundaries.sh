#!/bin/bash
# Where the unit ends: objects built without the plugin, interposition, and LTO partitions.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"

cat >library.c <<'END'
static long hidden[200];
long shared[200];

__attribute__((noinline)) long clamp(long n) { return n & 15; }
__attribute__((noinline)) long quotient(long a, long b) { return a / b; }
extern long scale(long);

long exchange(int i, long n)
{
    long old = hidden[i];
    hidden[i] = -(n & 63);
    shared[i] = n & 63;
    return old + quotient(n & 255, 300);
}

long call_back(int i) { return scale(hidden[i]); }
int is_clamped(long n) { return clamp(n) < 16; }
END
cat >user.c <<'END'
extern long shared[200], exchange(int, long), call_back(int), quotient(long, long);
extern int is_clamped(long);
static long seen[200];

long scale(long n) { return n * 100000; }

int main(int argc, char **argv)
{
    seen[argc] = exchange(argc, 41) & 1;
    shared[5] = -1000000;
    return seen[argc + 1] || exchange(argc, 1) != -41 || call_back(argc) != -100000 || shared[argc] != 1 ||
           shared[5] != -1000000 || quotient(-2000000000, 2) != -1000000000 || is_clamped(99) != EXPECTED;
}

#if !EXPECTED
long clamp(long n) { return n; }
#endif
END

narrowing=(-fplugin-arg-rvrp-narrow=aggressive -fopt-info-optimized)
check_output "the library is narrowed" "hidden takes 200 bytes" rvrp_gcc "${narrowing[@]}" -c library.c -o library-narrow.o
check_output "its user is narrowed" "seen takes 200 bytes" rvrp_gcc "${narrowing[@]}" -DEXPECTED=1 -c user.c -o user-narrow.o
"$GCC" -O2 -c library.c -o library-plain.o
"$GCC" -O2 -DEXPECTED=1 -c user.c -o user-plain.o
for pair in "narrow plain" "plain narrow"; do
    "$GCC" "library-${pair% *}.o" "user-${pair#* }.o" -o mixed
    check "a ${pair% *} library works with a ${pair#* } user" run ./mixed
done

rvrp_gcc -fPIC -shared library.c -o libinterposed.so
"$GCC" -O2 -DEXPECTED=0 -rdynamic user.c -L. -linterposed -Wl,-rpath,"$PWD" -o interposed
check "under -fPIC an interposed function may return anything" run ./interposed

cat >writer.c <<'END'
long levels[500];
__attribute__((noinline)) int is_large(int n) { return n > 7; }
__attribute__((noinline)) int set_low(int i) { levels[i] = i & 7; return is_large(levels[i + 1]); }
END
cat >reader.c <<'END'
extern long levels[500];
extern int set_low(int), is_large(int);

int main(int argc, char **argv)
{
    levels[argc + 1] = argc & 1 ? HIGH : 0;
    return set_low(argc) != (HIGH > 7) || is_large(levels[argc + 1]) != (HIGH > 7) || levels[argc] != 1;
}
END
check_output "LTO narrows a variable that two files share" "levels takes 500 bytes" \
    rvrp_gcc -flto -flto-partition=one -fopt-info-optimized -DHIGH=7 writer.c reader.c -o whole
check "and the program works" run ./whole
for partition in one 1to1 max; do
    for mode in narrow=aggressive verify; do
        rvrp_gcc -flto -flto-partition=$partition -fplugin-arg-rvrp-$mode -DHIGH=70000 writer.c reader.c -o parts 2>link.log
        check "-flto-partition=$partition, $mode: stores and calls in other partitions count" run ./parts
        rm -f parts
    done
done

check_output "-fopt-info-missed names a budget of the unit" "missed: rvrp budget 'component' of 1 reached .* in the unit" \
    rvrp_gcc -fplugin-arg-rvrp-budget=component:1 -fopt-info-missed -S "$SRCDIR/testsuite/rvrp.dg/unit/budget.c"
