/* Walks a function for the passes, and reads positions and names. */
#include "gcc/floats.h"

extern "C" {
#include "host/source.h"
}

namespace
{

const unsigned STATEMENTS_BEFORE_FAILURE = 24, FORWARDERS = 3;

bool is_visible(gimple *stmt)
{
    if (gimple_location(stmt) != TEST_LOCATION)
        return !is_gimple_debug(stmt);
    /* A call that GCC makes up can have that location too; `verify` calls only the library. */
    return is_gimple_call(stmt) && gimple_call_fndecl(stmt) && is_defined_here(gimple_call_fndecl(stmt));
}

/* The library of GCC 11 reports a failed assertion with an inline function that starts with a printf. */
bool is_inlined_assertion(gimple *call)
{
    const char *origin = gimple_call_builtin_p(call, BUILT_IN_PRINTF) ? ir_inlined_from(ours(call)) : nullptr;
    return origin && !strcmp(origin, "__replacement_assert");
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
        if ((is_tracked_name(name) || is_float_name(name)) && !index--)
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
    const location_t *wrapped = block_nonartificial_location(gimple_block(stmt));
    location_t place = wrapped ? *wrapped : gimple_location(stmt);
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

const char *ir_callee(ir_stmt stmt)
{
    tree callee = is_gimple_call(theirs(stmt)) ? gimple_call_fndecl(theirs(stmt)) : NULL_TREE;
    if (!callee || !DECL_NAME(callee))
        return nullptr;
    if (fndecl_built_in_p(callee, BUILT_IN_TRAP))
        return "__builtin_trap";
    if (is_inlined_assertion(theirs(stmt)))
        return "_ZSt20__replacement_assert";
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

bool ir_returns_at_once(ir_block handle)
{
    basic_block b = theirs(handle);
    /* GCC gathers all returns in one block, so an early one is two jumps from the exit. */
    for (unsigned hops = 0; hops < 2 && single_succ_p(b); hops++) {
        b = single_succ(b);
        if (b->index == EXIT_BLOCK)
            return true;
    }
    return false;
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

/* A record in static storage can end in an array that its declaration leaves out, and the linker gives a
   common symbol the largest size that any unit asks for. */
uint64_t ir_whole_size(ir_value handle)
{
    uint64_t size = ir_object_size(handle);
    tree object = theirs(handle);
    return size && (!is_global_var(object) ||
                    (TREE_CODE(TREE_TYPE(object)) == ARRAY_TYPE && !DECL_COMMON(object)))
               ? size
               : 0;
}

bool ir_is_copy(ir_stmt stmt)
{
    if (is_copying_phi(theirs(stmt)))
        return TREE_CODE(gimple_phi_arg_def(theirs(stmt), 0)) != SSA_NAME;
    return gimple_assign_single_p(theirs(stmt)) &&
           (TREE_CODE(gimple_assign_rhs1(theirs(stmt))) == SSA_NAME ||
            is_gimple_min_invariant(gimple_assign_rhs1(theirs(stmt))));
}
