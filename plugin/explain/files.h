/* The files that the report reads and writes. */
#ifndef RVRP_EXPLAIN_FILES_H
#define RVRP_EXPLAIN_FILES_H

#include "base/map.h"

/* Appends whole lines under a lock, so that parallel compilations do not mix. A failed write leaves no half
   line behind. Returns zero, or an error number. */
int files_append(const char *path, const char *text, size_t size);

/* A hash of the line's text without its white space; zero if it cannot be read. `cache` starts empty. */
uint32_t files_hash_line(map *cache, arena *memory, const char *path, unsigned line);

#endif
