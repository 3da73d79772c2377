/* Formats numbers. */
#include <stdio.h>

#define STB_SPRINTF_IMPLEMENTATION
#include <stb/stb_sprintf.h>

int main(void)
{
    char text[128];
    unsigned long total = 0;
    for (int i = 0; i < 1500000; i++) {
        int length = stbsp_snprintf(text, sizeof text, "%d %08x %.3f %s", i, i * 7U, i / 7.0, "item");
        total += (unsigned char)text[length / 2];
    }
    printf("%lu\n", total);
}
