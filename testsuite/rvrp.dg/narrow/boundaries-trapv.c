/* { dg-do run } */
/* { dg-options "-ftrapv -fplugin-arg-rvrp-narrow=aggressive" } */
#include "aux/boundaries.h"

/* { dg-final { scan-rvrp "narrow-divide: .* to int16" } } */
