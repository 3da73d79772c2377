#define STBI_ONLY_PNG
#include "codec.h"

int main(void)
{
    unsigned char *pixels = scene();
    for (int round = 0; round < 2; round++) {
        stbi_write_png_to_func(collect, &encoded, SIDE, SIDE, CHANNELS, pixels, 0);
        decode(5);
    }
    free(pixels);
}
