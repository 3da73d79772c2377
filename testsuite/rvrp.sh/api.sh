#!/bin/bash
# rvrp.h, from clients that are built against the installed files alone.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
# shellcheck source=testsuite/lib/manual.sh
. "$SRCDIR/testsuite/lib/manual.sh"
require g++ pkg-config
inputs=$SRCDIR/testsuite/rvrp.sh/api
GCC=$(command -v "$GCC")

install_rvrp
cp "$SRCDIR/examples/zero-divisor/zero-divisor.cc" .
check_page api.md
sed 's/? 0 :/? 1 :/' mean.c >safe.c
check "the example leaves a safe divisor alone" rvrp_gcc -Werror -fplugin=./zero-divisor.so -S safe.c
check_error "a client can say that rvrp is absent" "zero-divisor: rvrp is not loaded" \
    "$GCC" -fplugin=./zero-divisor.so -S mean.c
check_not "a client refers to no symbol of rvrp's" grep -q 'U rvrp' <(nm -D zero-divisor.so)
check "the header is plain C" \
    "$GCC" -std=c99 -pedantic -Wall -Wextra -Werror -fsyntax-only -include "$SRCDIR/include/rvrp.h" mean.c

# GCC loads plugins in the order of their names' hashes.
for name in a b client q zz; do
    cp zero-divisor.so $name.so
    check_output "$name.so after rvrp" 'in \[0, 256\]' "$GCC" -fplugin="$PLUGIN" -fplugin=./$name.so -S mean.c
    check_output "$name.so before rvrp" 'in \[0, 256\]' "$GCC" -fplugin=./$name.so -fplugin="$PLUGIN" -S mean.c
done

read -ra flags <<<"$(pkg-config --cflags --libs rvrp)"
g++ "$inputs/client.cc" "${flags[@]}" -o client.so
ask() { rvrp_gcc -fplugin=./client.so "${@/#client-/-fplugin-arg-client-}"; }

check "every query and reader" diff "$inputs/answers.txt" <(ask client-after=ssa -S "$inputs/questions.c" 2>&1)
check_output "without rvrp all is unknown" "^strided at: unknown = zeros 0 ones 0 stride 1 width 0 may-be-4 1 nothing-known$" \
    "$GCC" -fplugin=./client.so -fplugin-arg-client-after=ssa -S "$inputs/questions.c"

cat >old.c <<'END'
int plugin_is_GPL_compatible;
const unsigned rvrp_exported_table = 0;
int plugin_init(void) { return 0; }
END
cc -shared -fPIC old.c -o old.so
check_error "a client can say that rvrp is too old" "the loaded rvrp is older" \
    "$GCC" -fplugin=./old.so -fplugin=./zero-divisor.so -S mean.c

echo 'void ask_at(int); void f(unsigned x) { ask_at(x % 10); }' >one.c
check_output "before SSA form all is unknown" "^f at: unknown" ask client-after=cfg -S one.c
sed 's/x % 10/x/' one.c >any.c
check_output "a whole type is nothing known" ' from -2147483648 to 2147483647 nothing-known$' ask client-after=ssa -S any.c
for place in ssa evrp pre optimized; do
    check_output "a pass can stand after $place" '^f at: \[0, 9\]' ask client-after=$place -S one.c
done
rvrp_gcc -flto -fPIC -c one.c
check_output "queries in lto1" '^f at: \[0, 9\]' ask client-after=pre -flto -shared one.o -o one.so
check_output "queries with disable=all" '^f at: \[0, 9\]' ask client-after=pre -fplugin-arg-rvrp-disable=all -S one.c

"$GCC" -O2 -fsanitize=bounds -S "$inputs/shapes.c" -o plain.s
ask client-everything={ssa,evrp,pre,ivopts,sanopt} -fplugin-arg-rvrp-disable=all -fsanitize=bounds \
    -S "$inputs/shapes.c" -o asked.s 2>everything
check_equal "any name can be asked about anywhere" "some answers, dominators as found" \
    "$(cut -d' ' -f2- everything | sort -u)"
check "asking changes no code" cmp plain.s asked.s
