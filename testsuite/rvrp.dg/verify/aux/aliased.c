/* The second pointer is the first, so the field does change. */
__attribute__((noipa)) int overshoots(int *depth, int *other, int rounds)
{
    *depth = 0;
    for (int i = 0; i < rounds; i++) {
        *other = 3;
        if (*depth > 9)
            __builtin_abort();
        *depth = i & 1;
    }
    return 0;
}

int main(void)
{
    int depth;
    return overshoots(&depth, &depth, 5);
}
