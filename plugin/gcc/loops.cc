/* Reads what a loop's statements do to memory and to control. */
#include "gcc/loops.h"
#include "gcc/unit.h"

#include "alias.h"

extern "C" {
#include "host/loops.h"
}

namespace
{

bool is_test_failure(edge e)
{
    gimple *last = gsi_stmt(gsi_last_nondebug_bb(e->src));
    return last && gimple_location(last) == TEST_LOCATION && e->flags & EDGE_TRUE_VALUE;
}

tree accessed(gimple *stmt)
{
    if (!gimple_assign_single_p(stmt) || gimple_clobber_p(stmt))
        return NULL_TREE;
    return gimple_vdef(stmt)   ? gimple_assign_lhs(stmt)
           : gimple_vuse(stmt) ? gimple_assign_rhs1(stmt)
                               : NULL_TREE;
}

bool has_address(tree reference)
{
    for (tree part = reference; handled_component_p(part); part = TREE_OPERAND(part, 0))
        if (TREE_CODE(part) == BIT_FIELD_REF ||
            (TREE_CODE(part) == COMPONENT_REF && DECL_BIT_FIELD(TREE_OPERAND(part, 1))))
            return false;
    return ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(TREE_TYPE(reference)));
}

/* Whether the type, or a field or an element of it around the bit, has the alias set. Which member a union
   has is not known. */
bool has_part(tree type, HOST_WIDE_INT bit, alias_set_type wanted)
{
    if (!wanted || get_alias_set(type) == wanted)
        return true;
    if (TREE_CODE(type) == ARRAY_TYPE) {
        HOST_WIDE_INT each = HOST_WIDE_INT(bits_in(TYPE_SIZE(TREE_TYPE(type))));
        return each && has_part(TREE_TYPE(type), bit % each, wanted);
    }
    for (tree field = TREE_CODE(type) == RECORD_TYPE ? TYPE_FIELDS(type) : NULL_TREE; field;
         field = DECL_CHAIN(field)) {
        if (TREE_CODE(field) != FIELD_DECL || !tree_fits_shwi_p(bit_position(field)))
            continue;
        HOST_WIDE_INT within = bit - int_bit_position(field);
        if (uint64_t(within) < bits_in(DECL_SIZE(field)) && has_part(TREE_TYPE(field), within, wanted))
            return true;
    }
    return false;
}

/* A load of a type that is not there is harmful: GCC lets it stand for later loads of the place, and then
   moves it past their stores. */
bool reads_as_declared(tree reference, tree variable)
{
    tree object = reference;
    while (handled_component_p(object))
        object = TREE_OPERAND(object, 0);
    if (object == variable)
        return true;
    HOST_WIDE_INT bit, size;
    bool is_reversed;
    return get_ref_base_and_extent_hwi(reference, &bit, &size, &is_reversed) == variable &&
           has_part(TREE_TYPE(variable), bit, get_alias_set(reference)) &&
           has_part(TREE_TYPE(variable), bit, get_deref_alias_set(TREE_OPERAND(object, 1)));
}

/* Takes two names for equal: the caller compares the addresses. */
bool is_same_path(tree a, tree b)
{
    if (!a || !b || TREE_CODE(a) != TREE_CODE(b))
        return a == b;
    if (!REFERENCE_CLASS_P(a))
        return TREE_CODE(a) == SSA_NAME || a == b || operand_equal_p(a, b, 0);
    if (TREE_TYPE(a) != TREE_TYPE(b) && (TYPE_MAIN_VARIANT(TREE_TYPE(a)) != TYPE_MAIN_VARIANT(TREE_TYPE(b)) ||
                                         TYPE_ALIGN(TREE_TYPE(a)) != TYPE_ALIGN(TREE_TYPE(b))))
        return false;
    for (int i = 0; i < TREE_OPERAND_LENGTH(a); i++)
        if (!is_same_path(TREE_OPERAND(a, i), TREE_OPERAND(b, i)))
            return false;
    return get_alias_set(a) == get_alias_set(b);
}

} // namespace

