/* Calls the parts of a generated program, and tells in one paragraph for each call how it ended and what it
   stored. Usage: PROGRAM MILLISECONDS [reference]

   The first line of ./input names the UBSan checks that the program has, and "trap" or "recover" if they do
   that. Each other line is "PART LABEL COUNT VALUE...": COUNT calls of PART, with the first value counting
   up. The reference has every check. It notes in ./undefined the calls that fail another check than those
   named, crash or go on for too long, and the other builds leave them out. */
#define _GNU_SOURCE
#include "parts.h"
#include <dlfcn.h>
#include <fcntl.h>
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

enum { VALUES = 12, REGIONS = 32, ROUNDS = 1500, REPORTS = 6, OVERSHOOT = 16, LINE = 512 };
enum ending { RETURNED, STOPPED, UNDEFINED };

static char checks[LINE], story[4096];
static bool is_reference;
static int messages; /* where standard error can be read */
static sigjmp_buf ending;
static struct {
    const unsigned char *start;
    long bytes;
} regions[REGIONS];
static int region_count, rounds, reports;

static void tell_list(const char *format, va_list arguments)
{
    size_t used = strlen(story);
    vsnprintf(story + used, sizeof story - used, format, arguments);
}

static void tell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    tell_list(format, arguments);
    va_end(arguments);
}

void watch(const void *start, long bytes)
{
    if (region_count == REGIONS)
        _exit(EXIT_FAILURE);
    regions[region_count].start = start;
    regions[region_count++].bytes = bytes;
}

void note(long value)
{
    tell(" %ld", value);
}

void note_text(const char *text)
{
    tell(" %s", text);
}

void stop(int why)
{
    tell(" stop %d", why);
    siglongjmp(ending, STOPPED);
}

void undefined(void)
{
    siglongjmp(ending, is_reference ? UNDEFINED : STOPPED);
}

void count_round(void)
{
    if (++rounds > ROUNDS)
        undefined();
}

static void on_signal(int number)
{
    char text[LINE];
    ssize_t length = number == SIGABRT ? read(messages, text, sizeof text) : 0;
    tell(" %.*s%s", length > 0 ? (int)length : 0, text,
         number == SIGILL || number == SIGTRAP ? "trap" : strsignal(number));
    if (number != SIGABRT && number != SIGILL && number != SIGTRAP)
        undefined();
    siglongjmp(ending, STOPPED);
}

/* UBSan's own handlers report each place only once, and gfortran's end the process. These stand in for them.
 */
struct place {
    const char *file;
    unsigned line, column;
};

static void report(const char *check, const struct place *place, long value, bool can_go_on)
{
    if (!strstr(checks, check)) {
        tell(" unexpected %s", check);
        undefined();
    }
    if (strstr(checks, "trap"))
        on_signal(SIGILL);
    tell(" %s with %d", check, (int)value);
    /* GCC computes equal sums once, at either's place. */
    if (!strstr(check, "overflow"))
        tell(" at %u:%u", place->line, place->column);
    if (!strstr(checks, "recover") || !can_go_on || ++reports == REPORTS)
        siglongjmp(ending, STOPPED);
}

#define HANDLER(name, check, value, can_go_on)                                                               \
    void __ubsan_handle_##name(const struct place *place, long left, long right)                             \
    {                                                                                                        \
        report(check, place, value, can_go_on);                                                              \
    }                                                                                                        \
    void __ubsan_handle_##name##_abort(const struct place *place, long left, long right)                     \
    {                                                                                                        \
        report(check, place, value, false);                                                                  \
    }

/* GCC swaps the operands of a sum or product at will. */
HANDLER(add_overflow, "signed-integer-overflow", left ^ right, true)
HANDLER(sub_overflow, "signed-integer-overflow", left ^ right, true)
HANDLER(mul_overflow, "signed-integer-overflow", left ^ right, true)
HANDLER(negate_overflow, "signed-integer-overflow", left, true)
HANDLER(divrem_overflow, (int)right ? "signed-integer-overflow" : "integer-divide-by-zero", left, false)
HANDLER(shift_out_of_bounds, "shift", right, false)
HANDLER(out_of_bounds, "bounds", left, left >= -OVERSHOOT && left < 64 + OVERSHOOT)

