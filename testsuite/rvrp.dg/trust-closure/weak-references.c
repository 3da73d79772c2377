/* A weak reference and a renamed declaration each reach a static symbol. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../test.h"
static int level, depth;
static int other __attribute__((weakref("level")));
#pragma redefine_extname renamed depth
extern int renamed;
OPAQUE void set(int v) { level = depth = v & 1; }
OPAQUE void set_others(int v) { other = renamed = v; }
OPAQUE int count_large(void) { return (level > 1) + (depth > 1); }
int main(void) { set(1); set_others(9); CHECK(count_large() == 2); }
