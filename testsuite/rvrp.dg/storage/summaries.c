/* GCC's summary of what a function writes is made before narrowing, and must cover the new variable. */
/* { dg-do run } */
static long long marks[100]; /* { dg-change "marks takes 200 bytes" } */

static __attribute__((noinline)) int observe(unsigned i, int depth);

static __attribute__((noinline)) void mark(unsigned i, int depth)
{
    marks[i] = 1000 + (depth & 7);
    if (depth > 1)
        marks[i + 1] = observe(i + 2, depth - 1) & 1;
}

static int observe(unsigned i, int depth)
{
    long long before = marks[i];
    mark(i, depth);
    return marks[i] != before;
}

volatile int start = 3;

int main(void)
{
    mark(start, start);
    return !(observe(start + 20, start) && marks[start + 1] == 1);
}
