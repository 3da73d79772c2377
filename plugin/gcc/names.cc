/* What the source calls a value. */
#include "gcc/adapter.h"

extern "C" {
#include "host/source.h"
}

namespace
{

const unsigned REFERENCE_DEPTH = 24; /* members and pointers in one name; a longer one is not given */
const unsigned STORES_PASSED =
    256; /* between the function's start and a load; past them it may have changed */

const char *declared_name(tree decl)
{
    if (!decl || !DECL_P(decl) || !DECL_NAME(decl) || (DECL_ARTIFICIAL(decl) && TREE_CODE(decl) != PARM_DECL))
        return nullptr;
    const char *name = IDENTIFIER_POINTER(DECL_NAME(decl));
    return strchr(name, '.') ? nullptr : name;
}

/* The variables of an inlined library function mean nothing to its caller. */
const char *variable_name(tree name)
{
    tree variable = SSA_NAME_VAR(name);
    bool is_foreign =
        variable && DECL_IN_SYSTEM_HEADER(variable) && !DECL_IN_SYSTEM_HEADER(current_function_decl);
    return is_foreign ? nullptr : declared_name(variable);
}

bool is_reference(tree value)
{
    return TREE_CODE(TREE_TYPE(value)) == REFERENCE_TYPE;
}

/* The definition of a name that the compiler made up, if it has this code. */
gimple *made_up(tree value, tree_code code)
{
    gimple *stmt = TREE_CODE(value) == SSA_NAME ? SSA_NAME_DEF_STMT(value) : nullptr;
    bool matches = stmt && is_gimple_assign(stmt) && gimple_assign_rhs_code(stmt) == code;
    return matches && !variable_name(value) ? stmt : nullptr;
}

/* Scalars are alike if they hold the same values. */
bool are_alike(tree type, tree other)
{
    if (!AGGREGATE_TYPE_P(type) || !AGGREGATE_TYPE_P(other))
        return useless_type_conversion_p(type, other);
    return TYPE_MAIN_VARIANT(type) == TYPE_MAIN_VARIANT(other) || types_compatible_p(type, other);
}

tree field_at(tree record, HOST_WIDE_INT offset)
{
    for (tree field = TYPE_FIELDS(record); field; field = DECL_CHAIN(field))
        if (TREE_CODE(field) == FIELD_DECL && tree_fits_shwi_p(byte_position(field)) &&
            tree_fits_shwi_p(DECL_SIZE_UNIT(field)) && offset >= int_byte_position(field) &&
            offset - int_byte_position(field) < tree_to_shwi(DECL_SIZE_UNIT(field)))
            return DECL_BIT_FIELD_TYPE(field) ? NULL_TREE : field;
    return NULL_TREE;
}

bool is_as_on_entry(gimple *load)
{
    ao_ref loaded;
    ao_ref_init(&loaded, gimple_assign_rhs1(load));
    bool is_changed = false;
    auto note_change = [](ao_ref *, tree, void *found) { return *static_cast<bool *>(found) = true; };
    return gimple_vuse(load) && !gimple_has_volatile_ops(load) &&
           walk_aliased_vdefs(&loaded, gimple_vuse(load), note_change, &is_changed, nullptr, nullptr,
                              STORES_PASSED) >= 0 &&
           !is_changed;
}

/* A parameter, or a variable that was declared before the function and needs no qualification. */
bool is_in_scope_on_entry(tree decl)
{
    tree scope = DECL_CONTEXT(decl);
    if (TREE_CODE(decl) == PARM_DECL)
        return true;
    if (!VAR_P(decl) || !is_global_var(decl) || in_lto_p || !SCOPE_FILE_SCOPE_P(scope))
        return false;
    for (tree parameter = DECL_ARGUMENTS(current_function_decl); parameter; parameter = DECL_CHAIN(parameter))
        if (DECL_NAME(parameter) == DECL_NAME(decl))
            return false;
    return linemap_location_before_p(line_table, DECL_SOURCE_LOCATION(decl),
                                     DECL_SOURCE_LOCATION(current_function_decl));
}

/* The engine has the public names of a library's members. Any other type may still be incomplete. */
bool is_accessible_on_entry(tree field)
{
    tree function = DECL_ORIGIN(current_function_decl);
    if (DECL_IN_SYSTEM_HEADER(field) && DECL_NAME(field) && *IDENTIFIER_POINTER(DECL_NAME(field)) == '_')
        return true;
    if (DECL_CONTEXT(function) == DECL_CONTEXT(field))
        return true;
    return !TREE_PRIVATE(field) && !TREE_PROTECTED(field) && !in_lto_p &&
           linemap_location_before_p(line_table, DECL_SOURCE_LOCATION(field), DECL_SOURCE_LOCATION(function));
}

/* Each method gives null if there is no name. */
class namer
{
public:
    /* For the function's entry, a name is an expression that compiles there and has just this value. */
    namer(arena *memory, bool is_for_entry) : memory(memory), is_for_entry(is_for_entry) {}

