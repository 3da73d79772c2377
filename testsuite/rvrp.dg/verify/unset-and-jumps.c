/* Unset members and variables, setjmp and asm goto give no false alarm. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -fplugin-arg-rvrp-verify" } */
#include "../traps.h"
#include <setjmp.h>
jmp_buf env;
struct o { _Bool has; _Bool flag; unsigned char b : 3; };
static struct o kept[64];
OPAQUE void put(int i, int c, long j1, long j2, long j3) { struct o p; p.has = c & 1; if (c & 1) { asm volatile("":::"memory"); p.flag = c & 2; p.b = 1; } asm volatile("":::"memory"); kept[i] = p; }
OPAQUE int get(int i) { return kept[i].has ? kept[i].flag : -1; }
OPAQUE int unset(int c, int z, long j1, long j2) { int y; if (c) y = z & 7; sink(0); int t = y; sink(1); return c ? t + 1 : 0; }
OPAQUE int jump(int n) { int k = n & 7; if (setjmp(env)) return k + 1; asm goto("" :::: out); longjmp(env, 1); out: return k; }
int main(void) { put(1, 0, 1000, 1000, 1000); CHECK(get(1) == -1 && !unset(0, 999, 999, 999) && jump(9) == 2); }
