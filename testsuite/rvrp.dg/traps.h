/* For programs whose checks must fail. */
#ifndef RVRP_TRAPS_H
#define RVRP_TRAPS_H

#include "test.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* Zero, which rvrp sees and GCC does not. */
#define ZERO(u) (int)(((u) & 255) * 3 % 3)

/* A trap is one of these two, by the target. */
static inline bool is_ended_by(int status, int wanted)
{
    return WIFSIGNALED(status) && (WTERMSIG(status) == wanted || (wanted == SIGILL && WTERMSIG(status) == SIGTRAP));
}

/* Runs the expression in a child process, which must die of the signal. Else exits with the line's number. */
#define MUST_STOP(wanted, expression)                                                                        \
    do {                                                                                                     \
        int status;                                                                                          \
        if (!fork()) {                                                                                       \
            struct rlimit none = {0, 0};                                                                     \
            setrlimit(RLIMIT_CORE, &none);                                                                   \
            (void)(expression);                                                                              \
            _exit(0);                                                                                        \
        }                                                                                                    \
        if (wait(&status) < 0 || !is_ended_by(status, wanted))                                               \
            exit(__LINE__);                                                                                  \
    } while (0)

#endif
