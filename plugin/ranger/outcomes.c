#include "ranger/outcomes.h"

#include "ranger/entry.h"

bool way_is_possible(ranger *r, const way *taken, const range *result)
{
    range_pool *pool = ranger_pool(r);
    node *returned = taken->value[RESULT_OUTCOME];
    if (result && returned && range_is_empty(pool_meet(pool, range_of_definition(r, returned), result)))
        return false;
    for (unsigned i = 0; i < taken->test_count; i++) {
        node *test = taken->test[i].test;
        if (range_is_empty(pool_meet(pool, range_of_definition(r, test),
                                     pool_truth(pool, test->op.type, taken->test[i].is_true))))
            return false;
    }
    return true;
}

const range *outcome_range(ranger *r, node *outcome, const point *later)
{
    range_pool *pool = ranger_pool(r);
    const call_ways *ways = ways_behind(r, outcome);
    node *result = ways->outcome[RESULT_OUTCOME];
    const range *results = later && result && ways->count > 1 ? refined_range(r, result, *later) : NULL;
    if (later && (!results || results == range_of_definition(r, result)))
        return NULL;
    const range *joined = pool_empty(pool, outcome->op.type);
    for (unsigned i = 0; i < ways->count; i++) {
        node *value = ways->way[i].value[outcome->outcome];
        if (!way_is_possible(r, &ways->way[i], results))
            continue;
        if (!value)
            return NULL;
        joined = pool_join(pool, joined, range_of_definition(r, value));
    }
    return joined;
}
