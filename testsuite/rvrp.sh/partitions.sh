#!/bin/bash
# Link-time optimization with several partitions.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"

cat >table.c <<'END'
int table[100];
int get(int i)
{
    return table[i];
}
void put(int i, int value)
{
    table[i] = value;
}
END
cat >fill.c <<'END'
void put(int i, int value);
__attribute__((noinline)) void fill(int n)
{
    if (n <= 100)
        for (int i = 0; i < n; i++)
            put(i, i);
}
END
cat >sum.c <<'END'
int get(int i);
__attribute__((noinline)) unsigned sum(int n)
{
    unsigned total = 0;
    if (n <= 100)
        for (int i = 0; i < n; i++)
            total += get(i);
    return total;
}
END
cat >main.c <<'END'
#include <stdio.h>
int get(int i);
void fill(int n);
unsigned sum(int n);
int main(int argc, char **argv)
{
    fill(99 + argc);
    printf("%u\n", sum(99 + argc) + get(98 + argc));
}
END

hardening=(-flto -fsanitize=bounds -fsanitize-undefined-trap-on-error -fchecking)
objects=(table.o fill.o sum.o main.o)
link() { rvrp_gcc "${hardening[@]}" -flto=2 "${objects[@]}" -o program "$@"; }
functions_with() { grep -F "\"status\":\"$1\"" report.jsonl | grep -o '"function":"[a-z]*"' | cut -d'"' -f4 | sort -u | xargs; }

check "compiles" rvrp_gcc "${hardening[@]}" -c table.c fill.c sum.c main.c
for partition in 1to1 max; do
    rm -f report.jsonl ./*.ltrans*
    check "$partition: links" link -flto-partition=$partition -save-temps -fplugin-arg-rvrp-report=report.jsonl
    check "$partition: there are several partitions" test -f program.ltrans1.ltrans.s
    check_equal "$partition: checks inlined from another file are removed" "fill sum" "$(functions_with removed)"
    check_equal "$partition: the check that can fail is kept" "main" "$(functions_with kept)"
    check_equal "$partition: the result is right" 5049 "$(run ./program)"
    check_not "$partition: a bad index traps" run ./program one-more
done

link -flto-partition=max -fplugin-arg-rvrp-verify
check_equal "the result is right under verify" 5049 "$(run ./program)"

"$GCC" -O2 "${hardening[@]}" -flto-partition=max "${objects[@]}" -o program
check_equal "objects compiled with the plugin link without it" 5049 "$(run ./program)"

"$GCC" -O2 "${hardening[@]}" -c table.c fill.c sum.c main.c
check_output "objects compiled without the plugin gain from it at the link" 'rvrp .*bounds check removed' \
    link -fopt-info-optimized
