/* Out of budget means "unknown", not the values found so far. */
/* { dg-options "-fplugin-arg-rvrp-budget=component:1" } */
void live(void);
void sink(void);

static __attribute__((noinline, noclone)) void climb(int depth)
{
    if (depth > 100)
        live();
    if (depth < 100)
        climb(depth + 1);
    sink();
}

void start(int n)
{
    climb(n & 1);
}

/* { dg-final { scan-rvrp "budget 'component' of 1 reached" } } */
