/* What most source tests declare. */
#ifndef RVRP_TEST_H
#define RVRP_TEST_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define OPAQUE __attribute__((noipa))
#define CHECK(ok) do { if (!(ok)) __builtin_abort(); } while (0)

void dead(void);
void live(void);

/* Uses a value in a way that the compiler cannot see through. */
static OPAQUE __attribute__((unused)) void sink(size_t value)
{
    (void)value;
}

#endif
