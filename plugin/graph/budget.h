/* Limits on the work for one query. They count steps, so that output is reproducible. */
#ifndef RVRP_GRAPH_BUDGET_H
#define RVRP_GRAPH_BUDGET_H

typedef enum {
    BUDGET_DEPTH,
    BUDGET_ROUNDS,
    BUDGET_SOLVER,
    BUDGET_CHECK,
    BUDGET_MEMORY,
    BUDGET_PREMISE,
    BUDGET_COMPONENT,
    BUDGET_UNIT,
    BUDGET_COUNT
} budget_kind;

typedef struct {
    const char *name, *meaning;
    unsigned standard, greatest;
} budget_info;

extern const budget_info budget_table[BUDGET_COUNT];

typedef struct {
    unsigned limit[BUDGET_COUNT];
} budgets;

budgets budgets_standard(void);

#endif
