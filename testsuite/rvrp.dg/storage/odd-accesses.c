/* Accesses that look like those of one field, and would mean something else in a narrowed variable. */
/* { dg-do run } */
#include "../test.h"

union __attribute__((packed)) colour { unsigned value : 24; unsigned char byte[3]; };

static struct { unsigned small : 3; long long n; } filled[100];
static struct { union colour colour; unsigned char alpha; long long n; } pixels[100];
static long long padded[100];

OPAQUE void fill(void) { __builtin_memset(filled, -1, sizeof filled); }
OPAQUE unsigned half(int i) { return filled[i].small / 2; }

OPAQUE void paint(int i, unsigned value)
{
    pixels[i].alpha = 200;
    pixels[i].n = 1;
    pixels[i].colour.value = value;
}
OPAQUE long long opacity(int i) { return pixels[i].alpha + pixels[i].n; }

static long long *aligned(void) { return padded + (-(uintptr_t)padded & 63) / sizeof *padded; }
OPAQUE void set(int i) { aligned()[i] = 5; }
OPAQUE long long get(int i) { return aligned()[i]; }

int main(void)
{
    fill();
    paint(1, 0x123456);
    set(1);
    CHECK(half(1) == 3 && opacity(1) == 201 && get(1) == 5);
}
/* { dg-final { scan-rvrp "filled keeps its layout: line 11 fills it with a pattern" } } */
/* { dg-final { scan-rvrp "pixels keeps its layout: line 18 accesses a bit-field of a union" } } */
/* { dg-final { scan-rvrp "padded keeps its layout: line 22 takes its address as a number" } } */
