/* Array bounds. GCC bounds a loop by the size of an array that it indexes, which must not remove the check. */
/* { dg-options "-fsanitize=bounds -fno-sanitize-recover=all" } */
#include "../test.h"

int table[100];

int below(unsigned i) {
    return table[i % 100]; /* { dg-change "bounds check removed" } */
}
int at_the_end(unsigned i) {
    return table[i % 101]; /* { dg-kept "bounds check stays" } */
}
int maybe_negative(int i) {
    return table[i % 100]; /* { dg-kept "bounds check stays" } */
}
int *one_past(unsigned i) {
    return &table[i % 101]; /* { dg-change "bounds check removed" } */
}
void repeated(int i) {
    sink(table[i]); /* { dg-kept "bounds check stays" } */
    sink(table[i]); /* { dg-change "bounds check removed" } */
    sink(table[i / 2]); /* { dg-change "bounds check removed" } */
    sink(table[i + 1]); /* { dg-kept "bounds check stays" } */
}
void any_length(int n) {
    for (int i = 0; i < n; i++)
        table[i] = i; /* { dg-kept "bounds check stays" } */
}
void variable_length(int n, void (*use)(int *)) {
    int items[n];
    for (int i = 0; i < n; i++)
        items[n - 1 - i] = i; /* { dg-change "bounds check removed" } */
    use(items);
    for (int i = 0; i < n; i++)
        items[n - i] = i; /* { dg-kept "bounds check stays" } */
    use(items);
}
