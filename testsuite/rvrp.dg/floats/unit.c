/* Ranges of floats cross calls, and come from constant tables. */
/* { dg-do run } */
#include "../test.h"

static const float weights[] = {0.25f, 0, 1, 0.5f};
static const struct { int id; double gain; } stages[] = {{1, -2.5}, {2, 1e10}, {3, -0.0}};
static int reached;

OPAQUE void live(void) { reached++; }

static __attribute__((noinline)) float clamp(float x)
{
    return x > 0 ? x < 1 ? x : 1 : 0;
}

static __attribute__((noinline)) void draw(double shade)
{
    if (!(shade >= 0 && shade <= 255)) dead();
    if (shade == 255) live();
}

OPAQUE void paint(float x, unsigned i)
{
    draw(clamp(x) * 255);
    draw(weights[i % 4] * 100);
    if (stages[i % 3].gain < -3) dead();
    if (stages[i % 3].gain == 0 && __builtin_signbit(stages[i % 3].gain)) live();
}

int main(void)
{
    paint(__builtin_nanf(""), 0);
    paint(7, 2);
    return reached != 2;
}
