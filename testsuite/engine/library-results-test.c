/* Every row of the library's table, against the C library itself. Each call's arguments are described by
   ranges and extents that are loosened at random, and the result must keep all that is promised. */
#define _GNU_SOURCE
#include "library/rules.h"
#include "support/report.h"
#include "support/sample.h"

#include <fcntl.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>
#include <wchar.h>

size_t __fread_chk(void *, size_t, size_t, size_t, FILE *);
size_t __fread_unlocked_chk(void *, size_t, size_t, size_t, FILE *);
ssize_t __pread64_chk(int, void *, size_t, off64_t, size_t);
ssize_t __pread_chk(int, void *, size_t, off_t, size_t);
ssize_t __read_chk(int, void *, size_t, size_t);
ssize_t __readlink_chk(const char *, char *, size_t, size_t);
ssize_t __recv_chk(int, void *, size_t, size_t, int);

enum {
    CALLS = 400,
    FORMATS = 60000,
    TEXT_ROOM = 8,
    OUTPUT_ROOM = 4096,
    POINTER_BITS = CHAR_BIT * sizeof(void *)
};

static struct {
    library_call call;
    range ranges[MAX_ARGUMENTS];
    i128 value[MAX_ARGUMENTS], length[MAX_ARGUMENTS];
    unsigned tight_facts, facts;
} trial;

static char output[OUTPUT_ROOM], texts[MAX_ARGUMENTS][TEXT_ROOM];
static FILE *file;
static int sockets[2];

static i128 slack(void)
{
    return sample_below(2) ? 0 : sample_below(4);
}

static i128 describe(unsigned position, i128 value, int_type type, bool is_pointer)
{
    trial.value[position] = value;
    trial.ranges[position] = range_between(type, number_of(value - slack()), number_of(value + slack()));
    trial.call.argument[position] = (library_argument){&trial.ranges[position], is_pointer, NULL, any_extent};
    trial.call.count = position < trial.call.count ? trial.call.count : position + 1;
    return value;
}

#define INTEGER(position, type, value)                                                                       \
    ((type)describe(position, (type)(value), type_of(CHAR_BIT * sizeof(type), (type)-1 < 1), false))
#define P(position, pointer)                                                                                 \
    ((void *)(uintptr_t)describe(position, (uintptr_t)(pointer), type_of(POINTER_BITS, false), true))
#define I(position, value) INTEGER(position, int, value)
#define Z(position, value) INTEGER(position, size_t, value)
#define N(position) Z(position, sample_below(TEXT_ROOM + 1))
#define C(position) I(position, (sample_below(4) ? 'a' + sample_below(3) : 0) + 256 * sample_below(2))
#define FD(position) I(position, sample_below(8) ? fileno(file) : -1)
#define OUT(position) P(position, output)
#define ROOM(position) Z(position, sizeof output)

/* A few letters, which fill their array if they need no terminator. */
static char *text(unsigned position, bool may_be_open)
{
    char *letters = texts[position];
    size_t length = sample_below(TEXT_ROOM + may_be_open);
    for (size_t i = 0; i < TEXT_ROOM; i++)
        letters[i] = i == length ? 0 : (char)('a' + sample_below(3));
    (void)P(position, letters);
    extent *known = &trial.call.argument[position].string;
    known->room = sample_below(2) ? TEXT_ROOM : UNBOUNDED;
    trial.length[position] = length < TEXT_ROOM ? (i128)length : -1;
    if (length < TEXT_ROOM && sample_below(2)) {
        known->shortest = greater(0, (i128)length - slack());
        known->longest = (i128)length + slack();
    }
    return letters;
}

#define S(position) text(position, false)
#define A(position) text(position, true)

static char *format_at(unsigned position, char *format)
{
    (void)P(position, format);
    trial.call.argument[position].text = format;
    return format;
}

#define F(position) format_at(position, "<%s>"), S(position + 1)

static int no_flags(unsigned position)
{
    (void)I(position, 0);
    trial.ranges[position] = range_single(trial.ranges[position].type, number_of(0));
    return 0;
}

/* A socket with a message waiting, which may be longer than is asked for. */
static int filled_socket(void)
{
    EXPECT(send(sockets[0], output, sample_below(2 * TEXT_ROOM), 0) >= 0, "cannot send");
    return I(0, sockets[1]);
}

static int emptied_socket(void)
{
    recv(sockets[1], output, sizeof output, MSG_DONTWAIT);
    return I(0, sockets[0]);
}

static int compare_bytes(const void *a, const void *b)
{
    return *(const char *)a - *(const char *)b;
}

