#include "report.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

unsigned long test_checks;

static char name[128];
static bool failed, any_failed;

void test_begin(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(name, sizeof name, format, arguments);
    va_end(arguments);
    test_checks = 0;
    failed = false;
}

void test_fail(const char *format, ...)
{
    if (failed)
        return;
    failed = any_failed = true;
    va_list arguments;
    va_start(arguments, format);
    printf("FAIL: %s: ", name);
    vprintf(format, arguments);
    putchar('\n');
    va_end(arguments);
}

bool test_has_failed(void)
{
    return failed;
}

void test_end(void)
{
    if (!test_checks)
        test_fail("no case was checked");
    if (!failed)
        printf("PASS: %s\n", name);
    fflush(stdout);
}

int test_exit_status(void)
{
    return any_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

unsigned test_effort(void)
{
    const char *text = getenv("RVRP_TEST_EFFORT");
    int effort = text ? atoi(text) : 1;
    return effort < 1 ? 1 : (unsigned)effort;
}
