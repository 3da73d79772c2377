/* A variable that keeps its layout has the reason in the dump. */
void keep(void *);

#define VARIABLE(name, length, ...)                                                                          \
    __VA_ARGS__ int name[length];                                                                            \
    int use_##name(unsigned i, unsigned j)                                                                   \
    {                                                                                                        \
        name[i] = j & 7;                                                                                     \
        return name[j];                                                                                      \
    }

VARIABLE(exported, 100)
VARIABLE(escaped, 100, static)
VARIABLE(placed, 100, static __attribute__((section("shared"))))
VARIABLE(aligned, 100, static _Alignas(64))
VARIABLE(bytewise, 100, static)
VARIABLE(walked, 100, static)
VARIABLE(wide, 100, static)
VARIABLE(tiny, 4, static)
VARIABLE(modest, 80, static)
VARIABLE(unoptimised, 100, static)

static struct pair {
    long first, second[9];
} pairs[50];

int spoil(unsigned i, struct pair *out)
{
    keep(escaped);
    for (int *p = walked; *p; p++)
        *p = 1;
    wide[i] = i;
    pairs[i].first = 1;
    *out = pairs[3];
    return ((char *)bytewise)[i];
}

__attribute__((optimize("O0"))) int peek(void)
{
    return unoptimised[1];
}

/* { dg-final { scan-rvrp "exported keeps its layout: other files can see it" } } */
/* { dg-final { scan-rvrp "escaped keeps its layout: line 29 lets its address escape" } } */
/* { dg-final { scan-rvrp "placed keeps its layout: it has a section" } } */
/* { dg-final { scan-rvrp "aligned keeps its layout: it has an alignment" } } */
/* { dg-final { scan-rvrp "bytewise keeps its layout: line 35 does not access exactly one field" } } */
/* { dg-final { scan-rvrp "walked keeps its layout: line 3. moves or chooses a pointer" } } */
/* { dg-final { scan-rvrp "wide keeps its layout: its values need the room" } } */
/* { dg-final { scan-rvrp "tiny keeps its layout: it is too small" } } */
/* { dg-final { scan-rvrp "modest keeps its layout: it would save 240 bytes" } } */
/* { dg-final { scan-rvrp "unoptimised keeps its layout: line 40 is in a function that is not optimised" } } */
/* { dg-final { scan-rvrp "pairs keeps its layout: line 34 copies an aggregate" } } */
/* { dg-final { scan-rvrp-not "narrow-storage" } } */