#define RESULT(name, called, is_pointer, value)                                                              \
    if (!strcmp(symbol, name)) {                                                                             \
        __typeof__(called) got = called;                                                                     \
        trial.call.gives_pointer = is_pointer;                                                               \
        trial.call.type = type_of(CHAR_BIT * sizeof got, (__typeof__(value))-1 < 1);                         \
        *result = value;                                                                                     \
        return true;                                                                                         \
    }
#define NUMBER(name, ...) RESULT(#name, name(__VA_ARGS__), false, got)
#define POINTER(name, ...) RESULT(#name, name(__VA_ARGS__), true, (uintptr_t)got)
#define __mempcpy_chk __builtin___mempcpy_chk
#define __stpcpy_chk __builtin___stpcpy_chk
#define __snprintf_chk __builtin___snprintf_chk
#define __fprintf_chk __builtin___fprintf_chk
#define __sprintf_chk __builtin___sprintf_chk

static bool call_on_strings(const char *symbol, i128 *result)
{
    static const wchar_t wide[TEXT_ROOM] = L"abcd";
    static const char sorted[3 * TEXT_ROOM] = "aaabbbcccdddeeefffggghhh";
    POINTER(bsearch, P(0, &sorted[sample_below(sizeof sorted)]), P(1, sorted), N(2),
            Z(3, 1 + sample_below(3)), (int (*)(const void *, const void *))P(4, compare_bytes))
    POINTER(index, S(0), C(1))
    POINTER(memccpy, OUT(0), A(1), C(2), N(3))
    POINTER(memchr, A(0), C(1), N(2))
    POINTER(memmem, A(0), N(1), A(2), Z(3, sample_below(3)))
    POINTER(mempcpy, OUT(0), A(1), N(2))
    POINTER(__mempcpy_chk, OUT(0), A(1), N(2), ROOM(3))
    POINTER(memrchr, A(0), C(1), N(2))
    POINTER(rindex, S(0), C(1))
    POINTER(stpcpy, OUT(0), S(1))
    POINTER(__stpcpy_chk, OUT(0), S(1), ROOM(2))
    POINTER(stpncpy, OUT(0), A(1), N(2))
    POINTER(strchr, S(0), C(1))
    POINTER(strchrnul, S(0), C(1))
    POINTER(strpbrk, S(0), S(1))
    POINTER(strrchr, S(0), C(1))
    POINTER(strstr, S(0), S(1))
    NUMBER(strcspn, S(0), S(1))
    NUMBER(strlen, S(0))
    NUMBER(strnlen, A(0), N(1))
    NUMBER(strspn, S(0), S(1))
    NUMBER(wcsnlen, P(0, wide), N(1))
    NUMBER(strftime, OUT(0), N(1), P(2, "%H"), P(3, &(struct tm){0}))
    NUMBER(snprintf, OUT(0), N(1), F(2))
    NUMBER(__snprintf_chk, OUT(0), N(1), I(2, 1), ROOM(3), F(4))
    NUMBER(sprintf, OUT(0), F(1))
    NUMBER(__sprintf_chk, OUT(0), I(1, 1), ROOM(2), F(3))
    NUMBER(lrand48, )
    NUMBER(rand, )
    NUMBER(random, )
    return false;
}

static int print_to_file(int flag, const char *format, const char *string)
{
    FILE *usual = stdout;
    stdout = file;
    int printed = flag ? __builtin___printf_chk(flag, format, string) : printf(format, string);
    stdout = usual;
    return printed;
}

