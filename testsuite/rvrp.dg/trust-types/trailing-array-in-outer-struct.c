/* After inlining, an access to a trailing array through a pointer becomes t[k].h.a[i], and still reaches `more`. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
struct head { long n, a[1]; };
static struct { struct head h; long more[7]; } t[16];

static inline void put(struct head *p, int i, long v) { p->a[i] = v; }
static inline long get(struct head *p, int i) { return p->a[i]; }

__attribute__((noipa)) void set(int k, int i, int v) { put(&t[k].h, i, v & 1023); }
__attribute__((noipa)) long look(int k, int i) { return get(&t[k].h, i); }

int main(void)
{
    for (int n = 0; n < 128; n++)
        set(n / 8, n % 8, n);
    for (int n = 0; n < 128; n++)
        if (look(n / 8, n % 8) != n)
            __builtin_abort();
    return 0;
}
