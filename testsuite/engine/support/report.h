/* One PASS or FAIL line per test, as the DejaGnu driver reads them. */
#ifndef RVRP_TEST_REPORT_H
#define RVRP_TEST_REPORT_H

#include "range/range.h"

#define PRINTF_LIKE __attribute__((format(printf, 1, 2)))

/* Counts a check. The detail is worked out only if it fails. */
#define EXPECT(condition, ...) (test_checks++, (condition) ? (void)0 : test_fail(__VA_ARGS__))

/* Text that lasts to the end of the enclosing block. */
#define RANGE_TEXT(r) range_print(r, (char[RANGE_TEXT_SIZE]){0})
#define NUMBER_TEXT(n) number_print(n, (char[NUMBER_TEXT_SIZE]){0})

extern unsigned long test_checks;

void test_begin(const char *format, ...) PRINTF_LIKE;

/* Only a test's first failure is printed. */
void test_fail(const char *format, ...) PRINTF_LIKE;
bool test_has_failed(void);

/* A test that checked nothing fails. */
void test_end(void);

int test_exit_status(void);

/* The factor by which RVRP_TEST_EFFORT in the environment multiplies the number of samples. */
unsigned test_effort(void);

#endif