    const char *text(tree value)
    {
        if (depth == REFERENCE_DEPTH)
            return nullptr;
        depth++;
        const char *found = text_by_code(value);
        depth--;
        return found;
    }

private:
    const char *text_by_code(tree value)
    {
        switch (TREE_CODE(value)) {
        case SSA_NAME:
            return name_text(value);
        case INTEGER_CST:
            return tree_fits_shwi_p(value)
                       ? arena_format(memory, "%lld", static_cast<long long>(tree_to_shwi(value)))
                       : nullptr;
        case COMPONENT_REF:
            return field_text(text(TREE_OPERAND(value, 0)), TREE_OPERAND(value, 1));
        case ARRAY_REF:
            return element_text(text(TREE_OPERAND(value, 0)), TREE_OPERAND(value, 1));
        case MEM_REF:
            return indirect_text(value);
        case ADDR_EXPR:
            return text(TREE_OPERAND(value, 0));
        default:
            return declared_name(value) && (!is_for_entry || is_in_scope_on_entry(value))
                       ? declared_name(value)
                       : nullptr;
        }
    }

    const char *name_text(tree name)
    {
        gimple *stmt = SSA_NAME_DEF_STMT(name);
        if (is_for_entry ? SSA_NAME_IS_DEFAULT_DEF(name) : variable_name(name) != nullptr)
            return SSA_NAME_VAR(name) ? text(SSA_NAME_VAR(name)) : nullptr;
        if (gimple_assign_load_p(stmt))
            return !is_for_entry || is_as_on_entry(stmt) ? text(gimple_assign_rhs1(stmt)) : nullptr;
        if (gimple_assign_single_p(stmt) && TREE_CODE(gimple_assign_rhs1(stmt)) == SSA_NAME)
            return text(gimple_assign_rhs1(stmt));
        return is_gimple_call(stmt) && !is_for_entry ? call_text(stmt) : nullptr;
    }

    const char *call_text(gimple *call)
    {
        tree callee = gimple_call_builtin_p(call, BUILT_IN_EXPECT) ? NULL_TREE : gimple_call_fndecl(call);
        callee = callee ? DECL_ORIGIN(callee) : NULL_TREE;
        if (!declared_name(callee))
            return nullptr;
        bool is_method = TREE_CODE(TREE_TYPE(callee)) == METHOD_TYPE && gimple_call_num_args(call);
        const char *called = arena_format(memory, "%s(%s)", declared_name(callee),
                                          gimple_call_num_args(call) > is_method ? "..." : "");
        return is_method ? member_text(target_text(gimple_call_arg(call, 0)), called) : called;
    }

    /* `owner.member`, or `pointer->member` for an owner of `*pointer`. */
    const char *member_text(const char *owner, const char *member)
    {
        if (!owner || (!is_for_entry && !strcmp(owner, "*this")))
            return is_for_entry ? nullptr : member;
        if (*owner != '*')
            return arena_format(memory, "%s.%s", owner, member);
        return arena_format(memory, owner[1] == '*' ? "(%s)->%s" : "%s->%s", owner + 1, member);
    }

    /* A base class or an unnamed field adds nothing. */
    const char *field_text(const char *owner, tree field)
    {
        if (!declared_name(field))
            return owner;
        return !is_for_entry || is_accessible_on_entry(field) ? member_text(owner, declared_name(field))
                                                              : nullptr;
    }

    /* On entry, nothing has tested a variable index yet. */
    const char *element_text(const char *array, tree index)
    {
        if (!array || (is_for_entry && !(index && TREE_CODE(index) == INTEGER_CST)))
            return nullptr;
        if (gimple *conversion = index ? made_up(index, NOP_EXPR) : nullptr)
            index = gimple_assign_rhs1(conversion);
        const char *at = index ? text(index) : nullptr;
        return arena_format(memory, *array == '*' ? "(%s)[%s]" : "%s[%s]", array, at ? at : "...");
    }