static bool call_on_files(const char *symbol, i128 *result)
{
    struct pollfd waits[TEXT_ROOM];
    for (unsigned i = 0; i < TEXT_ROOM; i++)
        waits[i] = (struct pollfd){sample_below(4) ? fileno(file) : -1, POLLIN, 0};
    fseek(file, -(long)sample_below(TEXT_ROOM), SEEK_END);
    NUMBER(fgetc, P(0, file))
    NUMBER(getc, P(0, file))
    NUMBER(getchar, )
    NUMBER(fprintf, P(0, file), F(1))
    RESULT("printf", print_to_file(0, F(0)), false, got)
    NUMBER(__fprintf_chk, P(0, file), I(1, 1), F(2))
    RESULT("__printf_chk", print_to_file(I(0, 1), F(1)), false, got)
    NUMBER(fread, OUT(0), Z(1, sample_below(3)), N(2), P(3, file))
    NUMBER(fread_unlocked, OUT(0), Z(1, sample_below(3)), N(2), P(3, file))
    NUMBER(__fread_chk, OUT(0), ROOM(1), Z(2, sample_below(3)), N(3), P(4, file))
    NUMBER(__fread_unlocked_chk, OUT(0), ROOM(1), Z(2, sample_below(3)), N(3), P(4, file))
    NUMBER(fwrite, OUT(0), Z(1, sample_below(3)), N(2), P(3, file))
    NUMBER(poll, P(0, waits), N(1), I(2, 0))
    NUMBER(pread, FD(0), OUT(1), N(2), I(3, 0))
    NUMBER(pread64, FD(0), OUT(1), N(2), I(3, 0))
    NUMBER(__pread_chk, FD(0), OUT(1), N(2), I(3, 0), ROOM(4))
    NUMBER(__pread64_chk, FD(0), OUT(1), N(2), I(3, 0), ROOM(4))
    NUMBER(pwrite, FD(0), OUT(1), N(2), I(3, 0))
    NUMBER(pwrite64, FD(0), OUT(1), N(2), I(3, 0))
    NUMBER(write, FD(0), OUT(1), N(2))
    lseek(fileno(file), -(long)sample_below(2 * TEXT_ROOM), SEEK_END);
    NUMBER(read, FD(0), OUT(1), N(2))
    NUMBER(__read_chk, FD(0), OUT(1), N(2), ROOM(3))
    NUMBER(readlink, P(0, "/proc/self/exe"), OUT(1), N(2))
    NUMBER(__readlink_chk, P(0, "/proc/self/exe"), OUT(1), N(2), ROOM(3))
    NUMBER(readlinkat, I(0, AT_FDCWD), P(1, "/proc/self/exe"), OUT(2), N(3))
    NUMBER(recv, filled_socket(), OUT(1), N(2), no_flags(3))
    NUMBER(__recv_chk, filled_socket(), OUT(1), N(2), ROOM(3), no_flags(4))
    NUMBER(recvfrom, filled_socket(), OUT(1), N(2), no_flags(3), (struct sockaddr *)P(4, NULL), P(5, NULL))
    NUMBER(send, emptied_socket(), OUT(1), N(2), I(3, 0))
    return false;
}

static void start_call(const library_row *row)
{
    trial.call = (library_call){.row = row, .trusts_formats = true, .pointer_bits = POINTER_BITS};
}

static void check_fact(const library_fact *promised, i128 result, const char *what)
{
    i128 sum = promised->result * result + promised->constant;
    for (unsigned i = 0; i < MAX_ARGUMENTS; i++) {
        /* No strlen can stand beside a call on an array that has no zero. */
        if (promised->length[i] && trial.length[i] < 0)
            return;
        sum += promised->value[i] * trial.value[i] + promised->length[i] * trial.length[i];
    }
    if (promised->needs_success && result < trial.call.gives_pointer)
        return;
    EXPECT(sum >= 0, "%s gave %lld, and a fact comes to %lld", what, (long long)result, (long long)sum);
    trial.facts++;
    trial.tight_facts += !sum;
}

/* Returns whether anything was promised. */
static bool check_promise(i128 result, const char *what)
{
    promise promised;
    EXPECT(library_promise(&trial.call, &promised), "%s does not match its signature", what);
    EXPECT(range_contains(&promised.values, number_of(result)), "%s gave %lld, outside %s", what,
           (long long)result, RANGE_TEXT(&promised.values));
    for (unsigned i = 0; i < promised.count; i++)
        check_fact(&promised.fact[i], result, what);
    return promised.count || !range_is_full(&promised.values);
}

static void check_row(const library_row *row)
{
    test_begin("%s", row->symbol);
    EXPECT(library_row_of(row->symbol) == row, "the table is out of order");
    trial.facts = trial.tight_facts = 0;
    for (unsigned n = 0; n < CALLS * test_effort() && !test_has_failed(); n++) {
        i128 result = 0;
        start_call(row);
        if (call_on_strings(row->symbol, &result) || call_on_files(row->symbol, &result))
            EXPECT(check_promise(result, row->symbol), "nothing is promised");
        else
            test_fail("this test does not call it");
    }
    EXPECT(!trial.facts || trial.tight_facts, "no call comes up to a bound");
    trial.call.gives_pointer = !trial.call.gives_pointer;
    EXPECT(!library_promise(&trial.call, &(promise){0}), "a result of another type is accepted");
    test_end();
}

#define ONE_OF(...)                                                                                          \
    ((const char *[]){__VA_ARGS__}[sample_below(sizeof(const char *[]){__VA_ARGS__} / sizeof(char *))])

