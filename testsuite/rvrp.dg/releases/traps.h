/* Whether a statement runs into a trap instruction. */
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

#define OPAQUE __attribute__((noipa))

static sigjmp_buf before_statement;

static void on_trap(int number)
{
    siglongjmp(before_statement, 1);
}

#define EXPECT_TRAPS(wanted, statement)                                                                      \
    do {                                                                                                     \
        volatile int trapped = 1;                                                                            \
        signal(SIGILL, on_trap);                                                                             \
        signal(SIGTRAP, on_trap);                                                                            \
        if (!sigsetjmp(before_statement, 1)) {                                                               \
            statement;                                                                                       \
            trapped = 0;                                                                                     \
        }                                                                                                    \
        if (trapped != (wanted)) {                                                                           \
            printf("%s: %s\n", #statement, trapped ? "trapped" : "did not trap");                            \
            exit(1);                                                                                         \
        }                                                                                                    \
    } while (0)

#define EXPECT_TRAP(statement) EXPECT_TRAPS(1, statement)
#define EXPECT_NO_TRAP(statement) EXPECT_TRAPS(0, statement)
