/* With these options the functions need not be the C library's. */
/* { dg-options "-fno-builtin-read -fno-builtin-strnlen" } */
#include "unpromised.h"
