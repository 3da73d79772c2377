/* A private field whose named stores are all small can still be written by memcpy, memset, a char pointer or an offset. */
/* { dg-do run } */
/* { dg-options "-fchecking -fplugin-arg-rvrp-hoist=aggressive" } */
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include "../test.h"

static struct copied { int tag, level; } *copied;
OPAQUE void set_copied(unsigned value) { copied->level = value & 7; }
OPAQUE void spoil_copied(int value) { int both[2] = { 0, value }; memcpy(copied, both, sizeof both); }
OPAQUE int large_copied(void) { return copied->level > 7; }

static struct filled { int tag, level; } *filled;
OPAQUE void set_filled(unsigned value) { filled->level = value & 7; }
OPAQUE void spoil_filled(int value) { memset(filled, value, sizeof *filled); }
OPAQUE int large_filled(void) { return filled->level > 7; }

static struct bytewise { int tag, level; } *bytewise;
OPAQUE void set_bytewise(unsigned value) { bytewise->level = value & 7; }
OPAQUE void spoil_bytewise(int value) { for (size_t i = 0; i < sizeof *bytewise; i++) ((unsigned char *)bytewise)[i] = value; }
OPAQUE int large_bytewise(void) { return bytewise->level > 7; }

static struct offset { int tag, level; } *offset;
OPAQUE void set_offset(unsigned value) { offset->level = value & 7; }
OPAQUE void spoil_offset(int value) { *(int *)((char *)offset + offsetof(struct offset, level)) = value; }
OPAQUE int large_offset(void) { return offset->level > 7; }

static struct neighbour { int tag, level; } *neighbour;
OPAQUE void set_neighbour(unsigned value) { neighbour->level = value & 7; }
OPAQUE void spoil_neighbour(int value) { ((struct neighbour *)&neighbour->tag)[0] = (struct neighbour){ 0, value }; }
OPAQUE int large_neighbour(void) { return neighbour->level > 7; }

struct pair { int first, second; };

OPAQUE int sum_of_seconds(struct pair *p, size_t where, int count)
{
    int sum = 0;
    p->second = 0;
    for (int i = 1; i <= count; i++) {
        sum += p->second;
        memcpy((char *)p + where, &i, sizeof i);
    }
    return sum;
}

#define TRY(name) do { \
        CHECK(name = calloc(1, sizeof *name)); \
        set_##name(13); \
        CHECK(!large_##name()); \
        spoil_##name(100); \
        CHECK(large_##name()); \
    } while (0)

int main(void)
{
    TRY(copied);
    TRY(filled);
    TRY(bytewise);
    TRY(offset);
    TRY(neighbour);
    struct pair p;
    CHECK(sum_of_seconds(&p, offsetof(struct pair, first), 100) == 0);
    CHECK(sum_of_seconds(&p, offsetof(struct pair, second), 100) == 4950);
    return 0;
}
