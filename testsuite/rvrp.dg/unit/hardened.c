/* A sanitizer's checks see a variable's address without letting it escape. */
/* { dg-options "-fsanitize=undefined -fno-sanitize-recover=all" } */
static int samples[16], order[16];
static unsigned next;

void put(int value, unsigned from)
{
    samples[next] = value; /* { dg-change "bounds check removed" } */
    next = (next + 1) % 16;
    order[from] = next;
}

int get(unsigned i)
{
    int at = order[i];      /* { dg-no-change "bounds check removed" } */
    return samples[at]; /* { dg-change "bounds check removed" } */
}
