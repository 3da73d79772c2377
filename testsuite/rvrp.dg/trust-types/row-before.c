/* Stores and loads that step back from the next row, in narrowed arrays of several shapes. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../test.h"
static long plain[40][3];
static struct { long cell[3]; } wrapped[40];
OPAQUE void set(int k, int v) { ((long *)&plain[k])[-1] = v & 63, ((long *)&wrapped[k])[-2] = v & 31; }
OPAQUE long get(int k, int j) { return plain[k][j] + 100 * wrapped[k].cell[j]; }
int main(void) { set(40, 9); CHECK(get(39, 2) == 9 && get(39, 1) == 900 && !get(38, 2)); }
