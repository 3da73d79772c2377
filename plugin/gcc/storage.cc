/* Reads and makes types, and puts one static variable in the place of another. */
#include "gcc/unit.h"

namespace
{

/* The first field from this one on that takes room. */
tree field_from(tree field)
{
    while (field && (TREE_CODE(field) != FIELD_DECL || !DECL_SIZE(field) || integer_zerop(DECL_SIZE(field))))
        field = DECL_CHAIN(field);
    return field;
}

tree converted_initial(tree value, tree old_type, tree type);

tree converted_members(tree list, tree old_type, tree type)
{
    vec<constructor_elt, va_gc> *members = nullptr;
    tree old_field = field_from(TYPE_FIELDS(old_type)), field = TYPE_FIELDS(type), index, value;
    unsigned i;
    FOR_EACH_CONSTRUCTOR_ELT (CONSTRUCTOR_ELTS(list), i, index, value) {
        if (index && field_from(index) != index)
            continue;
        for (; index && field && int_bit_position(old_field) != int_bit_position(index);
             field = DECL_CHAIN(field))
            old_field = field_from(DECL_CHAIN(old_field));
        if (!index || !field || !(value = converted_initial(value, TREE_TYPE(old_field), TREE_TYPE(field))))
            return NULL_TREE;
        CONSTRUCTOR_APPEND_ELT(members, field, value);
    }
    return build_constructor(type, members);
}

/* Null if the value has a form that cannot be converted. */
tree converted_initial(tree value, tree old_type, tree type)
{
    if (!value || type == old_type)
        return value;
    if (INTEGRAL_TYPE_P(type))
        return TREE_CODE(value) == INTEGER_CST
                   ? wide_int_to_tree(type, wi::to_widest(fold_convert(old_type, value)))
                   : NULL_TREE;
    if (TREE_CODE(value) != CONSTRUCTOR)
        return NULL_TREE;
    if (TREE_CODE(type) == RECORD_TYPE)
        return converted_members(value, old_type, type);
    vec<constructor_elt, va_gc> *elements = vec_safe_copy(CONSTRUCTOR_ELTS(value));
    for (unsigned i = 0; i < vec_safe_length(elements); i++) {
        tree &element = (*elements)[i].value;
        if (!(element = converted_initial(element, TREE_TYPE(old_type), TREE_TYPE(type))))
            return NULL_TREE;
    }
    return build_constructor(type, elements);
}

tree take_step(tree whole, const edit_step &step)
{
    tree type = TREE_TYPE(whole);
    if (TREE_CODE(type) == ARRAY_TYPE) {
        tree low = TYPE_MIN_VALUE(TYPE_DOMAIN(type));
        tree index = step.index ? theirs(step.index)
                                : wide_int_to_tree(TREE_TYPE(low), wi::to_wide(low) + step.position);
        return build4(ARRAY_REF, TREE_TYPE(type), whole, index, NULL_TREE, NULL_TREE);
    }
    tree field = field_from(TYPE_FIELDS(type));
    for (uint64_t i = 0; i < step.position; i++)
        field = field_from(DECL_CHAIN(field));
    return build3(COMPONENT_REF, TREE_TYPE(field), whole, field, NULL_TREE);
}

/* The access may alias any type. GCC has already summed up by type what each function reads and writes, and
   it takes a pointer to the old, larger type never to point into the new variable. */
tree emit_reference(edit_cursor *at, const edit_route *route)
{
    tree variable = theirs(route->variable), start = build_fold_addr_expr(variable),
         type = TREE_TYPE(variable);
    tree aliasing = build_int_cst(build_pointer_type_for_mode(char_type_node, ptr_mode, true), 0);
    if (route->displacement) {
        TREE_ADDRESSABLE(variable) = 1;
        start = emit_assign(at, TREE_TYPE(start), POINTER_PLUS_EXPR, start,
                            emit_as(at, sizetype, theirs(route->displacement)));
        for (unsigned i = 0; i < route->skipped; i++)
            type = TREE_TYPE(TREE_CODE(type) == ARRAY_TYPE ? type : field_from(TYPE_FIELDS(type)));
    }
    tree reference = build2(MEM_REF, type, start, aliasing);
    for (unsigned i = route->skipped; i < route->step_count; i++)
        reference = take_step(reference, route->step[i]);
    return reference;
}

void set_source(gimple *assignment, tree value)
{
    gimple_assign_set_rhs1(assignment, value);
    gimple_assign_set_rhs_code(assignment, TREE_CODE(value));
}

void reroute_read(edit_cursor *at, gimple *stmt, tree reference)
{
    tree type = TREE_TYPE(reference), result = gimple_assign_lhs(stmt);
    if (is_tracked_name(result) && !useless_type_conversion_p(TREE_TYPE(result), type))
        reference = emit_as(at, TREE_TYPE(result), emit_assign(at, type, TREE_CODE(reference), reference));
    set_source(stmt, reference);
}

void reroute_write(edit_cursor *at, gimple *stmt, tree reference)
{
    tree type = TREE_TYPE(reference), value = gimple_assign_rhs1(stmt);
    if (TREE_CODE(value) == CONSTRUCTOR)
        value = build_constructor(type, nullptr);
    else if (is_tracked(type))
        value = emit_as(at, type, value);
    gimple_assign_set_lhs(stmt, reference);
    set_source(stmt, value);
}

} // namespace

