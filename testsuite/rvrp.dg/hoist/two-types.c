/* Two loads take one place for different types. The guard must not read it as the one that is not there, or the
   compiler moves its load past the store. */
/* { dg-do run } */
/* { dg-options "-fchecking -fplugin-arg-rvrp-hoist=aggressive" } */
#include "../test.h"

struct narrow { long length; };
struct wide { long long length; };

union { struct narrow narrow; struct wide wide; } either;
int cell[64];

static OPAQUE __attribute__((noreturn)) void fail(int i) { __builtin_exit(i != 10); }

static OPAQUE void fill(struct wide *to, const char *kind, int count, const int *lengths, int rows)
{
    struct narrow *narrow = (void *)&either;
    struct wide *wide = (void *)&either;
    for (int row = 0; row < rows; row++) {
        to->length = lengths[row];
        __asm__ volatile("");
        for (int i = 0; i < count; i++) { /* { dg-change "hoist: 2 checks leave the loop, once it has read" } */
            if (kind[i] == 1) {
                if (i >= narrow->length)
                    fail(i);
                cell[i] = 1;
            }
            if (kind[i] == 2) {
                if (i >= wide->length)
                    fail(i);
                cell[i] = 2;
            }
        }
    }
}

struct { int tag; struct wide wide; } declared;

void as_declared(const char *kind, int count)
{
    struct wide *wide = (void *)((char *)&declared + offsetof(__typeof__(declared), wide));
    for (int i = 0; i < count; i++) /* { dg-change "hoist: 1 check leaves the loop if" } */
        if (kind[i]) {
            if (i >= wide->length)
                fail(i);
            cell[i] = 1;
        }
}

int main(void)
{
    char kind[40];
    __builtin_memset(kind, 2, sizeof kind);
    either.wide.length = 50;
    fill(&either.wide, kind, sizeof kind, (int[]){50, 10}, 2);
    return 1;
}
