void ask_at(int), ask_result(int), ask_flow(int), ask_order(int, int), ask_change(int), ask_misuse(int);
void ask_wide(long long), ask_real(double);

void strided(unsigned x)
{
    ask_at((x & 7) * 4 + 1);
}

void pieces(int x)
{
    int v = x ? -128 : 4;
    ask_at(v);
    ask_result(v);
    ask_wide(-2);
}

void branch(unsigned char c, int other)
{
    int v = c;
    if (v < 10) {
        ask_flow(v);
        ask_flow(other);
        if (v > 20)
            ask_at(v);
        if (v < 30)
            ask_flow(v);
    }
}

void chain(int a, int b, int c)
{
    if (a < b)
        if (b < c)
            ask_order(a, c);
}

static const unsigned char table[] = {3, 5, 9};

void looked_up(unsigned i)
{
    ask_result(table[i % 3]);
}

void edited(int x)
{
    ask_change(x & 15);
}

void misused(int x, double d)
{
    ask_real(d);
    ask_misuse(x & 3);
}

void ask_float(float), ask_float_of_integer(int);

void floating(float x, int n)
{
    float size = __builtin_fabsf(x);
    int low = n & 3;
    if (size >= 0.1f)
        ask_float(size);
    if (low)
        ask_float_of_integer(low);
}
