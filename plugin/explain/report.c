#define _DEFAULT_SOURCE /* getcwd, stpcpy */

#include "explain/report.h"

#include "base/json.h"
#include "explain/files.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { REPORT_VERSION = 1 };

/* A function that has copies of a check. Its clones go by the same name. */
typedef struct {
    const char *function;
    const char *goes_if; /* null unless it removes every one of them */
} holder;

typedef struct entry {
    ir_position at;
    const char *function, *kind;
    bool is_removed, is_hoisted;
    kept_copy kept; /* the first one's reason, and the cost of all; `needs` is null if there is none */
    LIST(holder) holders;
    struct entry *same_place;
} entry;

struct ledger {
    map places, line_hashes, unoptimized_names;
    LIST(entry *) checks;
    LIST(const char *) lines, unoptimized;
    const char *directory;
    bool has_optimized, has_unoptimized;
};

#define FORMAT(s, ...) arena_format(&(s)->memory, __VA_ARGS__)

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
        if (!strcmp(e->kind, kind) && !strcmp(e->at.file, file))
            return e;
    entry *e = ARENA_NEW(&s->memory, entry);
    *e = (entry){{FORMAT(s, "%s", file), at.line, at.column},
                 fn ? FORMAT(s, "%s", ir_function_name(fn)) : NULL,
                 kind,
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
        entry_for(s, fn, at, kind)->is_removed = true;
}

void report_hoisted(session *s, ir_function *fn, ir_position at, const char *kind)
{
    if (s->options.report && at.file)
        entry_for(s, fn, at, kind)->is_hoisted = true;
}

static void add_holder(session *s, entry *e, const char *function, const char *goes_if)
{
    for (unsigned i = e->holders.count; i--;) {
        holder *known = &e->holders.item[i];
        if (!strcmp(known->function, function)) {
            known->goes_if =
                known->goes_if && goes_if && !strcmp(known->goes_if, goes_if) ? known->goes_if : NULL;
            return;
        }
    }
    LIST_PUSH(&s->memory, e->holders,
              ((holder){FORMAT(s, "%s", function), goes_if ? FORMAT(s, "%s", goes_if) : NULL}));
}

void report_kept(session *s, ir_function *fn, ir_position at, const char *kind, const kept_copy *copy)
{
    if (!s->options.report)
        return;
    entry *e = entry_for(s, fn, at, kind);
    if (!e->kept.needs)
        e->kept = (kept_copy){json_string(&s->memory, copy->needs), json_string(&s->memory, copy->known)};
    if (copy->cost.is_profiled > e->kept.cost.is_profiled)
        e->kept.cost = copy->cost;
    else if (copy->cost.is_profiled == e->kept.cost.is_profiled)
        e->kept.cost.runs += copy->cost.runs;
    if (fn)
        add_holder(s, e, ir_function_name(fn), copy->goes_if);
}

static const char *record_start(session *s, const char *record, ir_position at, const char *function,
                                const char *kind)
{
    return FORMAT(s,
                  "{\"version\":%d,\"record\":\"%s\",\"directory\":%s,\"file\":%s,\"line\":%u,\"column\":%u,"
                  "\"function\":%s,\"kind\":\"%s\"",
                  REPORT_VERSION, record, ledger_of(s)->directory,
                  json_string(&s->memory, at.file ? at.file : ""), at.line, at.column,
                  function ? json_string(&s->memory, function) : "null", kind);
}

static void add_line(session *s, const char *start, const char *rest)
{
    LIST_PUSH(&s->memory, s->ledger->lines, FORMAT(s, "%s%s}\n", start, rest));
}

static void add_unit(session *s, const char *source, const char *kind)
{
    add_line(s, record_start(s, "unit", (ir_position){source}, NULL, kind), "");
}

void report_narrowing(session *s, ir_function *fn, ir_position at, rule kind, const char *subject,
                      uint64_t from_bits, uint64_t to_bits)
{
    if (s->options.report && !s->options.verify)
        add_line(s, record_start(s, "narrowing", at, fn ? ir_function_name(fn) : NULL, rule_table[kind].name),
                 FORMAT(s, ",\"subject\":%s,\"from_bits\":%" PRIu64 ",\"to_bits\":%" PRIu64,
                        json_string(&s->memory, subject), from_bits, to_bits));
}

