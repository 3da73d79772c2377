/* Under narrow=aggressive any saving is enough. */
/* { dg-do run } */
/* { dg-options "-fplugin-arg-rvrp-narrow=aggressive -fchecking" } */
static long long level = -3;          /* { dg-change "level takes 1 bytes, not 8" } */
static struct { int on, rate; } mode; /* { dg-change "mode takes 4 bytes, not 8" } */

__attribute__((noipa)) void set(unsigned n)
{
    level = n % 100;
    mode.on = 1;
    mode.rate = n % 1000;
}

int main(void)
{
    if (level != -3 || mode.on)
        return 1;
    set(1999);
    return !(level == 99 && mode.on == 1 && mode.rate == 999);
}
