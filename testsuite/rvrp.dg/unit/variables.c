/* A static variable holds the join of its initialiser and its stores, field by field. */
/* { dg-options "-fplugin-arg-rvrp-narrow=off" } */
void dead(void);
void live(void);

#define PROBE(name, load, never, sometimes)                                                                  \
    void name(unsigned long i, unsigned long j)                                                              \
    {                                                                                                        \
        long v = (load);                                                                                     \
        if (never)                                                                                           \
            dead();                                                                                          \
        if (sometimes)                                                                                       \
            live();                                                                                          \
    }

static int divisor = 12, depth, slot, state, copy;
static const unsigned char next_state[4][2] = {{1, 0}, {2, 0}, {3, 1}, {3, 0}};
static struct {
    int kind;
    unsigned flags : 5;
    long counts[4];
    double weight;
    const char *name;
} items[3] = {{1, .name = "a"}, {2, .name = "b"}, {3, .name = "c"}};
static short cursor_filled[50];

void update(unsigned n, unsigned long i, unsigned long j)
{
    divisor = (n & 7) + 2;
    if (n & 8 && depth < 100)
        depth++;
    else if (depth > 0)
        depth--;
    slot = slot == 36 ? 0 : slot + 1;
    state = next_state[state][n & 1];
    copy = depth + state;
    items[i].counts[j] = n % 1000;
    items[i].flags = n % 9;
    items[i].weight = n;
    items[i].name = "d";
    items[j] = items[i];
    for (short *p = cursor_filled; p < cursor_filled + 50; p++)
        *p = n++ % 11;
}

PROBE(scalar, divisor, v < 2 || v == 10 || v > 12, v == 12)
PROBE(counter, depth, v < 0 || v > 100, v == 100)
PROBE(ring, slot, v < 0 || v > 36, v == 36)
PROBE(machine, state, v < 0 || v > 3, v == 3)
PROBE(derived, copy, v > 103, v == 103)
PROBE(field, items[i].kind, v < 1 || v > 3, v == 3)
PROBE(bit_field, items[i].flags, v > 8, v == 8)
PROBE(inner, items[i].counts[j], v < 0 || v > 999, v == 999)
PROBE(pointer, (long)items[i].name, v == 0, v == 4096)
PROBE(through_cursor, cursor_filled[i], v < 0 || v > 10, v == 10)
