/* GCC merges the two accessors, and inlines the twin that names x[2]. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
struct brief { int x[2], tag; };
struct whole { int x[8], tag; };
static const struct brief small = {{1, 2}, 0};
static const struct whole wide = {{1, 2, 3, 4, 50, 60, 70, 80}, 0};
volatile int seen;

/* Too large for early inlining. */
#define WORK seen = 1, seen = 2, seen = 3, seen = 4, seen = 5, seen = 6, seen = 7, seen = 8, seen = 9, seen = 10, seen = 11, seen = 12
static inline const int *in_brief(const struct brief *p, long i) { WORK; return &p->x[i]; }
static inline const int *in_whole(const struct whole *p, long i) { WORK; return &p->x[i]; }

__attribute__((noipa)) int sum(long i) { return *in_brief(&small, i) + *in_brief(&small, i - 1); }
__attribute__((noipa)) int is_large(long i) { return *in_whole(&wide, i) > 10; }
__attribute__((noipa)) int get(long i) { return *in_whole(&wide, i); }

int main(void)
{
    if (sum(1) != 3 || get(5) != 60 || !is_large(5))
        __builtin_abort();
    return 0;
}
