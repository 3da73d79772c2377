#define _DEFAULT_SOURCE /* flock, pread */

#include "explain/files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

static bool write_all(int file, const char *text, size_t size)
{
    while (size) {
        ssize_t written = write(file, text, size);
        if (written < 0 && errno != EINTR)
            return false;
        text += written > 0 ? written : 0;
        size -= written > 0 ? (size_t)written : 0;
    }
    return true;
}

/* A compiler that was killed can leave one. */
static bool ends_in_cut_line(const char *path, off_t size)
{
    char last = '\n';
    int file = size > 0 ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    if (file < 0)
        return false;
    bool is_cut = pread(file, &last, 1, size - 1) == 1 && last != '\n';
    close(file);
    return is_cut;
}

int files_append(const char *path, const char *text, size_t size)
{
    int file = open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666), failure = 0;
    if (file < 0)
        return errno;
    while (flock(file, LOCK_EX) && errno == EINTR)
        continue;
    off_t old_size = lseek(file, 0, SEEK_END);
    if (!write_all(file, "\n", size && ends_in_cut_line(path, old_size)) || !write_all(file, text, size)) {
        failure = errno;
        if (old_size >= 0 && ftruncate(file, old_size))
            errno = failure;
    }
    if (close(file) && !failure)
        failure = errno;
    return failure;
}

typedef struct {
    bool is_read;
    LIST(uint32_t) lines;
} hashed_file;

/* Lines end as the compiler has them end. A pipe is left alone: what it held is gone. */
static void hash_lines(hashed_file *hashed, arena *memory, const char *path)
{
    struct stat status;
    FILE *stream = !stat(path, &status) && S_ISREG(status.st_mode) ? fopen(path, "rb") : NULL;
    if (!stream)
        return;
    uint64_t hash = 1;
    for (int previous = 0, byte = 0; byte != EOF; previous = byte) {
        byte = getc(stream);
        if (byte == EOF || byte == '\r' || (byte == '\n' && previous != '\r')) {
            LIST_PUSH(memory, hashed->lines, (uint32_t)hash);
            hash = 1;
        } else if (byte > ' ') {
            hash = hash_mix(hash, (uint64_t)byte);
        }
    }
    fclose(stream);
}

uint32_t files_hash_line(map *cache, arena *memory, const char *path, unsigned line)
{
    hashed_file *hashed = map_get(cache, memory, map_key(hash_text(path)), NULL, sizeof *hashed);
    if (!hashed->is_read)
        hash_lines(hashed, memory, path);
    hashed->is_read = true;
    return line - 1 < hashed->lines.count ? hashed->lines.item[line - 1] : 0;
}
