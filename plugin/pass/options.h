/* The plugin's arguments. */
#ifndef RVRP_PASS_OPTIONS_H
#define RVRP_PASS_OPTIONS_H

#include "base/arena.h"
#include "host/host.h"
#include "pass/rule.h"
#include "graph/budget.h"

/* Whether a transformation is done: never, where it pays, or wherever it can be. */
typedef enum { MODE_OFF, MODE_CONSERVATIVE, MODE_AGGRESSIVE } option_mode;

typedef struct {
    const char *dump; /* what follows -fdump-tree-rvrp, or null */
    const char *report;
    bool verify, help;
    bool disabled[RULE_COUNT];
    uint64_t limit, min_savings;
    option_mode narrow, hoist;
    budgets budgets;
} options;

options options_standard(void);
bool options_allow_changes(const options *chosen);

/* Takes one argument; the value is null if it has none. Returns null, or what is wrong with it. */
const char *options_take(options *all, arena *memory, const char *key, const char *value);

const char *options_help(arena *memory);

#endif
