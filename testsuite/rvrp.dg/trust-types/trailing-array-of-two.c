/* A trailing array of more than one element runs on into the next member, and a store changes that member's range. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../test.h"
struct head { int n, a[2]; };
static struct { struct head h; int more[5]; } t;
static inline void put(struct head *p, int i, int v) { p->a[i] = v; }
OPAQUE void set(int i, int v) { put(&t.h, i, v); }
OPAQUE int is_set(void) { int v; __builtin_memcpy(&v, (char *)&t + 20, sizeof v); return v == 77; }
int main(void) { set(4, 77); CHECK(is_set()); }