void _gfortran_runtime_error_at(const char *where, const char *format, ...)
{
    va_list arguments;
    tell(" %s: ", where);
    va_start(arguments, format);
    tell_list(format, arguments);
    va_end(arguments);
    siglongjmp(ending, STOPPED);
}

void _gfortran_error_stop_numeric(int code, bool is_quiet)
{
    stop(code);
}

static unsigned stores(void)
{
    unsigned long sum = 0;
    for (int n = 0; n < region_count; n++)
        for (long at = 0; at < regions[n].bytes; at += sizeof sum) {
            unsigned long word = 0;
            if (regions[n].bytes - at >= (long)sizeof word)
                memcpy(&word, regions[n].start + at, sizeof word);
            else
                memcpy(&word, regions[n].start + at, regions[n].bytes - at);
            sum = (sum ^ sum >> 29 ^ word) * 0x9e3779b97f4a7c15 + 1;
        }
    return sum >> 16;
}

/* Whether the call is defined. */
static bool call(void (*part)(const long *), const long *values)
{
    story[0] = 0;
    region_count = rounds = reports = 0;
    switch (sigsetjmp(ending, false)) {
    case RETURNED:
        part(values);
        return true;
    case STOPPED:
        return true;
    default:
        return false;
    }
}

static void follow(const char *line, FILE *undefined_calls)
{
    char name[LINE], label[LINE];
    long values[VALUES] = {0};
    unsigned slot, count;
    int head;
    if (sscanf(line, "%s %s %u %u%n", name, label, &slot, &count, &head) != 4 || slot >= VALUES)
        _exit(EXIT_FAILURE);
    char *next = (char *)line + head;
    for (int n = 0; n < VALUES; n++)
        values[n] = strtol(next, &next, 10);
    void (*part)(const long *) = dlsym(RTLD_DEFAULT, name);
    for (unsigned step = 0; part && step < count; step++, values[slot] = values[slot] + 1UL) {
        bool is_defined = (is_reference || getc(undefined_calls) == '.') && call(part, values);
        if (is_reference)
            putc(is_defined ? '.' : 'u', undefined_calls);
        if (!is_defined)
            continue;
        printf("%s %s, given%.*s", name, label, (int)(next - line) - head, line + head);
        if (step)
            printf(" with %u added to [%u]", step, slot);
        printf(":%s; stores %x\n\n", story, stores());
    }
}

static void catch_failures(long milliseconds)
{
    static char stack[1 << 16];
    static const int numbers[] = {SIGILL, SIGTRAP, SIGABRT, SIGSEGV, SIGBUS, SIGFPE};
    const struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_NODEFER | SA_ONSTACK};
    int ends[2];
    if (pipe2(ends, O_NONBLOCK) || dup2(ends[1], STDERR_FILENO) < 0)
        _exit(EXIT_FAILURE);
    messages = ends[0];
    sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
    for (size_t n = 0; n < sizeof numbers / sizeof *numbers; n++)
        sigaction(numbers[n], &action, NULL);
    setitimer(ITIMER_VIRTUAL,
              &(struct itimerval){.it_value = {milliseconds / 1000, milliseconds % 1000 * 1000}}, NULL);
}

int main(int argc, char **argv)
{
    char line[LINE];
    is_reference = argc > 2;
    FILE *input = fopen("input", "r"), *undefined_calls = fopen("undefined", is_reference ? "w" : "r");
    if (argc < 2 || !input || !undefined_calls || !fgets(checks, sizeof checks, input)) {
        fputs("usage: PROGRAM MILLISECONDS [reference], beside ./input and the reference's ./undefined\n",
              stderr);
        return EXIT_FAILURE;
    }
    catch_failures(strtol(argv[1], NULL, 10));
    while (fgets(line, sizeof line, input))
        follow(line, undefined_calls);
    return EXIT_SUCCESS;
}
