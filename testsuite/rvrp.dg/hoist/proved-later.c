/* The nest's plan needs a premise for a check that the inner loop's plan then proves outright. It goes only once. */
/* { dg-options "-fchecking -fplugin-arg-rvrp-hoist=aggressive -fsanitize=bounds -fsanitize-undefined-trap-on-error" } */
int table[64];
void fail(void) __attribute__((noreturn));

void with_another(int count, unsigned first, int *to, int limit)
{
    for (int i = 0; i < count; i++) { /* { dg-change "hoist: 1 check leaves the loop" } */
        unsigned long step = i + first;
        if (i >= limit)
            fail();
        for (unsigned long k = 0, at = 0; k < 100; k++, at += step) {
            if (to[k] < 0)
                fail();
            to[k] = table[at + k / 2 - k * step]; /* { dg-change "bounds check removed: .* in every round" } */
        }
    }
}

void alone(int count, unsigned first, int *to)
{
    for (int i = 0; i < count; i++) { /* { dg-no-change "hoist" } */
        unsigned long step = i + first;
        for (unsigned long k = 0, at = 0; k < 100; k++, at += step) {
            if (to[k] < 0)
                fail();
            to[k] = table[at + k / 2 - k * step]; /* { dg-change "bounds check removed: .* in every round" } */
        }
    }
}
