/* ASan checks the load itself, so a load that may be out of bounds must not be folded away. */
/* { dg-require-effective-target native } */
/* { dg-options "-fsanitize=address" } */
#include "../test.h"

static const unsigned char width[8] = {1, 2, 2, 3, 4, 4, 6, 8};

void anywhere(int code) { if (!width[code]) live(); }
void inside(int code) { if (!width[code & 7]) dead(); }
