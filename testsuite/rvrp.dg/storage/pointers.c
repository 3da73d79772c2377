/* A pointer that stays in its function becomes an offset into the new variable. */
/* { dg-do run } */
/* { dg-options "-fchecking -g" } */
#include <stdint.h>

#define CHECK(ok) ((ok) ? (void)0 : __builtin_abort())
#define OPAQUE __attribute__((noipa))

struct point {
    int64_t x, y, z;
};
static struct point points[40]; /* { dg-change "points takes 240 bytes" { target lp64 } } */
static int32_t rows[8][16];     /* { dg-change "rows takes 128 bytes" } */

OPAQUE void set_point(int i, int value)
{
    struct point *p = points + i;
    p->x = value & 127;
    p[1].y = -(value & 1023);
    p[-1].z = 3;
}

OPAQUE void set_row(int i, int count)
{
    int32_t *row = rows[i];
    for (int j = 0; j < count; j++)
        row[j] = j & 63;
}

OPAQUE int64_t sum_point(int i)
{
    return points[i].x + points[i].y + points[i].z;
}

OPAQUE int flat(int i)
{
    return (&rows[0][0])[i];
}

int main(void)
{
    set_point(5, 1000);
    CHECK(sum_point(4) == 3 && sum_point(5) == 104 && sum_point(6) == -1000 && sum_point(7) == 0);
    set_row(3, 16);
    CHECK(flat(47) == 0 && flat(49) == 1 && flat(63) == 15 && flat(64) == 0);
    return 0;
}
