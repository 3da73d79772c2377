/* host/loops.h for mock functions. Their loads have no address, so none is steady. */
#include "host/loops.h"
#include "mock-memory.h"

ir_edge ir_successor(ir_block block, unsigned index)
{
    const ir_branch *branch = &block->branch;
    unsigned cases = branch->kind == IR_SWITCH ? branch->stmt->cases.count : branch->kind == IR_CONDITION;
    if (index < cases)
        return branch->kind == IR_SWITCH ? branch->stmt->cases.item[index].edge : branch->if_true;
    return index == cases ? branch->if_false : NULL;
}

bool ir_may_write(ir_stmt stmt)
{
    return ir_version_after(stmt);
}

bool ir_completes(ir_function *fn, ir_stmt stmt)
{
    return !ir_may_write(stmt);
}

bool ir_access_of(ir_function *fn, ir_stmt stmt, ir_access *out)
{
    *out = (ir_access){0};
    return false;
}

ir_value ir_read_name(ir_stmt stmt, unsigned index)
{
    return NULL;
}

bool ir_loads_take_same_path(ir_stmt a, ir_stmt b)
{
    return true;
}
