#include "pass/options.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* In bytes, a few cache lines. A variable that would save less keeps its type. */
enum { STANDARD_MIN_SAVINGS = 256 };

/* Each returns null, or what it expected. */
typedef const char *value_reader(options *all, arena *memory, const char *value);

options options_standard(void)
{
    return (options){.limit = UINT64_MAX,
                     .min_savings = STANDARD_MIN_SAVINGS,
                     .narrow = MODE_CONSERVATIVE,
                     .hoist = MODE_CONSERVATIVE,
                     .budgets = budgets_standard()};
}

static bool is_word(const char *text, size_t length, const char *word)
{
    return strlen(word) == length && !memcmp(text, word, length);
}

static bool read_count(const char *text, size_t length, uint64_t *count)
{
    if (!length || strspn(text, "0123456789") != length)
        return false;
    errno = 0;
    *count = strtoull(text, NULL, 10);
    return !errno;
}

static const char *read_dump(options *all, arena *memory, const char *value)
{
    /* The specs file passes on whatever followed -fdump-tree-rvrp. */
    if (!value || !*value || *value == '-' || *value == '=' || (*value >= '1' && *value <= '9'))
        all->dump = value ? value : "";
    else if (!strcmp(value, "details"))
        all->dump = "-details";
    else
        return "no value, or 'details'";
    return NULL;
}

static const char *read_verify(options *all, arena *memory, const char *value)
{
    all->verify = true;
    return value ? "no value" : NULL;
}

static const char *read_help(options *all, arena *memory, const char *value)
{
    all->help = true;
    return value ? "no value" : NULL;
}

/* These change nothing themselves, and the queries and proofs need them. */
static bool only_informs(rule kind)
{
    return kind == RULE_ACROSS_CALLS || kind == RULE_THROUGH_MEMORY;
}

static const char *read_disable(options *all, arena *memory, const char *value)
{
    for (const char *name = value ? value : "";; name += strcspn(name, ",") + 1) {
        size_t length = strcspn(name, ",");
        const char *known = "all";
        bool found = false;
        for (unsigned i = 0; i < RULE_COUNT; i++) {
            bool matches = is_word(name, length, rule_table[i].name) ||
                           (is_word(name, length, "all") && !only_informs(i));
            all->disabled[i] |= matches;
            found |= matches;
            known = arena_format(memory, "%s, %s", known, rule_table[i].name);
        }
        if (!found)
            return arena_format(memory, "names among %s; '%.*s' is none of them", known, (int)length, name);
        if (!name[length])
            return NULL;
    }
}

static const char *read_limit(options *all, arena *memory, const char *value)
{
    return value && read_count(value, strlen(value), &all->limit) ? NULL : "a number of changes";
}

static const char *read_min_savings(options *all, arena *memory, const char *value)
{
    return value && read_count(value, strlen(value), &all->min_savings) ? NULL : "a number of bytes";
}

static const char *read_mode(option_mode *mode, const char *value)
{
    static const char *const modes[] = {"off", "conservative", "aggressive"};
    for (unsigned i = 0; value && i <= MODE_AGGRESSIVE; i++)
        if (!strcmp(value, modes[i])) {
            *mode = (option_mode)i;
            return NULL;
        }
    return "'off', 'conservative' or 'aggressive'";
}

static const char *read_narrow(options *all, arena *memory, const char *value)
{
    return read_mode(&all->narrow, value);
}

static const char *read_hoist(options *all, arena *memory, const char *value)
{
    return read_mode(&all->hoist, value);
}

static const char *read_report(options *all, arena *memory, const char *value)
{
    all->report = value;
    return value && *value ? NULL : "a file name";
}

static const char *read_budget(options *all, arena *memory, const char *value)
{
    for (const char *item = value ? value : "";; item += strcspn(item, ",") + 1) {
        size_t length = strcspn(item, ","), name_length = strcspn(item, ":,");
        unsigned i = 0;
        while (i < BUDGET_COUNT && !is_word(item, name_length, budget_table[i].name))
            i++;
        if (i == BUDGET_COUNT || name_length == length)
            return "NAME:STEPS, with a name that -fplugin-arg-rvrp-help lists";
        uint64_t steps;
        if (!read_count(item + name_length + 1, length - name_length - 1, &steps) ||
            steps > budget_table[i].greatest)
            return arena_format(memory, "a number up to %u after '%s:'", budget_table[i].greatest,
                                budget_table[i].name);
        all->budgets.limit[i] = (unsigned)steps;
        if (!item[length])
            return NULL;
    }
}

static const struct {
    const char *key, *usage, *meaning;
    value_reader *read;
} arguments[] = {
    {"dump", "[=details]", "what -fdump-tree-rvrp[-details] does", read_dump},
    {"verify", "", "change nothing; test each range and proof as the program runs", read_verify},
    {"disable", "=NAME,...", "turn transformations off; 'all' leaves only the queries", read_disable},
    {"limit", "=N", "make only the first N changes", read_limit},
    {"hoist", "=MODE", "off, conservative (the default: where it pays) or aggressive", read_hoist},
    {"narrow", "=MODE", "off, conservative (the default: where it pays) or aggressive", read_narrow},
    {"min-savings", "=BYTES", "the least that conservative narrowing of a variable must save (256)",
     read_min_savings},
    {"report", "=FILE", "append each check and each narrowing to FILE, as JSON Lines", read_report},
    {"budget", "=NAME:N,...", "set budgets", read_budget},
    {"help", "", "print this text", read_help},
};

enum { ARGUMENT_COUNT = sizeof arguments / sizeof *arguments };

const char *options_take(options *all, arena *memory, const char *key, const char *value)
{
    const char *given =
        arena_format(memory, "-fplugin-arg-rvrp-%s%s%s", key, value ? "=" : "", value ? value : "");
    for (unsigned i = 0; i < ARGUMENT_COUNT; i++)
        if (!strcmp(key, arguments[i].key)) {
            const char *expected = arguments[i].read(all, memory, value);
            return expected ? arena_format(memory, "bad argument '%s': expected %s", given, expected) : NULL;
        }
    return arena_format(memory, "unknown argument '%s'; -fplugin-arg-rvrp-help lists the arguments", given);
}

const char *options_help(arena *memory)
{
    const char *text = "Value range analysis. Arguments, each after -fplugin-arg-rvrp-:\n";
    for (unsigned i = 0; i < ARGUMENT_COUNT; i++)
        text = arena_format(memory, "%s  %-20s %s\n", text,
                            arena_format(memory, "%s%s", arguments[i].key, arguments[i].usage),
                            arguments[i].meaning);
    text = arena_format(memory, "%sTransformations:\n", text);
    for (unsigned i = 0; i < RULE_COUNT; i++)
        text = arena_format(memory, "%s  %-20s %s\n", text, rule_table[i].name, rule_table[i].meaning);
    text = arena_format(memory, "%sBudgets (past one, the answer is \"unknown\"):\n", text);
    for (unsigned i = 0; i < BUDGET_COUNT; i++)
        text = arena_format(memory, "%s  %-20s %s (%u)\n", text, budget_table[i].name,
                            budget_table[i].meaning, budget_table[i].standard);
    return text;
}

bool options_allow_changes(const options *chosen)
{
    for (unsigned i = 0; i < RULE_COUNT; i++)
        if (!chosen->disabled[i] && !only_informs(i))
            return chosen->limit;
    return false;
}
