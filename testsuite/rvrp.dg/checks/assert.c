/* assert is a branch, and a fact for what follows. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"
#include <assert.h>

void pairs(const int *items, size_t n) {
    for (size_t i = 0; i + 1 < n; i += 2) {
        assert(i < n); /* { dg-change "assert check removed" } */
        assert(i + 2 < n); /* { dg-kept "assert check stays" } */
        sink(items[i]);
    }
}
void weaker(int i, int n) {
    assert(i + 4 < n); /* { dg-kept "assert check stays" } */
    assert(i + 3 < n); /* { dg-change "assert check removed" } */
    assert(i + 5 < n); /* { dg-kept "assert check stays" } */
}
