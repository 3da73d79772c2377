/* Loops, a switch, abnormal edges, a loop with two entries, and types that have no range. */
int table[10];
int next(void) __attribute__((returns_twice));

int loops(const int *p, int n, double scale)
{
    int sum = 0;
    for (int i = 0; i < n; i++)
        switch (p[i] & 3) {
        case 0:
            sum += table[i % 10];
            break;
        case 2:
            sum = (int)(sum * scale);
            break;
        default:
            return -1;
        }
    return sum;
}

int abnormal(int x)
{
    int y = x & 7;
    if (next())
        y += next();
    return y;
}

int tangled(int x, int unset_if_zero)
{
    int y;
    if (unset_if_zero) {
        y = 3;
        goto inside;
    }
    for (;;) {
        x += 2;
    inside:
        if (x > 100)
            return y;
        __asm__("" : "+r"(x));
    }
}
