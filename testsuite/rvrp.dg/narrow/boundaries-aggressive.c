/* { dg-do run } */
/* { dg-options "-fchecking -fplugin-arg-rvrp-narrow=aggressive" } */
#include "aux/boundaries.h"

/* { dg-final { scan-rvrp "narrow-arithmetic: .* to int16" } } */
