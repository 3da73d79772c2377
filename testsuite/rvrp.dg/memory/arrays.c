/* An element of an array holds one of the values stored there, if it is sure to have been written. */
#include "../test.h"
#include <stdlib.h>

void kept_indexes(const int *from, int count)
{
    int index[32], kept = 0;
    for (int i = 0; i < count && i < 100 && kept < 32; i++)
        if (from[i]) index[kept++] = i;
    for (int i = 0; i < kept; i++)
        if (index[i] < 0 || index[i] >= 100) dead();
}

void one_past_those_kept(const int *from, int count)
{
    unsigned char index[33];
    int kept = 0;
    for (int i = 0; i < count && i < 100 && kept < 32; i++)
        if (from[i]) index[kept++] = i;
    for (int i = 0; i <= kept; i++)
        if (index[i] >= 100) live();
}

void with_gaps(const int *from, unsigned which)
{
    unsigned char low[32];
    for (int i = 0; i < 32; i++)
        if (from[i]) low[i] = from[i] & 7;
    if (low[which % 32] > 7) live();
}

void every_other(const int *from, unsigned which)
{
    unsigned char low[64];
    for (int i = 0; i < 64; i += 2) low[i] = from[i] & 7;
    if (low[which % 64] > 7) live();
}

void left_early(const int *from, unsigned which)
{
    unsigned char low[64];
    for (int i = 0; i < 64 && from[i]; i++) low[i] = from[i] & 7;
    if (low[which % 64] > 7) live();
}

void first_by_hand(const unsigned *from, unsigned which)
{
    unsigned sum[40], rest[40];
    sum[0] = 0;
    for (int i = 1; i < 40; i++) sum[i] = rest[i] = (sum[i - 1] + from[i]) % 100;
    if (sum[which % 40] >= 100) dead();
    if (rest[which % 40] >= 100) live();
}

void downward(const unsigned *from, unsigned count, unsigned which)
{
    unsigned low[64];
    if (count > 64 || which >= count) return;
    for (unsigned i = count; i--;) low[i] = from[i] & 7;
    if (low[which] > 7) dead();
    if (low[which + 1] > 7) live();
}

void shuffled(unsigned seed)
{
    unsigned char order[50];
    for (int i = 0; i < 50; i++) order[i] = i;
    for (unsigned i = 49; i > 0; i--) {
        unsigned other = (seed = seed * 69069 + 1) % (i + 1), held = order[i];
        order[i] = order[other];
        order[other] = held;
    }
    if (order[seed % 50] >= 50) dead();
    if (order[seed % 49] >= 49) live();
}

void digits(unsigned value)
{
    unsigned char digit[12];
    int count = 0;
    do digit[count++] = value % 10; while (value /= 10);
    while (count--) {
        if (digit[count] > 9) dead();
        if (digit[count] > 8) live();
    }
}

void initialised(unsigned pass)
{
    int spacing[] = {8, 8, 4, 4, 2, 2, 1}, origin[] = {0, 4, 0, 2, 0, 1, 0};
    if (pass > 6) return;
    if (spacing[pass] == 0) dead();
    if (origin[pass] == 4) live();
}

void zeroed(const unsigned char *text, int length, unsigned char wanted)
{
    int last[256] = {0};
    for (int i = 0; i < length && i < 1000; i++) last[text[i]] = i + 1;
    if (last[wanted] > 1000) dead();
    if (last[wanted] == 0) live();
}

void counted(const unsigned char *text, int length, unsigned char wanted)
{
    unsigned times[256] = {0};
    for (int i = 0; i < length; i++) times[text[i]]++;
    if (times[wanted] > 1000) live();
}

void on_the_heap(const unsigned *from, size_t count, size_t which)
{
    unsigned *low = malloc(count * sizeof *low);
    if (!low) return;
    for (size_t i = 0; i < count; i++) low[i] = from[i] & 255;
    if (which < count && low[which] > 255) dead();
    if (which <= count && low[which] > 255) live();
}

void by_pointer(const int *from)
{
    short all[100], most[100], *p = all, *q = most;
    while (p != all + 100) *p++ = *from++ & 63;
    while (q != most + 99) *q++ = *from++ & 63;
#if __GNUC__ >= 12 /* not proved on GCC 11 */
    for (p = all; p != all + 100; p++)
        if (*p > 63) dead();
#endif
    for (q = most; q != most + 100; q++)
        if (*q > 63) live();
}

void of_records(const int *from, int count, int which)
{
    struct { short low, any; } item[16];
    if (count > 16 || which < 0 || which >= count) return;
    for (int i = 0; i < count; i++) item[i].low = from[i] & 7, item[i].any = from[i];
    if (item[which].low > 7) dead();
    if (item[which].any > 7) live();
}

void overwrite(unsigned *);

void handed_to_a_call(const unsigned *from, unsigned which)
{
    unsigned low[64];
    for (int i = 0; i < 64; i++) low[i] = from[i] & 7;
    overwrite(low);
    if (low[which % 64] > 7) live();
}

void written_as_bytes(const unsigned *from, unsigned which)
{
    unsigned low[64];
    for (int i = 0; i < 64; i++) low[i] = from[i] & 7;
    ((unsigned char *)low)[from[0] % sizeof low] = 1;
    if (low[which % 64] > 7) live();
}

/* The count outlives the array, which is new in each round. */
void declared_in_the_loop(const unsigned *from, int rounds)
{
    for (int count = 0; count < rounds && count < 64;) {
        unsigned char low[64];
        low[count] = from[count] & 7;
        count++;
        if (low[from[0] % (unsigned)count] > 7) live();
    }
}
