/* Tables whose contents are not certain. */
/* { dg-options "-fPIC" } */
void live(void);

#define PROBE(name, load)                                                                                    \
    void name(unsigned i)                                                                                    \
    {                                                                                                        \
        if ((load) > 4)                                                                                      \
            live();                                                                                          \
    }

const int replaceable[4] __attribute__((weak)) = {1, 2, 3, 4};
PROBE(weak, replaceable[i])

const int interposable[4] = {1, 2, 3, 4};
PROBE(shared, interposable[i])

int writable[4] = {1, 2, 3, 4};
PROBE(exported, writable[i])

static const volatile int port[4] = {1, 2, 3, 4};
PROBE(is_volatile, port[i])

extern const int elsewhere[4];
PROBE(external, elsewhere[i])

static const union {
    float real;
    int whole;
} mixed[2] = {{.whole = 1}, {.real = 1.0F}};
PROBE(other_member, mixed[i].whole)

static const union {
    unsigned char bytes[4];
    unsigned word;
} packed[2] = {{{1, 1, 1, 1}}, {{2, 2, 2, 2}}};
PROBE(other_width, packed[i].word)
