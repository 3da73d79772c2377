/* A reason says where an unknown value comes from, and shows nothing that the compiler made up. */
/* { dg-options "-fsanitize=bounds,shift,pointer-overflow -fno-sanitize-recover=all -fno-ipa-icf" } */
struct stream {
    long position;
    int used;
};

int table[16], next(void);

int exported(int k)
{
    return table[k]; /* { dg-kept {k can be anything \(a parameter of the exported function exported\)$} } */
}

static __attribute__((noinline)) int local(int k)
{
    return table[k]; /* { dg-kept {\(a parameter of local, whose callers do not bound it\)$} } */
}

int loaded(struct stream *s)
{
    int k = s->used; /* { dg-kept {needs s \+ [48] bytes not to wrap around$} } */
    return table[k ^ 1] + local(s->position); /* { dg-kept {\(from k, a load in line 22\)$} } */
}

int returned(void)
{
    int k = next();
    return table[k]; /* { dg-kept {k can be anything \(the result of the call of next in line 28\)$} } */
}

void counted(unsigned n, unsigned *out)
{
    for (unsigned i = 0; i < n; i++)
        if (next())
            table[i] = 0; /* { dg-kept {in a loop that depends on n, a parameter of the exported function counted} } */
}

int chosen(int c, int a)
{
    return table[c > 3 ? a : c < 0 ? 77 : next()]; /* { dg-kept {needs 0 <= \((a|77|next\(\)| or ){5}\) < 16} } */
}

int listed(int c)
{
    int k = c == 0 ? 1 : c == 50 ? 2 : c == 900 ? 3 : 40;
    return table[k]; /* { dg-kept { is in \[1, 3\] or 40$} } */
}

int power(int a)
{
    return 1 << a; /* { dg-kept {needs 0 <= a < (31|32 and 1 << a to fit int32); a can be [^;]*$} } */
}

int eightfold(int x)
{
    return x << 3; /* { dg-kept {needs 0 <= x < 268435456; x can be anything} } */
}
