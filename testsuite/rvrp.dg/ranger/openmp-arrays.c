/* The private arrays of a loop that is not vectorised shrink to one element, which is less aligned. */
/* { dg-do run } */
/* { dg-require-effective-target native } */
/* { dg-options "-O3 -fno-tree-vrp -fopenmp -fsanitize=undefined -fnon-call-exceptions" } */
#include "openmp.c"
