/* The short dump lists the changes and nothing else. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

void condition(unsigned a) {
    if (a % 10 * 3 > 27) dead();
}
/* { dg-final { scan-rvrp {change 1, line \d+: } } } */
/* { dg-final { scan-rvrp-not {exports|on entry} } } */
