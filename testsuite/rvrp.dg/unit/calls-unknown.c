/* Functions that have callers, or bodies, that the unit does not show. */
/* { dg-options "-w" } */
void live(void);
void keep(void (*)(unsigned));

#define TESTS_PARAMETER(name, code)                                                                          \
    __attribute__((noinline, noclone)) void name(unsigned n)                                                 \
    {                                                                                                        \
        if (n > 7)                                                                                           \
            live();                                                                                          \
        __asm__ volatile("" : : "i"(code));                                                                  \
    }

TESTS_PARAMETER(exported, 1)
static TESTS_PARAMETER(address_taken, 2)
static __attribute__((used)) TESTS_PARAMETER(marked_used, 3)
static __attribute__((noipa)) TESTS_PARAMETER(kept_apart, 4)
static TESTS_PARAMETER(aliased, 5)
static TESTS_PARAMETER(in_file_asm, 6)
static TESTS_PARAMETER(in_statement_asm, 7)
static TESTS_PARAMETER(__popcountdi2, 8)
static TESTS_PARAMETER(called_unoptimised, 9)

void other_name(unsigned) __attribute__((alias("aliased")));
__asm__(".set entry, in_file_asm");

/* Only rvrp can tell that this is below 8. */
static const unsigned char small[4] = {1, 7, 3, 5};

void call_all(unsigned i)
{
    exported(small[i]);
    address_taken(small[i]);
    keep(address_taken);
    marked_used(small[i]);
    kept_apart(small[i]);
    aliased(small[i]);
    in_file_asm(small[i]);
    in_statement_asm(small[i]);
    __asm__(".set second_entry, in_statement_asm");
    __popcountdi2(small[i]);
    called_unoptimised(small[i]);
}

__attribute__((optimize("O0"))) void unoptimised(unsigned n)
{
    called_unoptimised(n);
}

__attribute__((weak)) int replaceable(int n)
{
    return n & 7;
}

static __attribute__((noipa)) int secret(int n)
{
    return n & 7;
}

void results(int n)
{
    if (replaceable(n) > 7)
        live();
    if (secret(n) > 7)
        live();
}

/* The compiler deletes this call, whose result is unused. */
static __attribute__((noinline, const)) int may_stop(unsigned n)
{
    if (n > 7)
        __builtin_trap();
    return n * 3;
}

int deleted_call(unsigned n, int wanted)
{
    int tripled = may_stop(n);
    if (n > 7)
        live();
    return wanted ? tripled : 0;
}
