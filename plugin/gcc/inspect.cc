/* Walks a function for the passes, and reads positions and names. */
#include "gcc/adapter.h"

namespace
{

const unsigned STATEMENTS_BEFORE_FAILURE = 24, FORWARDERS = 3, REFERENCE_DEPTH = 10;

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

bool is_visible(gimple *stmt)
{
    return !is_gimple_debug(stmt) && gimple_location(stmt) != TEST_LOCATION;
}

} // namespace

unsigned ir_blocks_in_order(ir_function *fn, arena *memory, ir_block **blocks)
{
    int *order = ARENA_ARRAY(memory, int, size_t(n_basic_blocks_for_fn(fn->fun)));
    unsigned count = unsigned(pre_and_rev_post_order_compute_fn(fn->fun, nullptr, order, false));
    *blocks = ARENA_ARRAY(memory, ir_block, count);
    for (unsigned i = 0; i < count; i++)
        (*blocks)[i] = ours(BASIC_BLOCK_FOR_FN(fn->fun, order[i]));
    return count;
}

ir_block ir_next_block(ir_function *fn, ir_block previous)
{
    basic_block next = (previous ? theirs(previous) : ENTRY_BLOCK_PTR_FOR_FN(fn->fun))->next_bb;
    return next->index == EXIT_BLOCK ? nullptr : ours(next);
}

unsigned ir_block_number(ir_block b)
{
    return unsigned(theirs(b)->index);
}

ir_stmt ir_next_stmt(ir_block b, ir_stmt previous)
{
    gimple *stmt = previous ? theirs(previous)->next : bb_seq(theirs(b));
    while (stmt && !is_visible(stmt))
        stmt = stmt->next;
    return ours(stmt);
}

ir_value ir_result(ir_stmt stmt)
{
    tree result = gimple_get_lhs(theirs(stmt));
    return is_tracked_name(result) ? ours(result) : nullptr;
}

ir_value ir_read_name(ir_stmt stmt, unsigned index)
{
    tree name;
    ssa_op_iter iterator;
    FOR_EACH_SSA_TREE_OPERAND (name, theirs(stmt), iterator, SSA_OP_USE)
        if (is_tracked_name(name) && !index--)
            return ours(name);
    return nullptr;
}

ir_position ir_position_of(ir_stmt stmt)
{
    location_t location = gimple_location(theirs(stmt));
    /* What the compiler made up has the position of the code after it. */
    gimple *next =
        gimple_code(theirs(stmt)) == GIMPLE_PHI ? bb_seq(gimple_bb(theirs(stmt))) : theirs(stmt)->next;
    for (; next && LOCATION_LOCUS(location) <= BUILTINS_LOCATION; next = next->next)
        if (!is_gimple_debug(next))
            location = gimple_location(next);
    expanded_location place = expand_location(LOCATION_LOCUS(location) > BUILTINS_LOCATION
                                                  ? location
                                                  : DECL_SOURCE_LOCATION(current_function_decl));
    return {place.file, unsigned(place.line), unsigned(place.column)};
}

location_t user_location(gimple *stmt)
{
    location_t place = gimple_location(stmt);
    for (tree scope = gimple_block(stmt); expand_location(place).sysp; scope = BLOCK_SUPERCONTEXT(scope)) {
        if (!scope || TREE_CODE(scope) != BLOCK)
            return UNKNOWN_LOCATION;
        if (inlined_function_outer_scope_p(scope))
            place = BLOCK_SOURCE_LOCATION(scope);
    }
    return LOCATION_LOCUS(place);
}

ir_position ir_user_position_of(ir_stmt stmt)
{
    expanded_location place = expand_location(user_location(theirs(stmt)));
    return {place.file, unsigned(place.line), unsigned(place.column)};
}

const void *ir_scope_of(ir_stmt stmt)
{
    return gimple_block(theirs(stmt));
}

const char *ir_split_symbol(ir_function *fn)
{
    tree decl = fn->fun->decl;
    const char *symbol = DECL_ASSEMBLER_NAME_SET_P(decl) ? IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(decl)) : "";
    return strstr(symbol, ".part.") ? symbol : nullptr;
}

const char *ir_function_name(ir_function *fn)
{
    return lang_hooks.decl_printable_name(DECL_ORIGIN(fn->fun->decl), 1);
}

const char *ir_dump_name(ir_value name, arena *memory)
{
    tree identifier = SSA_NAME_IDENTIFIER(theirs(name));
    return arena_format(memory, "%s_%u", identifier ? IDENTIFIER_POINTER(identifier) : "",
                        SSA_NAME_VERSION(theirs(name)));
}

const char *ir_source_name(ir_function *fn, ir_value value, arena *memory)
{
    const char *text = source_text(theirs(value), memory, REFERENCE_DEPTH);
    tree object = TREE_CODE(theirs(value)) == ADDR_EXPR ? TREE_OPERAND(theirs(value), 0) : theirs(value);
    return text && (DECL_P(object) || object != theirs(value)) && TREE_CODE(TREE_TYPE(object)) != ARRAY_TYPE
               ? arena_format(memory, "&%s", text)
               : text;
}

const char *ir_callee(ir_stmt stmt)
{
    tree callee = is_gimple_call(theirs(stmt)) ? gimple_call_fndecl(theirs(stmt)) : NULL_TREE;
    if (!callee || !DECL_NAME(callee))
        return nullptr;
    if (fndecl_built_in_p(callee, BUILT_IN_TRAP))
        return "__builtin_trap";
    const char *name = IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME_SET_P(callee) ? DECL_ASSEMBLER_NAME(callee)
                                                                            : DECL_NAME(callee));
    return name + (*name == '*');
}

ir_stmt ir_first_call(ir_block handle)
{
    basic_block b = theirs(handle);
    for (unsigned hops = 0; hops < FORWARDERS; hops++, b = single_succ(b)) {
        unsigned count = 0;
        for (gimple *stmt = bb_seq(b); stmt; stmt = stmt->next) {
            if (!is_visible(stmt) || gimple_code(stmt) == GIMPLE_LABEL)
                continue;
            if (is_gimple_call(stmt) && !gimple_call_internal_p(stmt))
                return ours(stmt);
            if (count++ == STATEMENTS_BEFORE_FAILURE)
                return nullptr;
        }
        if (count || !single_succ_p(b) || single_succ(b)->index == EXIT_BLOCK)
            break;
    }
    return nullptr;
}

bool ir_is_unreachable(ir_edge e)
{
    basic_block b = theirs(e)->dest;
    return !EDGE_COUNT(b->succs) && bb_seq(b) && gimple_seq_unreachable_p(bb_seq(b));
}

uint64_t ir_object_size(ir_value handle)
{
    tree value = theirs(handle);
    if (!value || !VAR_P(value) || DECL_WEAK(value) || !DECL_SIZE_UNIT(value) ||
        !tree_fits_uhwi_p(DECL_SIZE_UNIT(value)))
        return 0;
    return tree_to_uhwi(DECL_SIZE_UNIT(value));
}

bool ir_is_copy(ir_stmt stmt)
{
    if (is_copying_phi(theirs(stmt)))
        return TREE_CODE(gimple_phi_arg_def(theirs(stmt), 0)) != SSA_NAME;
    return gimple_assign_single_p(theirs(stmt)) &&
           (TREE_CODE(gimple_assign_rhs1(theirs(stmt))) == SSA_NAME ||
            is_gimple_min_invariant(gimple_assign_rhs1(theirs(stmt))));
}