    const char *target_text(tree pointer)
    {
        const char *name = text(pointer);
        return name && TREE_CODE(pointer) != ADDR_EXPR && !is_reference(pointer)
                   ? arena_format(memory, "*%s", name)
                   : name;
    }

    /* The part of that type at the offset, which is all that the compiler has left of the members' names. */
    const char *part_text(const char *owner, tree whole, HOST_WIDE_INT offset, tree part)
    {
        while (offset || !are_alike(whole, part)) {
            tree field = TREE_CODE(whole) == RECORD_TYPE ? field_at(whole, offset) : NULL_TREE;
            if (!field && offset)
                return element_text(owner, NULL_TREE);
            if (!field)
                return is_for_entry ? nullptr : owner;
            owner = field_text(owner, field);
            offset -= int_byte_position(field);
            whole = TREE_TYPE(field);
        }
        return owner;
    }

    const char *indirect_text(tree reference)
    {
        tree pointer = TREE_OPERAND(reference, 0), part = TREE_TYPE(reference);
        HOST_WIDE_INT offset = int_cst_value(TREE_OPERAND(reference, 1));
        gimple *sum = made_up(pointer, POINTER_PLUS_EXPR);
        tree base = sum ? gimple_assign_rhs1(sum) : pointer, whole = TREE_TYPE(TREE_TYPE(base));
        if (gimple *address = made_up(pointer, ADDR_EXPR)) {
            base = gimple_assign_rhs1(address);
            whole = TREE_TYPE(TREE_TYPE(base));
        }
        if (TREE_CODE(base) == ADDR_EXPR)
            whole = TREE_TYPE(TREE_OPERAND(base, 0));
        else if (VOID_TYPE_P(whole) && !is_for_entry)
            whole = part;
        HOST_WIDE_INT size = int_size_in_bytes(whole);
        if (sum) {
            tree bytes = gimple_assign_rhs2(sum);
            gimple *scaling = made_up(bytes, MULT_EXPR);
            bool is_scaled = scaling && tree_fits_shwi_p(gimple_assign_rhs2(scaling)) &&
                             tree_to_shwi(gimple_assign_rhs2(scaling)) == size;
            tree index = is_scaled ? gimple_assign_rhs1(scaling) : size == 1 ? bytes : NULL_TREE;
            bool is_inside = index && offset >= 0 && offset < size;
            return is_inside ? part_text(element_text(text(base), index), whole, offset, part)
                             : element_text(text(base), NULL_TREE);
        }
        if (size > 0 && offset >= size && TREE_CODE(base) != ADDR_EXPR && !is_reference(base))
            return part_text(element_text(text(base), size_int(offset / size)), whole, offset % size, part);
        return offset < 0 ? element_text(text(base), NULL_TREE)
                          : part_text(target_text(base), whole, offset, part);
    }

    arena *memory;
    bool is_for_entry;
    unsigned depth = 0;
};

} // namespace

const char *ir_source_name(ir_function *fn, ir_value value, arena *memory)
{
    const char *text = namer(memory, false).text(theirs(value));
    tree object = TREE_CODE(theirs(value)) == ADDR_EXPR ? TREE_OPERAND(theirs(value), 0) : theirs(value);
    return text && (DECL_P(object) || object != theirs(value)) && TREE_CODE(TREE_TYPE(object)) != ARRAY_TYPE
               ? arena_format(memory, "&%s", text)
               : text;
}

const char *ir_entry_name(ir_function *fn, ir_value value, arena *memory)
{
    tree type = TREE_TYPE(theirs(value));
    bool is_comparable =
        !(TREE_CODE(type) == ENUMERAL_TYPE && ENUM_IS_SCOPED(type)) && !is_reference(theirs(value));
    return TREE_CODE(theirs(value)) == SSA_NAME && is_comparable ? namer(memory, true).text(theirs(value))
                                                                 : nullptr;
}

const char *ir_callee_name(ir_stmt call)
{
    tree callee = gimple_call_fndecl(theirs(call));
    return callee ? declared_name(DECL_ORIGIN(callee)) : nullptr;
}

uint64_t ir_pointee_size(ir_value pointer)
{
    tree type = TREE_TYPE(theirs(pointer));
    HOST_WIDE_INT size = POINTER_TYPE_P(type) ? int_size_in_bytes(TREE_TYPE(type)) : 0;
    return size > 0 ? uint64_t(size) : 0;
}