ir_layout_info ir_layout_info_of(ir_layout handle)
{
    tree type = theirs(handle), domain = TREE_CODE(type) == ARRAY_TYPE ? TYPE_DOMAIN(type) : NULL_TREE;
    ir_layout_info info = {IR_TYPE_OTHER, bits_in(TYPE_SIZE(type))};
    if (TYPE_VOLATILE(type) || (AGGREGATE_TYPE_P(type) && TYPE_REVERSE_STORAGE_ORDER(type)))
        return info;
    if (is_tracked(type)) {
        info.kind = POINTER_TYPE_P(type) ? IR_TYPE_POINTER : IR_TYPE_INTEGER;
        info.integer = int_type_of(type);
    } else if (domain && tree_fits_shwi_p(TYPE_MIN_VALUE(domain))) {
        info.kind = IR_TYPE_ARRAY;
        info.element = as_layout(TREE_TYPE(type));
        info.low = tree_to_shwi(TYPE_MIN_VALUE(domain));
    } else if (TREE_CODE(type) == RECORD_TYPE) {
        info.kind = IR_TYPE_RECORD;
    }
    return info;
}

unsigned ir_members_of(ir_layout record, ir_member *members, unsigned capacity)
{
    unsigned count = 0;
    uint64_t end = 0;
    for (tree field = field_from(TYPE_FIELDS(theirs(record))); field; field = field_from(DECL_CHAIN(field))) {
        tree type = TREE_TYPE(field);
        ir_member member = {as_layout(type), uint64_t(int_bit_position(field)), bits_in(DECL_SIZE(field)),
                            DECL_NAME(field) ? IDENTIFIER_POINTER(DECL_NAME(field)) : nullptr,
                            DECL_BIT_FIELD_TYPE(field) != NULL_TREE};
        bool is_plain = member.is_bit_field ? ir_layout_info_of(member.type).kind == IR_TYPE_INTEGER
                                            : member.bits == bits_in(TYPE_SIZE(type));
        if (count == capacity || member.offset < end || !is_plain)
            return 0;
        end = member.offset + member.bits;
        members[count++] = member;
    }
    return count;
}

ir_layout edit_integer_type(int_type type)
{
    return as_layout(gcc_type_of(type));
}

ir_layout edit_array_type(ir_layout like, ir_layout element)
{
    return as_layout(build_array_type(theirs(element), TYPE_DOMAIN(theirs(like))));
}

ir_layout edit_record_type(const ir_member *members, unsigned count)
{
    tree record = make_node(RECORD_TYPE), fields = NULL_TREE;
    for (unsigned i = 0; i < count; i++) {
        tree field = build_decl(BUILTINS_LOCATION, FIELD_DECL,
                                members[i].name ? get_identifier(members[i].name) : NULL_TREE,
                                theirs(members[i].type));
        DECL_CHAIN(field) = fields;
        fields = field;
    }
    finish_builtin_struct(record, "narrowed", fields, NULL_TREE);
    return as_layout(record);
}

ir_value edit_variable_like(ir_value handle, ir_layout type)
{
    tree old = theirs(handle), initial = varpool_node::get(old)->get_constructor();
    if (initial && !(initial = converted_initial(initial, TREE_TYPE(old), theirs(type))))
        return nullptr;
    tree variable = build_decl(DECL_SOURCE_LOCATION(old), VAR_DECL, DECL_NAME(old), theirs(type));
    TREE_STATIC(variable) = TREE_USED(variable) = DECL_IGNORED_P(variable) = 1;
    TREE_READONLY(variable) = TREE_READONLY(old);
    DECL_INITIAL(variable) = initial;
    SET_DECL_PT_UID(variable, DECL_PT_UID(old));
    SET_DECL_ASSEMBLER_NAME(variable, clone_function_name(old, "narrow"));
    if (DECL_THREAD_LOCAL_P(old))
        set_decl_tls_model(variable, DECL_TLS_MODEL(old));
    return ours(variable);
}

void edit_replace_variable(ir_value old, ir_value replacement)
{
    varpool_node::add(theirs(replacement));
    /* Its debug information stays, and has no location to give. */
    varpool_node::get(theirs(old))->remove();
}

void edit_reroute(edit_cursor *at, bool is_write, const edit_route *route)
{
    gimple *stmt = theirs(at->anchor);
    tree reference = emit_reference(at, route);
    if (is_gimple_call(stmt)) {
        TREE_ADDRESSABLE(theirs(route->variable)) = 1;
        tree start = build1(ADDR_EXPR, ptr_type_node, reference);
        gimple_call_set_arg(stmt, 0, emit_assign(at, ptr_type_node, ADDR_EXPR, start));
        gimple_call_set_arg(stmt, 2, fold_convert(size_type_node, TYPE_SIZE_UNIT(TREE_TYPE(reference))));
    } else {
        tree own = TREE_TYPE(is_write ? gimple_assign_lhs(stmt) : gimple_assign_rhs1(stmt));
        if (route->keeps_type && !useless_type_conversion_p(own, TREE_TYPE(reference)))
            reference = build1(VIEW_CONVERT_EXPR, own, reference);
        (is_write ? reroute_write : reroute_read)(at, stmt, reference);
    }
    update_stmt(stmt);
    at->fn->changed_memory = true;
}

void edit_discard(ir_function *fn, ir_stmt handle)
{
    gimple *stmt = theirs(handle);
    if (!gimple_bb(stmt))
        return;
    reset_debug_uses(stmt);
    delete_statement(stmt);
    fn->changed_memory = true;
}

void host_remark_on_variable(ir_value variable, const char *text)
{
    remark(MSG_OPTIMIZED_LOCATIONS, DECL_SOURCE_LOCATION(theirs(variable)), text);
}
