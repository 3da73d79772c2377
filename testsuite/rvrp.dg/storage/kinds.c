/* Each kind of variable shrinks, and still holds what was put in it. */
/* { dg-do run } */
/* { dg-options "-fchecking -fplugin-arg-rvrp-min-savings=64" } */
#include <stdint.h>
#include <string.h>

#define CHECK(ok) ((ok) ? (void)0 : __builtin_abort())
#define OPAQUE __attribute__((noipa))

struct pixel {
    int64_t r, g, b, a;
};
static struct pixel image[100];   /* { dg-change "image takes 400 bytes, not 3200" } */
static int64_t offsets[100];      /* { dg-change "offsets takes 100 bytes" } */
static int64_t just_wider[100];   /* { dg-change "just_wider takes 200 bytes" } */
static uint64_t words[100];       /* { dg-change "words takes 400 bytes" } */
static int32_t grid[10][12];      /* { dg-change "grid takes 240 bytes" } */
static __thread int32_t own[100]; /* { dg-change "own takes 100 bytes" } */
static int32_t memo[100];         /* { dg-change "memo takes 100 bytes" } */

static const int64_t squares[4][8] = /* { dg-change "squares takes 64 bytes" } */
    {{0, 1, 4, 9}, [2] = {[1 ... 6] = -400}, {900}};

static struct { /* mixed keeps its wide, real and pointer fields */
    int64_t wide;
    struct {
        int64_t low, high[3];
    } inner;
    unsigned flag : 3;
    float real;
    const char *name;
} mixed[20] = {[3] = {-1, {7, {1, 2, 3}}, 5, 0.5F, "three"}}; /* { dg-change "mixed takes" } */

OPAQUE void put(unsigned i, unsigned j, int64_t value)
{
    image[i].r = value & 255;
    image[i].g = value >> 8 & 255;
    image[i].a = 255;
    offsets[i] = (int8_t)value;
    just_wider[i] = (int8_t)value + 1;
    words[i] = (uint32_t)value;
    grid[i][j] = (uint16_t)value;
    own[i] = value & 1;
    memo[i] = value & 63;
    mixed[i].wide = value;
    mixed[i].inner.high[j] = value % 100;
    mixed[i].flag = value;
    mixed[i].real = 2.5F;
}

OPAQUE int count(unsigned i)
{
    static int64_t seen[50]; /* { dg-change "seen takes 50 bytes" } */
    if (seen[i] < 200)
        seen[i]++;
    return seen[i];
}

OPAQUE void move(unsigned to, unsigned from)
{
    image[to] = image[from];
    image[from] = (struct pixel){0};
}

OPAQUE void reset(void)
{
    memset(memo, -1, sizeof memo);
    memset(grid, 0, sizeof grid);
}

OPAQUE unsigned hidden(unsigned n)
{
    return n;
}

int main(void)
{
    unsigned one = hidden(1), two = hidden(2), three = hidden(3);
    put(one, two, -129);
    put(two, one, -128);
    CHECK(image[one].r == 127 && image[one].g == 255 && image[one].b == 0 && image[one].a == 255);
    CHECK(offsets[one] == 127 && offsets[two] == -128 && just_wider[one] == 128 && just_wider[two] == -127);
    CHECK(words[one] == 4294967167U && grid[one][two] == 65407 && own[one] == 1 && memo[one] == 63);
    CHECK(mixed[one].wide == -129 && mixed[one].inner.high[two] == -29 && mixed[one].flag == 7);
    CHECK(mixed[one].real == 2.5F && !mixed[one].name && mixed[three].name[1] == 'h');
    CHECK(mixed[three].inner.low == 7 && mixed[three].inner.high[two] == 3 && mixed[three].flag == 5);
    CHECK(squares[one - 1][three] == 9 && squares[two][three] == -400 && squares[three][one - 1] == 900);
    CHECK(squares[one][one] == 0);
    move(three, one);
    CHECK(image[three].r == 127 && image[three].a == 255 && image[one].a == 0 && image[two].r == 128);
    reset();
    CHECK(memo[one] == -1 && memo[96 + three] == -1 && grid[one][two] == 0 && words[two] == 4294967168U);
    for (int i = 1; i < 300; i++)
        CHECK(count(two) == (i < 200 ? i : 200));
    return 0;
}
