/* Compresses the scene as DXT5 blocks. */
#include "scene.h"

#define STB_DXT_IMPLEMENTATION
#include <stb/stb_dxt.h>

enum { BLOCK = 4, PACKED = 16, ROUNDS = 12 };

int main(void)
{
    static unsigned char packed[SIDE * SIDE];
    unsigned char *pixels = scene(), block[BLOCK][BLOCK * CHANNELS];
    for (int round = 0; round < ROUNDS; round++) {
        unsigned char *out = packed;
        for (size_t y = 0; y < SIDE; y += BLOCK)
            for (size_t x = 0; x < SIDE; x += BLOCK, out += PACKED) {
                for (size_t row = 0; row < BLOCK; row++)
                    memcpy(block[row], pixels + ((y + row) * SIDE + x) * CHANNELS, sizeof block[row]);
                stb_compress_dxt_block(out, block[0], 1, round % 2 ? STB_DXT_HIGHQUAL : STB_DXT_NORMAL);
            }
        print_digest(packed, sizeof packed);
    }
    free(pixels);
}
