/* { dg-do run } */
/* { dg-options "-Wall -Wextra" } */
#include <rvrp-prove.h>

void dead(void);
int calls;

__attribute__((noipa)) int count(void)
{
    return ++calls;
}

static inline int get(const int *table, unsigned i)
{
    RVRP_PROVE(i < 16);
    return table[i];
}

__attribute__((noipa)) int inlined(const int *table, unsigned x)
{
    return get(table, x & 15) + get(table, x % 10);
}

__attribute__((noipa)) int related(int a, int b, int c)
{
    if (a >= b || b >= c)
        return 0;
    RVRP_PROVE(a < c);
    RVRP_PROVE(a < c && a != b && c > b);
    RVRP_PROVE(a == 7 || a < c);
    RVRP_PROVE(!(a >= c || a == b));
    RVRP_PROVE(a > 0 ? c > 2 : a < c);
    return 1;
}

__attribute__((noipa)) int search(const int *sorted, int count, int key)
{
    int low = 0, high = count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        RVRP_PROVE(middle >= 0 && middle < count);
        if (sorted[middle] < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

__attribute__((noipa)) int never_reached(int a, int b, int c)
{
    if (a < b && b < c && c < a)
        RVRP_PROVE(0);
    switch (a & 3) {
    case 5:
        RVRP_PROVE(0);
    }
    return a;
}

__attribute__((noipa)) int assumed(unsigned a, unsigned b)
{
    if (a >= b)
        __builtin_unreachable();
    RVRP_PROVE(b > 0 && a < b);
    return 1;
}

__attribute__((noipa)) int not_evaluated(int *p)
{
    *p = 3;
    RVRP_PROVE((count() & 1) < 2 && (*p = 4) == 4);
    RVRP_SHOW(count() & 1); /* { dg-message {count\(\) & 1 is in \[0, 1\]} } */
    if (*p != 3)
        dead();
    return *p;
}

int main(void)
{
    int table[16] = {1, 2, 3}, cell;
    return inlined(table, 1) != 4 || !related(1, 2, 3) || search(table, 3, 3) != 2 || never_reached(0, 1, 2) ||
           !assumed(1, 2) || not_evaluated(&cell) != 3 || calls;
}
