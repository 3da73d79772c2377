/* Variables that can change in ways that their plain stores do not show. */
/* { dg-options "-fno-strict-aliasing" } */
void live(void);
void keep(void *);

#define VARIABLE(name, ...)                                                                                  \
    __VA_ARGS__ unsigned name[4];                                                                            \
    void probe_##name(unsigned i, unsigned j)                                                                \
    {                                                                                                        \
        if (name[i] > 7)                                                                                     \
            live();                                                                                          \
        name[j] = i & 7;                                                                                     \
    }

VARIABLE(exported)
VARIABLE(passed, static)
VARIABLE(returned, static)
VARIABLE(in_initialiser, static)
VARIABLE(marked_used, static __attribute__((used)))
VARIABLE(placed, static __attribute__((section("shared"))))
VARIABLE(changing, static volatile)
VARIABLE(aliased, static)
VARIABLE(asm_operand, static)
VARIABLE(asm_word, static)
VARIABLE(atomic, static)
VARIABLE(bytewise, static)
VARIABLE(filled, static)
VARIABLE(copied_into, static)
VARIABLE(as_number, static)
VARIABLE(chosen, static)
VARIABLE(unoptimised, static)

unsigned *holder = in_initialiser;
extern unsigned other_name[4] __attribute__((alias("aliased")));

unsigned *change(unsigned i, unsigned *other)
{
    keep(&passed[i]);
    __asm__("" : "=m"(asm_operand[1]));
    __asm__(".set entry, asm_word");
    __atomic_store_n(&atomic[i], 99, __ATOMIC_RELAXED);
    ((unsigned char *)bytewise)[i] = 1;
    __builtin_memset(filled, 1, sizeof filled);
    __builtin_memcpy(copied_into, other, sizeof copied_into);
    *(unsigned *)((__UINTPTR_TYPE__)as_number + i * 4) = 99;
    *(i & 1 ? &chosen[i] : other) = 99;
    return returned;
}

__attribute__((optimize("O0"))) void store(unsigned n)
{
    unoptimised[1] = n;
}
