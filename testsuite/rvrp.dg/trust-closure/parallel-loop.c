/* A loop that is outlined after the analysis has no new accesses. */
/* { dg-do run } */
/* { dg-require-effective-target native } */
/* { dg-options "-w -fchecking -ftree-parallelize-loops=2" } */
#include "../test.h"
static long cells[4000];
OPAQUE void fill(int v) { for (int i = 0; i < 4000; i++) cells[i] = (i + v) & 63; }
OPAQUE long get(int i) { return cells[i]; }
int main(void) { fill(1); CHECK(get(3999) == (4000 & 63)); }
