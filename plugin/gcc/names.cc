/* What the source calls a value. */
#include "gcc/adapter.h"

namespace
{

const unsigned REFERENCE_DEPTH = 10;

const char *source_text(tree value, arena *memory, unsigned depth);

const char *declared_name(tree decl)
{
    if (!decl || !DECL_P(decl) || !DECL_NAME(decl) || (DECL_ARTIFICIAL(decl) && TREE_CODE(decl) != PARM_DECL))
        return nullptr;
    const char *name = IDENTIFIER_POINTER(DECL_NAME(decl));
    return strchr(name, '.') ? nullptr : name;
}

bool is_reference(tree value)
{
    return TREE_CODE(TREE_TYPE(value)) == REFERENCE_TYPE;
}

/* `object.member` or `pointer->member`. A base class or an unnamed field adds nothing. */
const char *member_text(tree object, bool is_pointer, const char *member, arena *memory, unsigned depth)
{
    if (TREE_CODE(object) == (is_pointer ? ADDR_EXPR : MEM_REF) && depth)
        return member_text(TREE_OPERAND(object, 0), !is_pointer, member, memory, depth - 1);
    if (TREE_CODE(object) == COMPONENT_REF && !declared_name(TREE_OPERAND(object, 1)))
        return member_text(TREE_OPERAND(object, 0), false, member, memory, depth);
    const char *owner = source_text(object, memory, depth);
    if (!owner || !member || !strcmp(owner, "this"))
        return member ? member : owner;
    return arena_format(memory, "%s%s%s", owner, is_pointer && !is_reference(object) ? "->" : ".", member);
}

const char *call_text(gimple *call, arena *memory, unsigned depth)
{
    tree callee = gimple_call_builtin_p(call, BUILT_IN_EXPECT) ? NULL_TREE : gimple_call_fndecl(call);
    if (!declared_name(callee))
        return nullptr;
    bool is_method = TREE_CODE(TREE_TYPE(callee)) == METHOD_TYPE;
    const char *text = arena_format(memory, "%s(%s)", declared_name(callee),
                                    gimple_call_num_args(call) > is_method ? "..." : "");
    return is_method ? member_text(gimple_call_arg(call, 0), true, text, memory, depth) : text;
}

const char *name_text(tree name, arena *memory, unsigned depth)
{
    gimple *stmt = SSA_NAME_DEF_STMT(name);
    if (const char *declared = declared_name(SSA_NAME_VAR(name)))
        return declared;
    if (gimple_assign_load_p(stmt))
        return source_text(gimple_assign_rhs1(stmt), memory, depth);
    return is_gimple_call(stmt) ? call_text(stmt, memory, depth) : nullptr;
}

/* The definition of a name that the compiler made up, if it has this code. */
gimple *made_up(tree value, tree_code code)
{
    gimple *stmt = TREE_CODE(value) == SSA_NAME ? SSA_NAME_DEF_STMT(value) : nullptr;
    bool matches = stmt && is_gimple_assign(stmt) && gimple_assign_rhs_code(stmt) == code;
    return matches && !declared_name(SSA_NAME_VAR(value)) ? stmt : nullptr;
}

const char *element_text(tree array, tree index, arena *memory, unsigned depth)
{
    if (gimple *conversion = index ? made_up(index, NOP_EXPR) : nullptr)
        index = gimple_assign_rhs1(conversion);
    const char *base = source_text(array, memory, depth),
               *at = index ? source_text(index, memory, depth) : nullptr;
    return base ? arena_format(memory, "%s[%s]", base, at ? at : "...") : nullptr;
}

/* The innermost field at the offset, for a load that the compiler has reduced to that offset. */
tree field_at(tree object, HOST_WIDE_INT offset, tree size)
{
    while (TREE_CODE(TREE_TYPE(object)) == RECORD_TYPE) {
        tree field = TYPE_FIELDS(TREE_TYPE(object));
        while (field && !(TREE_CODE(field) == FIELD_DECL && tree_fits_shwi_p(byte_position(field)) &&
                          tree_fits_shwi_p(DECL_SIZE_UNIT(field)) && offset >= int_byte_position(field) &&
                          offset - int_byte_position(field) < tree_to_shwi(DECL_SIZE_UNIT(field))))
            field = DECL_CHAIN(field);
        if (!field || DECL_BIT_FIELD_TYPE(field))
            return NULL_TREE;
        offset -= int_byte_position(field);
        object = build3(COMPONENT_REF, TREE_TYPE(field), object, field, NULL_TREE);
    }
    return !offset && tree_int_cst_equal(TYPE_SIZE_UNIT(TREE_TYPE(object)), size) ? object : NULL_TREE;
}

const char *indirect_text(tree reference, arena *memory, unsigned depth)
{
    tree pointer = TREE_OPERAND(reference, 0), size = TYPE_SIZE_UNIT(TREE_TYPE(reference));
    bool is_first = integer_zerop(TREE_OPERAND(reference, 1));
    if (gimple *sum = made_up(pointer, POINTER_PLUS_EXPR)) {
        tree offset = gimple_assign_rhs2(sum);
        gimple *scaling = made_up(offset, MULT_EXPR);
        bool is_scaled = size && scaling && tree_int_cst_equal(gimple_assign_rhs2(scaling), size);
        tree index = is_scaled                    ? gimple_assign_rhs1(scaling)
                     : size && integer_onep(size) ? offset
                                                  : NULL_TREE;
        return element_text(gimple_assign_rhs1(sum), is_first ? index : NULL_TREE, memory, depth);
    }
    tree whole = TREE_TYPE(TREE_TYPE(pointer));
    if (TREE_CODE(whole) == RECORD_TYPE && !AGGREGATE_TYPE_P(TREE_TYPE(reference))) {
        tree object = build2(MEM_REF, whole, pointer, build_zero_cst(TREE_TYPE(pointer)));
        tree field = field_at(object, int_cst_value(TREE_OPERAND(reference, 1)), size);
        return field ? source_text(field, memory, depth) : element_text(pointer, NULL_TREE, memory, depth);
    }
    if (!is_first)
        return element_text(pointer, NULL_TREE, memory, depth);
    const char *base = source_text(pointer, memory, depth);
    return base && TREE_CODE(pointer) != ADDR_EXPR && !is_reference(pointer)
               ? arena_format(memory, "*%s", base)
               : base;
}

const char *source_text(tree value, arena *memory, unsigned depth)
{
    if (!depth--)
        return nullptr;
    switch (TREE_CODE(value)) {
    case SSA_NAME:
        return name_text(value, memory, depth);
    case INTEGER_CST:
        return tree_fits_shwi_p(value)
                   ? arena_format(memory, "%lld", static_cast<long long>(tree_to_shwi(value)))
                   : nullptr;
    case COMPONENT_REF:
        return member_text(TREE_OPERAND(value, 0), false, declared_name(TREE_OPERAND(value, 1)), memory,
                           depth);
    case ARRAY_REF:
        return element_text(TREE_OPERAND(value, 0), TREE_OPERAND(value, 1), memory, depth);
    case MEM_REF:
        return indirect_text(value, memory, depth);
    case ADDR_EXPR:
        return source_text(TREE_OPERAND(value, 0), memory, depth);
    default:
        return declared_name(value);
    }
}

} // namespace

const char *ir_source_name(ir_function *fn, ir_value value, arena *memory)
{
    const char *text = source_text(theirs(value), memory, REFERENCE_DEPTH);
    tree object = TREE_CODE(theirs(value)) == ADDR_EXPR ? TREE_OPERAND(theirs(value), 0) : theirs(value);
    return text && (DECL_P(object) || object != theirs(value)) && TREE_CODE(TREE_TYPE(object)) != ARRAY_TYPE
               ? arena_format(memory, "&%s", text)
               : text;
}
