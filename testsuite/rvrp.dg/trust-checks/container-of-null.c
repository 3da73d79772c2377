/* The container of a null pointer is not null, and its member is null again. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -O1 -fsanitize=null -fsanitize-undefined-trap-on-error" } */
#include "../traps.h"
struct item { long key; int link; };
static inline int read_link(int *link) { return *link; }
OPAQUE struct item *container_of(int *link) { return (struct item *)((char *)link - offsetof(struct item, link)); }
OPAQUE int f(struct item *it) { return it ? read_link(&it->link) : 0; }
int main(void) { MUST_STOP(SIGILL, f(container_of(NULL))); }
