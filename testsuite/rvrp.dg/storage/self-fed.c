/* A store that either copies an element or computes a bounded value. */
static long long bounded[1000];   /* { dg-change "bounded takes 2000 bytes" } */
static long long unbounded[1000]; /* { dg-no-change "narrow-storage" } */

long long step(const char *same)
{
    for (int i = 2; i < 1000; i++) {
        bounded[i] = same[i] ? (bounded[i - 2] + 1) % 1000 : bounded[i - 1];
        unbounded[i] = same[-i] ? unbounded[i - 2] + 1 : unbounded[i - 1];
    }
    return bounded[999] + unbounded[999];
}
