/* A call that throws has set no result, and the handler sees the variables as they were. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

struct counted { int *count; ~counted() { ++*count; } };
OPAQUE __attribute__((nonnull)) int checked(const int *p) { if (*p > 5) throw *p; return *p; }

OPAQUE int until_thrown(int n) {
    int i = 0, last = -7, destroyed = 0;
    try {
        for (; i < n; i++) {
            counted guard{&destroyed};
            const int copy = i;
            last = checked(&copy) & 7;
        }
    } catch (int) {
        if (i >= n) dead();
        if (last > 7) dead();
        if (i + 1 >= n) live();
        return last + 10 * destroyed;
    }
    return last;
}
int main() { CHECK(until_thrown(0) == -7 && until_thrown(3) == 2 && until_thrown(7) == 75); }
