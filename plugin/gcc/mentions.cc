/* Reads what statements do with static variables, and with names that may hold their addresses. */
#include "gcc/unit.h"

namespace
{

/* The object, or the pointer that it is reached through. */
tree base_of(tree reference)
{
    tree base = get_base_address(reference);
    return base && (TREE_CODE(base) == MEM_REF || TREE_CODE(base) == TARGET_MEM_REF) ? TREE_OPERAND(base, 0)
                                                                                     : base;
}

bool only_inspects(gcall *call)
{
    if (!gimple_call_internal_p(call))
        return gimple_call_builtin_p(call) && strstr(ir_callee(ours(call)), "__ubsan_handle_");
    internal_fn called = gimple_call_internal_fn(call);
    return called == IFN_UBSAN_NULL || called == IFN_UBSAN_PTR || called == IFN_UBSAN_OBJECT_SIZE ||
           called == IFN_UBSAN_BOUNDS;
}

bool is_constant_fill(gcall *call)
{
    return gimple_call_builtin_p(call, BUILT_IN_MEMSET) && !gimple_call_lhs(call) &&
           TREE_CODE(gimple_call_arg(call, 1)) == INTEGER_CST && bits_in(gimple_call_arg(call, 2));
}

struct mention_reader {
    bool is_sought(tree base) const
    {
        return name ? base == name : base && VAR_P(base) && is_global_var(base);
    }

    ir_mention about(tree base, ir_role role)
    {
        has_found = true;
        return {ours(stmt), ours(gimple_bb(stmt)), ours(base), role, nullptr, nullptr, nullptr,
                -1,         !stmt_ends_bb_p(stmt)};
    }

    void read_address(tree operand, tree base);
    void read_memory(tree operand, tree base, bool is_write);
    void read_operand(tree operand, bool is_result);
    void read(gimple *);

    tree name; /* null to look for variables */
    ir_mention_visitor *visit;
    void *context;
    gimple *stmt;
    bool has_found;
};

void mention_reader::read_address(tree operand, tree base)
{
    ir_mention found = about(base, IR_LEAKS);
    gcall *call = dyn_cast<gcall *>(stmt);
    if (gphi *phi = dyn_cast<gphi *>(stmt)) {
        found.role = IR_DERIVES;
        found.value = ours(gimple_phi_result(phi));
        found.is_editable = false;
    } else if (is_gimple_assign(stmt) && TREE_CODE(gimple_assign_lhs(stmt)) == SSA_NAME) {
        tree_code code = gimple_assign_rhs_code(stmt);
        found.role =
            TREE_CODE_CLASS(code) == tcc_comparison || code == POINTER_DIFF_EXPR ? IR_INSPECTS : IR_DERIVES;
        found.value = ours(gimple_assign_lhs(stmt));
    } else if (gimple_code(stmt) == GIMPLE_COND || (call && only_inspects(call))) {
        found.role = IR_INSPECTS;
    } else if (call && is_constant_fill(call)) {
        tree bytes = build_array_type_nelts(char_type_node, tree_to_uhwi(gimple_call_arg(call, 2)));
        found.role = IR_WRITES;
        found.reference = as_reference(fold_build2(MEM_REF, bytes, operand, null_pointer_node));
        found.fill = int(TREE_INT_CST_LOW(gimple_call_arg(call, 1)) & UCHAR_MAX);
    }
    visit(context, &found);
}

void mention_reader::read_memory(tree operand, tree base, bool is_write)
{
    ir_mention found = about(base, is_write ? IR_WRITES : IR_READS);
    found.reference = as_reference(operand);
    if (gimple_clobber_p(stmt)) {
        found.role = IR_FORGETS;
    } else if (gimple_has_volatile_ops(stmt) || get_base_address(operand) == name) {
        found.role = IR_LEAKS;
    } else if (gimple_assign_single_p(stmt)) {
        tree other = is_write ? gimple_assign_rhs1(stmt) : gimple_assign_lhs(stmt);
        found.value = scalar_or_null(other);
        if (TREE_CODE(other) == CONSTRUCTOR && !CONSTRUCTOR_NELTS(other))
            found.fill = 0;
        else if (DECL_P(other) || REFERENCE_CLASS_P(other))
            found.partner = as_reference(other);
    } else {
        /* A callee that builds its result in place sees the address. */
        found.role = is_write ? IR_LEAKS : IR_READS;
        found.is_editable = false;
    }
    visit(context, &found);
}

tree leak_if_sought(tree *part, int *enters, void *context)
{
    mention_reader *reader = static_cast<mention_reader *>(context);
    if (reader->is_sought(*part)) {
        ir_mention found = reader->about(*part, IR_LEAKS);
        reader->visit(reader->context, &found);
    }
    *enters = !TYPE_P(*part);
    return NULL_TREE;
}

void mention_reader::read_operand(tree operand, bool is_result)
{
    bool is_memory = DECL_P(operand) || REFERENCE_CLASS_P(operand);
    tree base = TREE_CODE(operand) == ADDR_EXPR ? base_of(TREE_OPERAND(operand, 0))
                : is_memory                     ? base_of(operand)
                                                : operand;
    if (!is_sought(base)) {
        if (base && (EXPR_P(base) || TREE_CODE(base) == TREE_LIST || TREE_CODE(base) == CONSTRUCTOR))
            walk_tree(&base, leak_if_sought, this, nullptr);
    } else if (is_memory) {
        read_memory(operand, base, is_result);
    } else {
        read_address(operand, base);
    }
}

void mention_reader::read(gimple *next)
{
    stmt = next;
    has_found = false;
    if (gphi *phi = dyn_cast<gphi *>(stmt))
        for (unsigned i = 0; i < gimple_phi_num_args(phi); i++)
            read_operand(gimple_phi_arg_def(phi, i), false);
    for (unsigned i = 0; i < gimple_num_ops(stmt); i++)
        if (gimple_op(stmt, i) && (name || TREE_CODE(gimple_op(stmt, i)) != SSA_NAME))
            read_operand(gimple_op(stmt, i), !i && gimple_get_lhs(stmt));
    /* The address serves as an index. */
    if (name && !has_found) {
        ir_mention found = about(name, IR_LEAKS);
        visit(context, &found);
    }
}

} // namespace

void ir_visit_variables(ir_block b, ir_mention_visitor *visit, void *context)
{
    mention_reader reader = {NULL_TREE, visit, context};
    for (gimple *first : {phi_nodes(theirs(b)), bb_seq(theirs(b))})
        for (gimple *stmt = first; stmt; stmt = stmt->next)
            if (!is_gimple_debug(stmt) && gimple_code(stmt) != GIMPLE_SWITCH)
                reader.read(stmt);
}

void ir_visit_mentions(ir_value name, ir_mention_visitor *visit, void *context)
{
    mention_reader reader = {theirs(name), visit, context};
    hash_set<gimple *> seen;
    imm_use_iterator iterator;
    use_operand_p use;
    FOR_EACH_IMM_USE_FAST (use, iterator, theirs(name))
        if (!is_gimple_debug(USE_STMT(use)) && !seen.add(USE_STMT(use)))
            reader.read(USE_STMT(use));
}
