/* The target's costs, and the edits that only narrowing makes. */
#include "gcc/adapter.h"

#include "rtl.h"
#include "expmed.h"

extern "C" {
#include "host/narrow.h"
}

namespace
{

const unsigned VECTOR_LOOP_BLOCKS = 8;

bool stops_vectorizer(gimple *stmt)
{
    if (is_gimple_assign(stmt) &&
        (gimple_assign_rhs_code(stmt) == TRUNC_DIV_EXPR || gimple_assign_rhs_code(stmt) == TRUNC_MOD_EXPR))
        return !CONSTANT_CLASS_P(gimple_assign_rhs2(stmt));
    return gimple_code(stmt) == GIMPLE_ASM || gimple_has_volatile_ops(stmt) ||
           (is_gimple_call(stmt) && gimple_vuse(stmt));
}

/* The cheapest cost model takes no loop that could have rounds left over. */
bool is_vectorizable_exit(class loop *loop, edge exit)
{
    gcond *test = safe_dyn_cast<gcond *>(gsi_stmt(gsi_last_bb(exit->src)));
    return test && (loop->force_vectorize || flag_vect_cost_model != VECT_COST_MODEL_VERY_CHEAP ||
                    CONSTANT_CLASS_P(gimple_cond_rhs(test)));
}

} // namespace

host_target host_target_facts(void)
{
    return {unsigned(BITS_PER_WORD), COSTS_N_INSNS(1), optimize_function_for_speed_p(cfun), flag_trapv != 0};
}

unsigned host_cost(op_code code, int_type type)
{
    bool speed = optimize_function_for_speed_p(cfun);
    machine_mode mode = TYPE_MODE(gcc_type_of(type));
    return unsigned(code == OP_MUL   ? mul_cost(speed, mode)
                    : type.is_signed ? sdiv_cost(speed, mode)
                                     : udiv_cost(speed, mode));
}

ir_block ir_vector_loop(ir_function *fn, ir_block b, ir_block *exit)
{
    class loop *loop = theirs(b)->loop_father;
    if (!loop || !loop_outer(loop) || loop->inner || !loop->latch || loop->num_nodes > VECTOR_LOOP_BLOCKS ||
        !(flag_tree_loop_vectorize || loop->force_vectorize) || loops_state_satisfies_p(LOOPS_NEED_FIXUP) ||
        !optimize_loop_for_speed_p(loop) || !VECTOR_MODE_P(targetm.vectorize.preferred_simd_mode(SImode)))
        return nullptr;
    fn->need_dominators();
    basic_block body[VECTOR_LOOP_BLOCKS];
    unsigned count = get_loop_body_with_size(loop, body, VECTOR_LOOP_BLOCKS), exits = 0;
    for (unsigned i = 0; i < count; i++) {
        for (gimple *stmt = bb_seq(body[i]); stmt; stmt = stmt->next)
            if (stops_vectorizer(stmt))
                return nullptr;
        for (edge e : *body[i]->succs)
            if (loop_exit_edge_p(loop, e)) {
                if (exits++ || !is_vectorizable_exit(loop, e))
                    return nullptr;
                *exit = ours(body[i]);
            }
    }
    return exits ? ours(loop->header) : nullptr;
}

unsigned ir_use_count(ir_value name)
{
    unsigned count = 0;
    imm_use_iterator iterator;
    use_operand_p use;
    FOR_EACH_IMM_USE_FAST (use, iterator, theirs(name))
        count += !is_gimple_debug(USE_STMT(use)) && gimple_location(USE_STMT(use)) != TEST_LOCATION;
    return count;
}

ir_value ir_float_source(ir_stmt handle)
{
    gassign *stmt = dyn_cast<gassign *>(theirs(handle));
    bool converts = stmt && gimple_assign_rhs_code(stmt) == FLOAT_EXPR;
    return converts && is_tracked_name(gimple_assign_rhs1(stmt)) ? ours(gimple_assign_rhs1(stmt)) : nullptr;
}

void edit_set_operands(ir_stmt stmt, ir_value first, ir_value second)
{
    if (gcond *test = dyn_cast<gcond *>(theirs(stmt)))
        gimple_cond_set_condition(test, gimple_cond_code(test), theirs(first), theirs(second));
    else
        gimple_assign_set_rhs1(theirs(stmt), theirs(first));
    update_stmt(theirs(stmt));
}

ir_value edit_add_phi(ir_stmt beside, int_type type)
{
    tree result = make_ssa_name(gcc_type_of(type));
    create_phi_node(result, gimple_bb(theirs(beside)));
    return ours(result);
}

void edit_set_phi_argument(ir_value result, unsigned index, ir_value argument)
{
    gphi *phi = as_a<gphi *>(SSA_NAME_DEF_STMT(theirs(result)));
    edge e = gimple_phi_arg_edge(phi, index);
    tree type = TREE_TYPE(theirs(result)), value = theirs(argument);
    if (TREE_CODE(value) == INTEGER_CST) {
        value = wide_int_to_tree(type, wi::to_widest(value));
    } else if (!useless_type_conversion_p(type, TREE_TYPE(value))) {
        value = make_ssa_name(type);
        gsi_insert_on_edge(e, gimple_build_assign(value, NOP_EXPR, theirs(argument)));
    }
    add_phi_arg(phi, value, e, UNKNOWN_LOCATION);
}

void edit_remove_phi(ir_stmt phi)
{
    gimple_stmt_iterator place = gsi_for_stmt(theirs(phi));
    remove_phi_node(&place, true);
}

void edit_finish_phis(ir_function *fn)
{
    gsi_commit_edge_inserts();
    fn->changed_cfg = true;
}

unsigned ir_phi_arity(ir_stmt phi)
{
    return gimple_phi_num_args(theirs(phi));
}
