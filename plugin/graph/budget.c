#include "graph/budget.h"

const budget_info budget_table[BUDGET_COUNT] = {
    [BUDGET_DEPTH] = {"depth", "ranges that wait for one another in a query", 400, 4000},
    [BUDGET_ROUNDS] = {"rounds", "passes over a cycle of loop PHIs", 60, 100000},
    [BUDGET_SOLVER] = {"solver", "steps in the proof of one relation", 400, 10000000},
    [BUDGET_CHECK] = {"check", "the same, where a run-time check or RVRP_PROVE depends on it", 1000,
                      10000000},
    [BUDGET_MEMORY] = {"memory", "writes to memory that are looked at for each load", 100, 100000},
    [BUDGET_PREMISE] = {"premise", "steps in working out what a guard must test for one check", 600,
                        10000000},
    [BUDGET_COMPONENT] = {"component", "passes over functions that call one another", 24, 100000},
    [BUDGET_UNIT] = {"unit", "passes over all the functions of a unit", 16, 100000},
};

budgets budgets_standard(void)
{
    budgets all;
    for (unsigned i = 0; i < BUDGET_COUNT; i++)
        all.limit[i] = budget_table[i].standard;
    return all;
}
