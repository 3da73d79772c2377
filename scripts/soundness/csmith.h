/* Stands in for csmith's own header. With the checksum out of sight, compile time goes into the program. */
#include <limits.h>
#include <stdint.h>

int printf(const char *format, ...);
void transparent_crc(uint64_t value, const char *name, int is_printed);

#define platform_main_begin()
#define platform_main_end(checksum, is_printed)
#define crc32_gentab()

/* What csmith's safe_math.h asks of its includer. */
#define STATIC static inline
#define UNDEFINED(value) (value)
#define FUNC_NAME(name) (safe_##name)
#define LOG_INDEX
#define LOG_EXEC
float fabsf(float);
double fabs(double);
#define FLT_MAX __FLT_MAX__
#define DBL_MAX __DBL_MAX__

#include <csmith/safe_math.h>
