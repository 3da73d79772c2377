/* Each comment that starts with "if" has the premise of the check on its line. The bounds are the loosest that are
   true, so a looser one is a wrong one. */
#include <assert.h>
#include <stddef.h>

int t[16], big[1000], early;

struct buffer {
    int n;
    unsigned length;
    struct buffer *next;
    unsigned char bytes[64];
};

int shifted(int i) { return t[i - 3]; } /* if i >= 3 && i <= 18 */
int halved(int x) { return t[x / 2]; } /* if x >= -1 && x < 32 */
int high_bits(unsigned x) { return t[x >> 3]; } /* if x < 128 */
int guarded(int i) { return i < 0 ? 0 : t[i]; } /* if i < 16 */
int masked(unsigned x) { return big[x & 1023]; } /* if x < 1000 */
unsigned divided(unsigned x, unsigned n) { return x / n; } /* if n != 0 */
int power(int a) { return 1 << a; } /* if a >= 0 && a <= 30 */
void pointer(int *p) { assert(p); } /* if p != 0 */
void flag(_Bool ok) { assert(ok); } /* if ok */

static inline int helper(int i) { return t[i]; } /* if a >= 0 && a < 8 */
int user(int a) { return helper(a + 1) ^ helper(a * 2); }

void up(int n) { for (int i = 0; i < n; i++) t[i + 2] = 0; } /* if n <= 14 */
void down(int n) { for (int i = n; i > 0; i--) t[i - 1] = 1; } /* if n <= 16 */
void between(int a, int b) { for (int i = a; i <= b; i++) big[i] = 2; } /* if a >= 0 && b < 1000 */
void by_fours(unsigned n) { for (unsigned i = 0; i < n; i += 4) t[i + 3] = 3; } /* if n <= 16 */
void until(unsigned n) { for (unsigned i = 0; i != n; i++) t[i] ^= 1; } /* if n <= 16 */
void once(int n) { int i = 0; do t[i] ^= 2; while (++i < n); } /* if n <= 16 */

void grid(int h, int w)
{
    for (int y = 0; y < h; y++)
        for (int x = 0; x < w; x++) {
            t[y] ^= 4; /* if h <= 16 */
            big[x] ^= 4; /* if w <= 1000 */
        }
}

void window(size_t size, size_t start, size_t n, char *out)
{
    for (size_t i = 0; i < n; i++) {
        assert(start + i < size); /* if n <= size && start <= size - n */
        out[i] = 0;
    }
}

void signed_window(int size, int start, int n, char *out)
{
    for (int i = 0; i < n; i++) {
        assert(start + i < size); /* if (long long)n + start <= size */
        out[i] = 0;
    }
}

void pairs(size_t size, size_t n, char *out)
{
    for (size_t i = 0; i < n; i++) {
        assert(2 * i + 1 < size); /* if n <= size / 2 */
        out[i] = 0;
    }
}

int field(struct buffer *s) { return t[s->next->length]; } /* if s->next->length < 16 */
int nullable(struct buffer *s) { return s ? big[s->length] : 0; } /* if s != 0 && s->length < 1000 */
int global(void) { return t[early]; } /* if early >= 0 && early < 16 */

/* The first line cannot name these values, or the only premise keeps the check from being reached. */
int next(void);
int returned(void) { return t[next()]; } /* if none */
int overwritten(struct buffer *s, int *p) { *p = 99; return t[s->n]; } /* if none */
int after_call(struct buffer *s) { next(); return t[s->n]; } /* if none */
int untyped(void *v) { return t[((struct buffer *)v)->n]; } /* if none */
int punned(int *p) { return big[*(unsigned *)p]; } /* if none */
int hidden(void) { static int own; own += next(); return t[own]; } /* if none */
int declared_late(void) { extern int late; return t[late]; } /* if none */
int changing(volatile int *p) { return t[*p]; } /* if none */
void never(int n) { for (int i = 0; i < n; i++) t[i + 16] = next(); } /* if none */