ir_edge ir_successor(ir_block b, unsigned index)
{
    edge e;
    edge_iterator iterator;
    FOR_EACH_EDGE (e, iterator, theirs(b)->succs)
        if (!is_test_failure(e) && !index--)
            return ours(e);
    return nullptr;
}

bool ir_may_write(ir_stmt stmt)
{
    gimple *own = theirs(stmt);
    bool only_checks =
        gimple_call_internal_p(own, IFN_UBSAN_BOUNDS) || gimple_call_internal_p(own, IFN_UBSAN_NULL) ||
        gimple_call_internal_p(own, IFN_UBSAN_PTR) || gimple_call_internal_p(own, IFN_UBSAN_OBJECT_SIZE);
    return gimple_vdef(own) && !only_checks;
}

bool ir_completes(ir_function *fn, ir_stmt handle)
{
    gimple *stmt = theirs(handle);
    if ((gimple_has_volatile_ops(stmt) && !gimple_clobber_p(stmt)) || gimple_code(stmt) == GIMPLE_ASM ||
        stmt_could_throw_p(fn->fun, stmt))
        return false;
    if (!is_gimple_call(stmt) || is_hold(stmt))
        return true;
    bool is_gccs = gimple_call_internal_p(stmt) || (gimple_call_builtin_p(stmt, BUILT_IN_NORMAL) &&
                                                    !is_defined_here(gimple_call_fndecl(stmt)));
    return is_gccs && !gimple_has_side_effects(stmt);
}

bool ir_is_free(ir_stmt handle)
{
    gimple *stmt = theirs(handle);
    if (!is_gimple_assign(stmt))
        return is_hold(stmt) || gimple_code(stmt) == GIMPLE_LABEL;
    tree result = gimple_assign_lhs(stmt);
    if (TREE_CODE(result) != SSA_NAME)
        return gimple_clobber_p(stmt);
    use_operand_p use;
    gimple *user;
    /* What __builtin_expect leaves behind is dead, but not yet gone. */
    return has_zero_uses(result) || (!gimple_vuse(stmt) && gimple_assign_single_p(stmt)) ||
           CONVERT_EXPR_CODE_P(gimple_assign_rhs_code(stmt)) ||
           (single_imm_use(result, &use, &user) && gimple_assign_cast_p(user) &&
            has_zero_uses(gimple_assign_lhs(user)));
}

bool ir_access_of(ir_function *fn, ir_stmt handle, ir_access *out)
{
    gimple *stmt = theirs(handle);
    tree reference = accessed(stmt), base = reference ? get_base_address(reference) : NULL_TREE;
    HOST_WIDE_INT bytes = base ? int_size_in_bytes(TREE_TYPE(reference)) : 0;
    *out = ir_access();
    if (bytes <= 0 || bytes > USHRT_MAX || gimple_has_volatile_ops(stmt) ||
        stmt_could_throw_p(fn->fun, stmt) || (VAR_P(base) && DECL_HARD_REGISTER(base)))
        return false;
    /* A guard makes a load with its own values for the names in it, so it must be told of them all. */
    tree name;
    ssa_op_iter iterator;
    FOR_EACH_SSA_TREE_OPERAND (name, stmt, iterator, SSA_OP_USE)
        if (!gimple_vdef(stmt) && !is_tracked_name(name))
            return false;
    out->bytes = unsigned(bytes);
    if (has_address(reference) && !reverse_storage_order_for_component_p(reference))
        out->address = ours(build1(ADDR_EXPR, ptr_type_node, reference));
    out->can_take_address =
        !DECL_P(base) || TREE_ADDRESSABLE(base) || (is_global_var(base) && may_be_aliased(base));
    out->is_there = DECL_P(base) && !ir_read_name(handle, 0) && !tree_could_trap_p(reference) &&
                    reads_as_declared(reference, base);
    return true;
}

bool ir_loads_take_same_path(ir_stmt a, ir_stmt b)
{
    return is_same_path(gimple_assign_rhs1(theirs(a)), gimple_assign_rhs1(theirs(b)));
}
