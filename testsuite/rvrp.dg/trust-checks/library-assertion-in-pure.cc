/* A library assertion in a pure function, called directly and virtually. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -D_GLIBCXX_ASSERTIONS" } */
#include "../traps.h"
#include <vector>
#include <array>
static const std::array<unsigned char, 4> a = {1, 2, 3, 4};
__attribute__((noinline, pure)) static unsigned at(size_t i) { return a[i]; }
OPAQUE int f(size_t i) { return at(i) > 4; }
struct V { virtual unsigned get(unsigned k) const __attribute__((pure)); };
unsigned V::get(unsigned k) const { return a[k]; }
OPAQUE int g(V *v, unsigned k) { unsigned r = v->get(k); return ZERO(r); }
int main() { V v; MUST_STOP(SIGABRT, f(9));
MUST_STOP(SIGABRT, g(&v, 9)); }
