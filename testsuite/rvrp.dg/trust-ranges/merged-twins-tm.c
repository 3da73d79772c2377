/* A merged function keeps the ranges of one twin, also where the unit is not analysed. */
/* { dg-do run } */
/* { dg-require-effective-target native } */
/* { dg-options "-w -fchecking -fgnu-tm" } */
unsigned last;
__attribute__((noipa)) void sink(unsigned x) { last = x; }
#define CALLS sink(1), sink(2), sink(3), sink(4)
#define BODY { unsigned y = x * 3; CALLS, CALLS, CALLS, CALLS, CALLS, CALLS, CALLS, CALLS, sink(y), sink((y << 8 | y >> 24) > 6000); return y; }
unsigned of_small(unsigned x) { if (x <= 7) BODY return 0; }
unsigned of_large(unsigned x) { if (x <= 1000) BODY return 0; }
__attribute__((noipa)) int small(unsigned x) { return of_small(x); }
__attribute__((noipa)) int large(unsigned x) { return of_large(x); }
int main(void) { small(5); large(85); if (!last) __builtin_abort(); return 0; }
