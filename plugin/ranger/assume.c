#include "ranger/assume.h"

#include "ranger/anchors.h"
#include "ranger/state.h"

void ranger_assume(ranger *r, node *test, node *name)
{
    uses_of(r, name);
    block_notes_of(test->block)->has_assertions = true;
    LIST_PUSH(ranger_memory(r), notes_of(name)->uses->assertions,
              ((assertion){test->block, test->stmt, test, pool_truth(ranger_pool(r), test->op.type, true)}));
}
