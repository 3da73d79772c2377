/* Three changes by three rules, none of which needs another. */
void first(void), second(void);

void branch(unsigned i, unsigned n, unsigned size) {
    if (i < n && n <= size) {
        first();
        if (i >= size) second();
    }
}
unsigned divide(unsigned a, unsigned n) {
    return a < n ? a % n : 0;
}
unsigned mask(unsigned a) {
    unsigned state = 0;
    while (a--) state = state == 40 ? 0 : state + 1;
    return state & 63;
}