/* Appends a directive and describes its arguments, which are all passed as words. */
static char *add_directive(char *at)
{
    const char *width = ONE_OF("", "", "3", "12", "*"), *precision = ONE_OF("", "", ".", ".2", ".11", ".*");
    const char *conversion = ONE_OF("d", "i", "u", "x", "X", "o", "c", "s", "s", "s");
    bool is_integer = *conversion != 'c' && *conversion != 's';
    const char *modifier = is_integer ? ONE_OF("", "", "h", "hh", "l", "z") : "";
    unsigned next = trial.call.count;
    if (*width == '*')
        (void)I(next++, (int)sample_below(20) - 6);
    if (!strcmp(precision, ".*"))
        (void)I(next++, (int)sample_below(14) - 2);
    bool has_precision = *precision && (precision[1] != '*' || trial.value[next - 1] >= 0);
    if (*conversion == 's')
        text(next, has_precision && precision[1] != '1' &&
                       (precision[1] != '*' || trial.value[next - 1] <= TEXT_ROOM));
    else if (*modifier == 'l' || *modifier == 'z')
        (void)INTEGER(next, long, sample_value(type_of(POINTER_BITS, true)).low);
    else
        (void)I(next, sample_value(type_of(32, true)).low);
    return at + sprintf(at, "%s%%%s%s%s%s%s", ONE_OF("", "ab", "%%"),
                        is_integer ? ONE_OF("", "", "+", " ", "#", "0", "-", "+#0") : ONE_OF("", "-"), width,
                        precision, modifier, conversion);
}

static void start_format(char *format)
{
    start_call(library_row_of("sprintf"));
    trial.call.type = type_of(32, true);
    (void)OUT(0);
    format_at(1, format);
}

static void check_random_formats(void)
{
    test_begin("random formats");
    for (unsigned n = 0; n < FORMATS * test_effort() && !test_has_failed(); n++) {
        char format[64], *end = format;
        start_format(format);
        for (unsigned left = 1 + sample_below(2); left; left--)
            end = add_directive(end);
        const i128 *v = trial.value;
        int result =
            sprintf(output, format, (long)v[2], (long)v[3], (long)v[4], (long)v[5], (long)v[6], (long)v[7]);
        EXPECT(check_promise(result, format), "nothing is promised of %s", format);
    }
    test_end();
}

static void check_doubles(void)
{
    static const double values[] = {0, 1, -0.00012345678, -999999.5, -DBL_MAX, -DBL_TRUE_MIN, -INFINITY, NAN};
    test_begin("formats of doubles");
    for (unsigned n = 0; n < CALLS * test_effort(); n++) {
        char format[16];
        sprintf(format, "%%%s%s%s", ONE_OF("", "#", "+", "9"), ONE_OF("", ".0", ".1", ".17"),
                ONE_OF("e", "F", "f", "g"));
        start_format(format);
        trial.call.argument[trial.call.count++] = (library_argument){0};
        for (unsigned i = 0; i < sizeof values / sizeof *values; i++)
            EXPECT(check_promise(sprintf(output, format, values[i]), format), "nothing is promised of %s",
                   format);
    }
    test_end();
}

static void check_odd_formats(void)
{
    static char *const odd[] = {"%p",  "%n",   "%m", "%1$d",          "%",  "%d%d", "%s",
                                "%Ld", "%hld", "%b", "%99999999999d", "%5%"};
    test_begin("formats that promise nothing");
    for (unsigned i = 0; i < sizeof odd / sizeof *odd; i++) {
        start_format(odd[i]);
        (void)I(2, 1);
        EXPECT(!check_promise(0, odd[i]), "something is promised of %s", odd[i]);
    }
    test_end();
    static char *const open[] = {"%'d", "%Id", "%lc", "%Lf", "%a", "%5000d"};
    test_begin("formats that may fail");
    for (unsigned i = 0; i < sizeof open / sizeof *open; i++) {
        start_format(open[i]);
        (void)I(2, 1);
        check_promise(-1, open[i]);
        check_promise(5000, open[i]);
    }
    test_end();
}

int main(void)
{
    file = tmpfile();
    if (!file || socketpair(AF_UNIX, SOCK_DGRAM, 0, sockets) || !freopen("/dev/null", "r", stdin)) {
        perror("no files to test with");
        return EXIT_FAILURE;
    }
    for (int byte = 0; byte <= UCHAR_MAX; byte++)
        fputc(byte, file);
    sample_seed(1);
    for (unsigned i = 0; i < library_row_count; i++)
        check_row(&library_table[i]);
    check_random_formats();
    check_doubles();
    check_odd_formats();
    return test_exit_status();
}
