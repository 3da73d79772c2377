/* A select whose condition has one outcome is one of its arms. In GIMPLE, since C gives no select this early. */
/* { dg-require-effective-target gcc12+ } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-fgimple" } */

int __GIMPLE(ssa) settled(unsigned a, int b, int c)
{
    unsigned rest;
    _Bool test;
    int chosen;
__BB(2):
    rest_1 = a_2(D) % 10u;
    rest_7 = rest_1 * rest_1;
    test_3 = rest_7 < 82u;
    chosen_4 = test_3 ? b_5(D) : c_6(D);
    return chosen_4;
}

int __GIMPLE(ssa) open(unsigned a, int b, int c)
{
    unsigned rest;
    _Bool test;
    int chosen;
__BB(2):
    rest_1 = a_2(D) % 10u;
    rest_7 = rest_1 * rest_1;
    test_3 = rest_7 < 81u;
    chosen_4 = test_3 ? b_5(D) : c_6(D);
    return chosen_4;
}
/* { dg-final { scan-rvrp {line 6: select: [^\n]* becomes b} } } */
/* { dg-final { scan-rvrp-times {select: } 1 } } */
