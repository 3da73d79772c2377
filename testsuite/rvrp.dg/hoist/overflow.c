/* Checked arithmetic on indexes, on small elements and on their sums; and near misses, which no guard can serve. */
/* { dg-options "-O3 -fchecking -fsanitize=signed-integer-overflow,shift,integer-divide-by-zero,bounds -fsanitize-undefined-trap-on-error" } */

void index_of(char *restrict to, const char *restrict from, int width, int height, int stride)
{
    for (int y = 0; y < height; y++) /* { dg-change "hoist: 4 checks leave the loop if .*stride" } */
        for (int x = 0; x < width; x++)
            to[y * width + x] = from[y * stride + x];
}

void scaled(int *to, const short *from, int count, int gain)
{
    for (int i = 0; i < count; i++) /* { dg-change {hoist: 1 check leaves the loop if -65535 <= gain <= 65536} } */
        to[i] = from[i] * gain;
}

int sum_of_bytes(const unsigned char *from, int count)
{
    int sum = 0;
    for (int i = 0; i < count; i++) /* { dg-change {hoist: 1 check leaves the loop if count <= 8421504} } */
        sum += from[i];
    return sum;
}

void shifted(unsigned *cells, int count, int by, int divisor)
{
    for (int i = 0; i < count; i++) /* { dg-change {hoist: 2 checks leave the loop} } */
        cells[i] = (cells[i] >> by) / (unsigned)divisor;
}

int table[100];

void cleared(int from, int to)
{
    for (int i = from; i < to; i++) /* { dg-change {hoist: 1 check leaves the loop if .*to <= 100} } */
        table[i] = i;
}

int sum_of_words(const int *from, int count)
{
    int sum = 0;
    for (int i = 0; i < count; i++) /* { dg-no-change "hoist" } */
        sum += from[i]; /* { dg-kept "hoist: the loop keeps its overflow check" } */
    return sum;
}

int sum_of_products(const short *a, const short *b, int count)
{
    int sum = 0;
    for (int i = 0; i < count; i++) /* { dg-no-change "hoist" } */
        sum += a[i] * b[i];
    return sum;
}
