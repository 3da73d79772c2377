#!/bin/bash
# Precompiled headers, made and used with the plugin and without it.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
require "$GXX"

cat >table.h <<'END'
#include <array>
#include <stdexcept>
void dead();
template <unsigned Size> int sum_first(const std::array<int, Size> &table, unsigned count, unsigned skip)
{
    if (count > Size || skip > Size)
        throw std::length_error("too many");
    int sum = 0;
    for (unsigned i = 0; i + skip < count; i++) {
        if (i + skip + 1 > Size)
            dead();
        sum += table.at(i + skip);
    }
    return sum;
}
END
cat >main.cc <<'END'
#include "table.h"
int main(int argc, char **)
{
    std::array<int, 4> table = {{1, 2, 3, 4}};
    try {
        return sum_first<4>(table, argc + 3, argc) != 9 || sum_first<4>(table, argc + 4, argc) >= 0;
    } catch (const std::length_error &) {
        return 0;
    }
}
END
cp table.h original.h

# The collector runs all the time here, so a tree that the plugin kept across the header's loading would show.
options=(-fno-tree-vrp -Winvalid-pch -Werror --param ggc-min-expand=5 --param ggc-min-heapsize=0)
plain_gxx() { "$GXX" -O2 "$@"; }

for maker in rvrp_gxx plain_gxx; do
    cp original.h table.h
    check "$maker precompiles" $maker -fno-tree-vrp -x c++-header table.h -o table.h.gch
    echo '#error the precompiled header was not used' >table.h
    check_output "the plugin changes code from $maker's header" 'table.h:.*optimized: rvrp' \
        rvrp_gxx "${options[@]}" -fopt-info-optimized main.cc -o main
    check "the program from $maker's header runs" run ./main
    check "$maker's header serves without the plugin" plain_gxx "${options[@]}" -c main.cc
done
