/* Writes the scene into memory in some format, and reads it back. */
#include "scene.h"

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb/stb_image.h>
#include <stb/stb_image_write.h>

typedef struct {
    unsigned char bytes[SIDE * SIDE * CHANNELS * 2];
    int size;
} memory_file;

static memory_file encoded;

static void collect(void *context, void *bytes, int size)
{
    memory_file *file = context;
    memcpy(file->bytes + file->size, bytes, (size_t)size);
    file->size += size;
}

static void decode(int times)
{
    while (times--) {
        int width, height, channels;
        unsigned char *pixels =
            stbi_load_from_memory(encoded.bytes, encoded.size, &width, &height, &channels, CHANNELS);
        print_digest(pixels, (size_t)width * (size_t)height * CHANNELS);
        free(pixels);
    }
    encoded.size = 0;
}
