#define STBI_ONLY_JPEG
#include "codec.h"

int main(void)
{
    unsigned char *pixels = scene();
    for (int quality = 50; quality < 100; quality += 5) {
        stbi_write_jpg_to_func(collect, &encoded, SIDE, SIDE, CHANNELS, pixels, quality);
        decode(3);
    }
    free(pixels);
}
