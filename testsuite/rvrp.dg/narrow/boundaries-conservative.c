/* { dg-do run } */
/* { dg-options "-fchecking" } */
#include "aux/boundaries.h"

/* { dg-final { scan-rvrp "narrow-divide: .* to int32" } } */
