/* A synthetic RGBA photograph, with gradients, edges and grain, and a digest of results. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIDE = 768, CHANNELS = 4 };

static unsigned char *scene(void)
{
    unsigned char *pixels = malloc((size_t)SIDE * SIDE * CHANNELS), *at = pixels;
    unsigned grain = 1;
    for (unsigned y = 0; y < SIDE; y++)
        for (unsigned x = 0; x < SIDE; x++) {
            grain = grain * 22695477U + 1;
            *at++ = (unsigned char)(x / 3 + (grain >> 29));
            *at++ = (unsigned char)((x * x + y * y) / 4096);
            *at++ = (x / 48 + y / 32) % 2 ? 40 : (unsigned char)(y / 3);
            *at++ = 255;
        }
    return pixels;
}

static void print_digest(const unsigned char *bytes, size_t count)
{
    unsigned digest = 0;
    for (size_t i = 0; i < count; i += 7)
        digest = digest * 131 + bytes[i];
    printf("%zu %u\n", count, digest);
}
