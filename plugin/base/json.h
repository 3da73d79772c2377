#ifndef RVRP_BASE_JSON_H
#define RVRP_BASE_JSON_H

#include "base/arena.h"

/* The bytes as a quoted JSON string. A byte that is not part of valid UTF-8 becomes the lone surrogate
   U+DC00 plus its value, from which a reader can get the byte back. */
const char *json_string(arena *memory, const char *bytes);

#endif
