/* A SIMD loop is not copied as a part of a nest either. */
/* { dg-options "-fchecking -fopenmp-simd -fplugin-arg-rvrp-hoist=aggressive" } */
int sum(const int *from, int rows, int columns, int limit)
{
    int total = 0;
    for (int row = 0; row < rows; row++) { /* { dg-no-change "hoist" } */
        if (row >= limit) /* { dg-kept "the compiler cannot copy the loop" } */
            __builtin_abort();
#pragma omp simd reduction(+ : total)
        for (int i = 0; i < columns; i++)
            total += from[i] ^ row;
    }
    return total;
}
