/* With these options the functions need not be the C library's. */
/* { dg-options "-ffreestanding" } */
#include "unpromised.h"