void report_function(session *s, ir_function *fn, bool is_optimized)
{
    struct ledger *ledger = ledger_of(s);
    ledger->has_optimized |= is_optimized;
    if (is_optimized)
        return;
    if (s->options.verify && !ledger->has_unoptimized)
        host_note(
            "'verify' tests nothing in code that is not optimized (-O0, -Og); compile with -O1 or more");
    ledger->has_unoptimized = true;
    const char *name = ir_function_name(fn);
    bool *is_listed =
        map_get(&ledger->unoptimized_names, &s->memory, map_key(hash_text(name)), NULL, sizeof(bool));
    if (!*is_listed)
        LIST_PUSH(&s->memory, ledger->unoptimized,
                  record_start(s, "unit", ir_function_position(fn), name, "not-optimized"));
    *is_listed = true;
}

void report_linked(session *s, const char *source)
{
    add_unit(s, source, "linked");
}

/* A premise in the check's own function holds for the copies in its callers too. */
static const char *premise_fields(session *s, const entry *e)
{
    const char *holders = "";
    bool has_premise = false;
    for (unsigned i = 0; i < e->holders.count; i++) {
        const holder *h = &e->holders.item[i];
        const char *field =
            h->goes_if ? FORMAT(s, ",\"goes_if\":%s", json_string(&s->memory, h->goes_if)) : "";
        if (h->goes_if && e->function && !strcmp(h->function, e->function))
            return field;
        has_premise |= h->goes_if != NULL;
        holders = FORMAT(s, "%s,{\"function\":%s%s}", holders, json_string(&s->memory, h->function), field);
    }
    return has_premise ? FORMAT(s, ",\"copies\":[%s]", holders + 1) : "";
}

static void add_check(session *s, const entry *e)
{
    const char *start = record_start(s, "check", e->at, e->function, e->kind), *fate;
    if (e->kept.needs)
        fate = FORMAT(s, "\"kept\",\"needs\":%s,\"known\":%s%s%s,\"cost\":%.*g,\"cost_by\":\"%s\"",
                      e->kept.needs, e->kept.known, e->is_hoisted ? ",\"hoisted\":true" : "",
                      premise_fields(s, e), e->kept.cost.is_profiled ? 17 : 3, e->kept.cost.runs,
                      e->kept.cost.is_profiled ? "profile" : "estimate");
    else
        fate = e->is_removed ? "\"removed\",\"by\":\"rvrp\"" : "\"removed\",\"by\":\"gcc\"";
    uint32_t hash = files_hash_line(&s->ledger->line_hashes, &s->memory, e->at.file, e->at.line);
    add_line(
        s, start,
        FORMAT(s, "%s,\"status\":%s", hash ? FORMAT(s, ",\"line_hash\":\"%08" PRIx32 "\"", hash) : "", fate));
}

static void add_blind_spots(session *s, compilation done)
{
    const struct ledger *ledger = s->ledger;
    if (done.source && ledger->has_unoptimized && !ledger->has_optimized)
        add_unit(s, done.source, "not-optimized");
    else
        for (unsigned i = 0; i < ledger->unoptimized.count; i++)
            add_line(s, ledger->unoptimized.item[i], "");
    if (done.source && done.awaits_link && ledger->has_optimized)
        add_unit(s, done.source, "awaits-link");
}

void report_write(session *s, compilation done)
{
    if (!s->options.report)
        return;
    struct ledger *ledger = ledger_of(s);
    for (unsigned i = 0; i < ledger->checks.count; i++) {
        const entry *e = ledger->checks.item[i];
        if (done.is_complete || e->is_removed || e->kept.needs)
            add_check(s, e);
    }
    add_blind_spots(s, done);
    size_t size = 0;
    for (unsigned i = 0; i < ledger->lines.count; i++)
        size += strlen(ledger->lines.item[i]);
    char *text = arena_allocate(&s->memory, size + 1), *end = text;
    for (unsigned i = 0; i < ledger->lines.count; i++)
        end = stpcpy(end, ledger->lines.item[i]);
    int failure = files_append(s->options.report, text, size);
    if (failure)
        host_error(FORMAT(s, "cannot write the report '%s': %s", s->options.report, strerror(failure)));
}
