#!/bin/bash
# The example in docs/library.md, and that `verify` notices a library that breaks its promises.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
# shellcheck source=testsuite/lib/manual.sh
. "$SRCDIR/testsuite/lib/manual.sh"

cat >caller.c <<'END'
#include <stdio.h>
#include <string.h>
#include <unistd.h>

void *volatile found;
volatile size_t size = 4, length;

int main(int count, char **words)
{
    char block[8] = "";
    switch (*words[1]) {
    case 'm': found = memchr(block, count, size); break;
    case 'r': length = read(0, block, size); break;
    case 's': length = snprintf(block, size, "%.2s", words[1]); break;
    }
    return 0;
}
END
cat >liar.c <<'END'
typedef __SIZE_TYPE__ size_t;
void *memchr(const void *block, int byte, size_t size) { return (char *)block + size - 1 + EXCESS; }
size_t read(int file, void *block, size_t size) { return size + EXCESS; }
int snprintf(char *block, size_t size, const char *format, ...) { return 2 + EXCESS; }
END
rvrp_gcc -U_FORTIFY_SOURCE -fplugin-arg-rvrp-verify -c caller.c
"$GCC" -DEXCESS=0 caller.o liar.c -o exact
"$GCC" -DEXCESS=1 caller.o liar.c -o excessive
for function in memchr read snprintf; do
    check "verify accepts the most that $function may give" run ./exact $function
    check_error "verify notices one more from $function" 'rvrp verify: in main' run ./excessive $function
done

install_rvrp
check_page library.md
