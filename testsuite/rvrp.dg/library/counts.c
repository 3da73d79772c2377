/* What reading and formatting return. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -D_FORTIFY_SOURCE=2" } */
#include "../test.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

void read_fully(int fd, char *into, size_t size)
{
    for (size_t done = 0; done < size;) {
        ssize_t got = read(fd, into + done, size - done);
        if (got < -1) dead();
        if (got < 0) live();
        if (got <= 0) return;
        done += got;
        if (done > size) dead();
    }
}

void read_and_terminate(int fd)
{
    char line[64];
    ssize_t got = read(fd, line, sizeof line - 1);
    if (got > 63) dead();
    if (got > 62) live();
}

void read_records(FILE *from, long *into, size_t count)
{
    size_t got = fread(into, sizeof *into, count, from);
    for (size_t i = 0; i < got; i++) {
        if (i >= count) dead();
        if (i + 1 >= count) live();
    }
}

void receive(int fd, char *into, size_t size)
{
    ssize_t got = recv(fd, into, size, 0);
    if (got > 0 && (size_t)got > size) dead();
    got = recv(fd, into, size, MSG_TRUNC);
    if (got > 0 && (size_t)got > size) live();
}

void characters(FILE *from)
{
    int c = fgetc(from);
    if (c == EOF) return;
    if ((unsigned)c > 255) dead();
    if (c == 255) live();
    if (rand() % 6 < 0) dead();
}

void numbers(int value, uint8_t byte)
{
    char text[32];
    size_t length = snprintf(text, sizeof text, "%d:%02x", value, byte);
    if (length > 14 || length < 4) dead();
    if (length == 14) live();
    sink((size_t)text);
}

/* The result is what would have been written. */
void truncated(char *into, size_t size, const char *word)
{
    int length = snprintf(into, size, "%s", word);
    if (length > 0 && (size_t)length >= size) live();
    if (length < 0) live();
}

void measured(char *into, const char *folder, const char *name)
{
    size_t wanted = strlen(folder) + strlen(name) + 1;
    int length = sprintf(into, "%s/%s", folder, name);
    if (length < 0) return;
    if ((size_t)length > wanted) dead();
    if ((size_t)length < wanted) dead();
}

void precision(char *into, const char *word, int most)
{
    if (most > 100) return;
    if (sprintf(into, "[%.*s]", most, word) > 102) live();
    if (most < 0) return;
    if (sprintf(into, "[%.*s]", most, word) > most + 2) dead();
    if (sprintf(into, "[%*s]", most, word) > most + 2) live();
}

void padded(char *into, int width, int value)
{
    if (width < 0 || width > 100) return;
    int length = sprintf(into, "%*d", width, value);
    if (length < width || length > width + 11) dead();
    if (length == width) live();
}

/* What came back says something of what was asked for. */
void asked_for(int fd, char *into, size_t size)
{
    if (read(fd, into, size) < 8) return;
    if (size < 8) dead();
    if (size < 9) live();
}

void stream(FILE *to, uint8_t byte)
{
    int length = fprintf(to, "%u,", byte);
    if (length > 4) dead();
    if (length < 0) live();
}
