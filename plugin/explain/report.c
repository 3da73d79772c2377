#define _DEFAULT_SOURCE /* flock, getcwd */

#include "explain/report.h"

#include "base/json.h"
#include "base/map.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

enum { REPORT_VERSION = 1 };

typedef struct entry {
    const char *file, *function, *kind, *needs, *known;
    unsigned line, column, removed, kept;
    bool is_hoisted;
    struct entry *same_place;
} entry;

struct ledger {
    map places;
    LIST(entry *) checks;
    LIST(const char *) narrowings;
    const char *directory;
};

static struct ledger *ledger_of(session *s)
{
    if (!s->ledger) {
        char *directory = getcwd(NULL, 0);
        s->ledger = ARENA_NEW(&s->memory, struct ledger);
        s->ledger->directory = json_string(&s->memory, directory ? directory : "");
        free(directory);
    }
    return s->ledger;
}

static entry *entry_for(session *s, ir_function *fn, ir_position at, const char *kind)
{
    struct ledger *ledger = ledger_of(s);
    const char *file = at.file ? at.file : "";
    entry **first =
        map_get(&ledger->places, &s->memory, map_key(at.line), map_key(at.column), sizeof(entry *));
    for (entry *e = *first; e; e = e->same_place)
        if (!strcmp(e->kind, kind) && !strcmp(e->file, file))
            return e;
    entry *e = ARENA_NEW(&s->memory, entry);
    *e = (entry){arena_format(&s->memory, "%s", file),
                 fn ? arena_format(&s->memory, "%s", ir_function_name(fn)) : NULL,
                 kind,
                 .line = at.line,
                 .column = at.column,
                 .same_place = *first};
    *first = e;
    LIST_PUSH(&s->memory, ledger->checks, e);
    return e;
}

void report_seen(session *s, ir_function *fn, ir_position at, const char *kind)
{
    if (s->options.report && at.file)
        entry_for(s, fn, at, kind);
}

void report_removed(session *s, ir_function *fn, ir_position at, const char *kind)
{
    if (s->options.report && at.file)
        entry_for(s, fn, at, kind)->removed++;
}

void report_hoisted(session *s, ir_function *fn, ir_position at, const char *kind)
{
    if (s->options.report && at.file)
        entry_for(s, fn, at, kind)->is_hoisted = true;
}

void report_kept(session *s, ir_function *fn, ir_position at, const char *kind, const char *needs,
                 const char *known)
{
    entry *e = s->options.report ? entry_for(s, fn, at, kind) : NULL;
    if (e && !e->kept++) {
        e->needs = json_string(&s->memory, needs);
        e->known = json_string(&s->memory, known);
    }
}

static const char *record_start(session *s, const char *record, const char *file, unsigned line,
                                unsigned column, const char *function, const char *kind)
{
    return arena_format(
        &s->memory,
        "{\"version\":%d,\"record\":\"%s\",\"directory\":%s,\"file\":%s,\"line\":%u,\"column\":%u,"
        "\"function\":%s,\"kind\":\"%s\"",
        REPORT_VERSION, record, ledger_of(s)->directory, json_string(&s->memory, file), line, column,
        function ? json_string(&s->memory, function) : "null", kind);
}

void report_narrowing(session *s, ir_function *fn, ir_position at, rule kind, const char *subject,
                      uint64_t from_bits, uint64_t to_bits)
{
    if (!s->options.report || s->options.verify)
        return;
    const char *start = record_start(s, "narrowing", at.file ? at.file : "", at.line, at.column,
                                     fn ? ir_function_name(fn) : NULL, rule_table[kind].name);
    const char *line =
        arena_format(&s->memory, "%s,\"subject\":%s,\"from_bits\":%" PRIu64 ",\"to_bits\":%" PRIu64 "}\n",
                     start, json_string(&s->memory, subject), from_bits, to_bits);
    LIST_PUSH(&s->memory, s->ledger->narrowings, line);
}

static const char *check_record(session *s, const entry *e)
{
    const char *start = record_start(s, "check", e->file, e->line, e->column, e->function, e->kind);
    if (!e->kept)
        return arena_format(&s->memory, "%s,\"status\":\"removed\",\"by\":\"%s\"}\n", start,
                            e->removed ? "rvrp" : "gcc");
    return arena_format(&s->memory, "%s,\"status\":\"kept\",\"needs\":%s,\"known\":%s%s}\n", start, e->needs,
                        e->known, e->is_hoisted ? ",\"hoisted\":true" : "");
}

static bool write_all(int file, const char *text, size_t size)
{
    while (size) {
        ssize_t written = write(file, text, size);
        if (written < 0 && errno != EINTR)
            return false;
        text += written > 0 ? written : 0;
        size -= written > 0 ? (size_t)written : 0;
    }
    return true;
}

/* Under a lock, so that parallel compilations do not mix. A failed write leaves no half line behind. */
static int append(const char *path, const char *text, size_t size)
{
    int file = open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666), failure = 0;
    if (file < 0)
        return errno;
    while (flock(file, LOCK_EX) && errno == EINTR)
        continue;
    off_t old_size = lseek(file, 0, SEEK_END);
    if (!write_all(file, text, size)) {
        failure = errno;
        if (old_size >= 0 && ftruncate(file, old_size))
            errno = failure;
    }
    if (close(file) && !failure)
        failure = errno;
    return failure;
}

void report_write(session *s, bool is_complete)
{
    if (!s->options.report)
        return;
    struct ledger *ledger = ledger_of(s);
    LIST(const char *) lines = {0};
    for (unsigned i = 0; i < ledger->checks.count; i++) {
        const entry *e = ledger->checks.item[i];
        if (is_complete || e->removed || e->kept)
            LIST_PUSH(&s->memory, lines, check_record(s, e));
    }
    for (unsigned i = 0; i < ledger->narrowings.count; i++)
        LIST_PUSH(&s->memory, lines, ledger->narrowings.item[i]);
    size_t size = 0;
    for (unsigned i = 0; i < lines.count; i++)
        size += strlen(lines.item[i]);
    char *text = arena_allocate(&s->memory, size + 1), *end = text;
    for (unsigned i = 0; i < lines.count; i++)
        end = stpcpy(end, lines.item[i]);
    int failure = append(s->options.report, text, size);
    if (failure)
        host_error(arena_format(&s->memory, "cannot write the report '%s': %s", s->options.report,
                                strerror(failure)));
}
