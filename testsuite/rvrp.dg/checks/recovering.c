/* After a check that recovers, the program goes on with the bad value. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-fsanitize=bounds,signed-integer-overflow,shift,null" } */
#include "../test.h"

int table[100];

void index_again(int i) {
    sink(table[i]); /* { dg-kept "bounds check stays" } */
    if (i > 99) live();
    sink(table[i / 2]); /* { dg-kept "bounds check stays" } */
    sink(table[(unsigned)i % 100]); /* { dg-change "bounds check removed" } */
}
void sum_again(int a) {
    sink(a + 10); /* { dg-kept "overflow check stays" } */
    sink(a + 9); /* { dg-kept "overflow check stays" } */
    int sum = a + 8;
    if (a > 0 && sum < 0) live();
}
void shift_again(unsigned x, unsigned n) {
    sink(x >> n); /* { dg-kept "shift check stays" } */
    if (n > 31) live();
}
