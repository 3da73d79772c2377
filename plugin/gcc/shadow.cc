/* A shadow is a volatile local variable. */
#include "gcc/adapter.h"

extern "C" {
#include "host/shadow.h"
}

ir_shadow edit_new_shadow(ir_function *fn, int_type type)
{
    tree plain = gcc_type_of(type), variable = create_tmp_var(plain, "rvrp.shadow");
    TREE_TYPE(variable) = build_qualified_type(plain, TYPE_QUAL_VOLATILE);
    TREE_THIS_VOLATILE(variable) = TREE_SIDE_EFFECTS(variable) = true;
    gimple *start = gimple_build_assign(variable, build_zero_cst(plain));
    gimple_set_location(start, TEST_LOCATION);
    gsi_insert_on_edge_immediate(single_succ_edge(ENTRY_BLOCK_PTR_FOR_FN(fn->fun)), start);
    fn->changed_cfg = fn->changed_memory = true;
    return reinterpret_cast<ir_shadow>(variable);
}

ir_value edit_read_shadow(edit_cursor *at, ir_shadow shadow)
{
    tree variable = reinterpret_cast<tree>(shadow);
    return ours(emit_assign(at, TYPE_MAIN_VARIANT(TREE_TYPE(variable)), VAR_DECL, variable));
}

void edit_write_shadow(edit_cursor *at, ir_shadow shadow, ir_value value)
{
    tree variable = reinterpret_cast<tree>(shadow);
    tree converted = emit_as(at, TYPE_MAIN_VARIANT(TREE_TYPE(variable)), theirs(value));
    emit_statement(at, gimple_build_assign(variable, converted));
}
