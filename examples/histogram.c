/* Equalizes a greyscale image and smooths it: the kind of code that ships with its run-time checks on.
   Usage: histogram [WIDTH [LEVELS]] */
#include <stdio.h>
#include <stdlib.h>

enum { MAX_WIDTH = 640, HEIGHT = 48, MAX_LEVELS = 256 };

unsigned char image[HEIGHT][MAX_WIDTH], smooth[HEIGHT][MAX_WIDTH];
unsigned count[MAX_LEVELS], below[MAX_LEVELS];

void draw(int width)
{
    if (width < 3 || width > MAX_WIDTH)
        exit(2);
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < width; x++)
            image[y][x] = (x * x + 3 * y * x) % 200;
}

/* Nothing here says that levels fits the table, so that check must stay. */
__attribute__((noinline)) void clear(int levels)
{
    for (int level = 0; level < levels; level++)
        count[level] = 0;
}

void equalize(int width)
{
    if (width < 3 || width > MAX_WIDTH)
        exit(2);
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < width; x++)
            count[image[y][x]]++;
    for (int level = 1; level < MAX_LEVELS; level++)
        below[level] = below[level - 1] + count[level - 1];
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < width; x++)
            image[y][x] = below[image[y][x]] * (MAX_LEVELS - 1) / (width * HEIGHT);
}

unsigned blur(int width)
{
    unsigned checksum = 0;
    if (width < 3 || width > MAX_WIDTH)
        exit(2);
    for (int y = 1; y < HEIGHT - 1; y++)
        for (int x = 1; x < width - 1; x++) {
            int around = image[y - 1][x] + image[y + 1][x] + image[y][x - 1] + image[y][x + 1];
            smooth[y][x] = (4 * image[y][x] + around) / 8;
            checksum = checksum * 31 + smooth[y][x];
        }
    return checksum;
}

int main(int argc, char **argv)
{
    int width = argc > 1 ? (int)strtol(argv[1], NULL, 10) : MAX_WIDTH;
    draw(width);
    clear(argc > 2 ? (int)strtol(argv[2], NULL, 10) : MAX_LEVELS);
    equalize(width);
    printf("checksum %08x\n", blur(width));
    return 0;
}
