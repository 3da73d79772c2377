/* Lengths, and pointers into strings and blocks. Each near miss must be reached. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-optimize-strlen" } */
#define _GNU_SOURCE
#include "../test.h"
#include <string.h>

static unsigned reached;
#define NEAR(bit) sink(reached |= 1u << (bit))

OPAQUE void in_block(char *text, size_t size, int c)
{
    const char *hit = memchr(text, c, size);
    if (!hit) return;
    size_t used = (size_t)(hit - text) + 1;
    if (used > size) dead();
    if (used >= size) NEAR(0);
    /* Any larger, and the sum would be an earlier address. */
    if (size > PTRDIFF_MAX) return;
    if (hit < text || hit >= text + size) dead();
}

OPAQUE void twice_in_block(char *text, size_t size, int c)
{
    if (size > PTRDIFF_MAX) return;
    const char *end = text + size, *first = memchr(text, c, size);
    if (!first) return;
    const char *second = memchr(first + 1, c, end - (first + 1));
    if (!second) return;
    if (second >= end) dead();
    if (second - text < 1) dead();
    if (second - text < 2) NEAR(1);
}

OPAQUE void fields(char *text, size_t size, int c)
{
    for (size_t at = 0; at < size;) {
        const char *stop = memchr(text + at, c, size - at);
        size_t length = stop ? (size_t)(stop - (text + at)) : size - at;
        if (length > size - at) dead();
        if (length == size - at) NEAR(2);
        at += length + 1;
    }
}

OPAQUE void block_in_block(char *text, size_t size, int c)
{
    const char *hit = memmem(text, size, "ab", 2);
    if (!hit) return;
    if ((size_t)(hit - text) + 2 > size) dead();
    if ((size_t)(hit - text) + 3 > size) NEAR(3);
}

OPAQUE void limited(char *text, size_t size, int c)
{
    if (!size) return;
    size_t length = strnlen(text, size - 1);
    if (length > strlen(text)) dead();
    if (length >= size) dead();
    if (length + 1 >= size) NEAR(4);
}

OPAQUE void in_string(char *text, size_t size, int c)
{
    size_t length = strlen(text);
    const char *letter = strrchr(text, 'b'), *any = strchr(text, c);
    if (letter && (size_t)(letter - text) >= length) dead();
    if (any && (size_t)(any - text) > length) dead();
    if (any && (size_t)(any - text) == length) NEAR(5);
}

OPAQUE void measured_later(char *text, size_t size, int c)
{
    const char *hit = strstr(text, "ab");
    if (!hit) return;
    size_t rest = strlen(text) - (size_t)(hit - text);
    if (rest < 2) dead();
    if (rest < 3) NEAR(6);
}

OPAQUE void words(char *text, size_t size, int c)
{
    size_t length = strlen(text), blank = strspn(text, "ac"), word = strcspn(text + blank, "ac");
    if (blank > length) dead();
    if (blank + word > length) dead();
    if (blank + word >= length) NEAR(7);
}

OPAQUE void rest_of_string(char *text, size_t size, int c)
{
    size_t length = strlen(text);
    const char *hit = strpbrk(text, "bc");
    if (!hit) return;
    size_t rest = strlen(hit + 1);
    if (rest >= length) dead();
    if (rest + 1 >= length) NEAR(8);
}

/* The two calls see different strings. */
OPAQUE void lengthened(char *text, size_t size, int c)
{
    size_t length = strlen(text);
    text[length] = 'b';
    if (strspn(text, "ab") > length) NEAR(9);
}

OPAQUE void past_the_end(char *text, size_t size, int c)
{
    size_t length = strlen(text);
    if (strlen(text + (size & 3)) > length) NEAR(10);
}

static char name[4];

/* strnlen needs no terminator. */
OPAQUE void in_array(char *text, size_t size, int c)
{
    memcpy(name, text, sizeof name);
    if (size > sizeof name && !memchr(name, 0, sizeof name)) return;
    size_t length = strnlen(name, size);
    if (length > sizeof name) dead();
    if (length == sizeof name) NEAR(11);
    else if (length < size && strlen(name) >= sizeof name) dead();
}

OPAQUE void constants(char *text, size_t size, int c)
{
    const char *digits = "`abc", *hit = strchr(digits, c);
    if (hit && hit - digits > 4) dead();
    if (hit && hit - digits > 3) NEAR(12);
    size_t length = strlen(size & 1 ? "on" : size & 2 ? "off" : "auto");
    if (length < 2 || length > 4) dead();
}

OPAQUE void copied(char *text, size_t size, int c)
{
    char copy[16], *end = stpncpy(copy, text, size);
    if ((size_t)(end - copy) > size) dead();
    if ((size_t)(end - copy) == size) NEAR(13);
    sink((size_t)copy);
}

int main(void)
{
    static void (*const all[])(char *, size_t, int) = {
        in_block, twice_in_block, fields, block_in_block, limited, in_string, measured_later, words,
        rest_of_string, lengthened, past_the_end, in_array, constants, copied};
    for (unsigned n = 0; n < sizeof all / sizeof *all; n++)
        for (unsigned i = 0; i < 1 << 15; i++) {
            char text[16] = {0};
            for (unsigned k = 0; k < 5; k++)
                text[k] = "\0abc"[i >> 2 * k & 3];
            all[n](text, i >> 10 & 7, "\0abc"[i >> 13]);
        }
    CHECK(reached == (1 << 14) - 1);
    return 0;
}
