/* One of each kind of expectation. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps" } */
/* { dg-output "sum 4950" } */
#include <stdio.h>

void dead(void);
void live(void);

__attribute__((noipa)) int sum_below(int n)
{
    int sum = 0;
    if (n > 100)
        return -1;
    for (int i = 0; i < n; i++) {
        if (i >= 100) /* { dg-change "branch" } */
            dead();
        if (i >= 99) /* { dg-no-change } */
            live();
        sum += i;
    }
    return sum;
}

int main(void)
{
    printf("sum %d\n", sum_below(100));
}

/* { dg-final { scan-rvrp {change \d+, line 16: branch} } } */
/* { dg-final { scan-optimized-times {live \(\)} 1 } } */
/* { dg-final { scan-assembler "sum_below" { target { lp64 || ilp32 } } } } */
