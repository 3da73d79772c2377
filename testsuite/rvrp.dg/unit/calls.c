/* Parameters, results, and what returning implies, each with a near miss. */
void dead(void);
void live(void);

#define LOCAL static __attribute__((noinline, noclone))

LOCAL void guarded(int n)
{
    if (n < 3 || n > 40 || (n > 9 && n < 30))
        dead();
    if (n == 40)
        live();
}

void two_callers(int a, int b)
{
    if (a >= 3 && a <= 9)
        guarded(a);
    if (b >= 30 && b <= 40)
        guarded(b);
}

LOCAL int digit(int symbol)
{
    return symbol >= '0' && symbol <= '9' ? symbol - '0' : -1;
}

LOCAL int doubled(int symbol)
{
    return 2 * digit(symbol);
}

void result(int symbol)
{
    int value = doubled(symbol);
    if (value > 18 || value & 1)
        dead();
    if (value == -2)
        live();
}

LOCAL void require(unsigned port)
{
    if (port > 63)
        __builtin_abort();
}

LOCAL void require_twice(unsigned first, unsigned second)
{
    require(first);
    require(second);
}

void vouched(unsigned first, unsigned second)
{
    require_twice(first, second);
    if (first > 63 || second > 63)
        dead();
    if (first == 63)
        live();
}

void vouched_too_late(unsigned port)
{
    if (port > 63)
        live();
    require(port);
}

LOCAL void promoted(signed char small)
{
    if (small < -4 || small > 3)
        dead();
    if (small == -4)
        live();
}

void call_promoted(int n)
{
    promoted((n & 7) - 4);
}

long cells[2][8];

LOCAL long *row(int which)
{
    return which ? cells[0] : cells[1];
}

LOCAL void takes_row(long *p, long *maybe)
{
    if (!p || (__UINTPTR_TYPE__)p % _Alignof(long))
        dead();
    if (!maybe)
        live();
}

void pointers(int which, long *maybe)
{
    takes_row(row(which), maybe);
}
