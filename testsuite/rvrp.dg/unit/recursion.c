/* Recursion is solved by widening, which stops at the bounds that the functions test. */
void dead(void);
void live(void);
void sink(int);

#define LOCAL static __attribute__((noinline, noclone))

LOCAL void pong(int depth);

LOCAL void ping(int depth)
{
    if (depth < 0 || depth > 100)
        dead();
    if (depth == 100)
        live();
    if (depth < 99)
        pong(depth + 1);
    sink(0);
}

LOCAL void pong(int depth)
{
    ping(depth + 1);
    sink(1);
}

LOCAL int height(unsigned n)
{
    if (n < 2)
        return 0;
    int left = height(n / 2), right = height(n / 3), most = left > right ? left : right;
    return most < 20 ? most + 1 : 20;
}

void start(unsigned n)
{
    ping(n & 1);
    int found = height(n);
    if (found < 0 || found > 20)
        dead();
    if (found == 20)
        live();
}
