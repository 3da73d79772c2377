/* The program's own getcwd is not what the checking function comes to, nor its dprintf verify's. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../test.h"
extern char *__getcwd_chk(char *, size_t, size_t);
static int own_calls;
static OPAQUE int dprintf(void) { return own_calls += 100; }
OPAQUE char *getcwd(char *to, size_t n) { own_calls++; return __getcwd_chk(to, n, n); }
OPAQUE int where(unsigned n) { char b[64]; return !__getcwd_chk(b, n & 1, sizeof b); }
int main(void) { CHECK(where(1) && !own_calls && dprintf() == 100); }
