/* The adapter implements host/ on GIMPLE, and calls driver/ from GCC's passes. It makes no decisions. Here is
   what its files share: the engine's handles as GCC's objects, and its numbers as GCC's. */
#ifndef RVRP_GCC_ADAPTER_H
#define RVRP_GCC_ADAPTER_H

#include "gcc/compat.h"

extern "C" {
#include "host/edit.h"
#include "host/host.h"
#include "host/inspect.h"
#include "explain/report.h"
#include "pass/session.h"
}

/* The function must be the current one whenever the engine is called. */
struct ir_function {
    explicit ir_function(function *fun);
    ~ir_function();
    ir_function(const ir_function &) = delete;
    ir_function &operator=(const ir_function &) = delete;

    void need_dominators();

    /* Repairs what the edits have left, and returns the TODO flags for the rest. */
    unsigned finish_edits();

    function *fun;
    bool has_dominators = false, owns_dominators = false;
    bool changed_cfg = false, may_throw_less = false, changed_memory = false, has_edge_insertions = false;
    hash_map<gimple *, unsigned> *statement_order = nullptr;
    hash_map<basic_block, tree> *round_counters = nullptr;
};

/* Bits in a function's curr_properties, well above GCC's own. A loop that GCC outlines inherits them. */
const unsigned PAST_MAIN_STAGE = 1U << 30, HAS_HOLDS = 1U << 29;

/* The one compilation of this process. */
session *current_session();

inline tree theirs(ir_value value)
{
    return reinterpret_cast<tree>(value);
}

inline gimple *theirs(ir_stmt stmt)
{
    return reinterpret_cast<gimple *>(stmt);
}

inline basic_block theirs(ir_block b)
{
    return reinterpret_cast<basic_block>(b);
}

inline edge theirs(ir_edge e)
{
    return reinterpret_cast<edge>(e);
}

inline ir_value ours(tree value)
{
    return reinterpret_cast<ir_value>(value);
}

inline ir_stmt ours(gimple *stmt)
{
    return reinterpret_cast<ir_stmt>(stmt);
}

inline ir_block ours(basic_block b)
{
    return reinterpret_cast<ir_block>(b);
}

inline ir_edge ours(edge e)
{
    return reinterpret_cast<ir_edge>(e);
}

inline bool is_tracked(const_tree type)
{
    return (INTEGRAL_TYPE_P(type) || POINTER_TYPE_P(type)) && TYPE_PRECISION(type) - 1U < MAX_BITS;
}

inline bool is_tracked_name(const_tree value)
{
    return value && TREE_CODE(value) == SSA_NAME && is_tracked(TREE_TYPE(value));
}

/* Whether the engine can be given the statement's operand. */
inline bool is_tracked_operand(const_tree value)
{
    return is_tracked(TREE_TYPE(value)) && TREE_CODE(value) != POLY_INT_CST;
}

/* GCC leaves these where a value leaves a loop, and behind its own range passes. */
inline bool is_copying_phi(gimple *stmt)
{
    /* A larger PHI is read as a PHI, so that no look at one costs its size. */
    const unsigned most_arguments = 4;
    unsigned count = gimple_code(stmt) == GIMPLE_PHI ? gimple_phi_num_args(stmt) : 0;
    for (unsigned i = 1; i < count; i++)
        if (i == most_arguments || gimple_phi_arg_def(stmt, i) != gimple_phi_arg_def(stmt, 0))
            return false;
    return count;
}

inline int_type int_type_of(const_tree type)
{
    return type_of(TYPE_PRECISION(type), !TYPE_UNSIGNED(type) && !POINTER_TYPE_P(type));
}

template <typename Integer>
number number_in(int_type type, const Integer &value)
{
    return number_from_bits(type, u128(uint64_t(value.elt(1))) << 64 | uint64_t(value.elt(0)));
}

inline number number_in(tree constant)
{
    return number_in(int_type_of(TREE_TYPE(constant)), wi::to_wide(constant));
}

inline wide_int wide_int_of(u128 pattern, unsigned precision)
{
    HOST_WIDE_INT words[] = {HOST_WIDE_INT(pattern), HOST_WIDE_INT(pattern >> 64)};
    return wide_int::from(wide_int::from_array(words, 2, MAX_BITS), precision, UNSIGNED);
}

/* Whether the program goes on after a failed check of this sanitizer. */
inline bool sanitizer_recovers(unsigned kind)
{
    /* The link step expands the checks, perhaps under other flags. */
    return flag_generate_lto || (flag_sanitize_recover & kind && !compat::sanitizer_traps(kind));
}

/* Whether the program brings its own body for the function, which then may be merged with another, and need
   not do what a library's function of that name does. */
inline bool is_defined_here(tree callee)
{
    cgraph_node *node = cgraph_node::get(callee);
    return !DECL_EXTERNAL(callee) || (node && (node->in_other_partition || node->icf_merged));
}

/* Whether a call by this assembler name goes to the library. */
inline bool is_library_name(tree name)
{
    for (symtab_node *node = symtab_node::get_for_asmname(name); node; node = node->next_sharing_asm_name)
        if (!is_a<cgraph_node *>(node) || is_defined_here(node->decl))
            return false;
    return true;
}

inline bool has_ascii_letters()
{
    return lang_hooks.to_target_charset('a') == 'a' && lang_hooks.to_target_charset('Z') == 'Z';
}

/* A symbol stands for its address. */
inline tree as_operand(tree value)
{
    return DECL_P(value) || TREE_CODE(value) == STRING_CST ? build_fold_addr_expr(value) : value;
}

/* strings.cc: false unless GCC's strlen pass has just worked out this result's range. */
bool recall_measured(tree name, ir_recorded *out);

/* holds.cc: for a result that no check computes any more. */
void release_holds_on(tree result);

/* values.cc: whether what the declaration of the callee promises holds for this call. */
bool keeps_attributes(gimple *call);

/* values.cc: false if the engine has no such operation. */
bool op_code_of(tree_code code, op_code *out);
tree_code tree_code_of(op_code code);

/* inspect.cc: see ir_user_position_of. */
location_t user_location(gimple *stmt);

/* host.cc */
void remark(dump_flags_t kind, location_t place, const char *text);

/* emit.cc */
tree gcc_type_of(int_type type);
void emit_statement(edit_cursor *at, gimple *stmt);
void delete_statement(gimple *stmt);
tree emit_as(edit_cursor *at, tree type, tree value);
tree emit_assign(edit_cursor *at, tree type, tree_code code, tree first, tree second = NULL_TREE,
                 tree third = NULL_TREE);

/* The location of the statements that `verify` adds. */
const location_t TEST_LOCATION = BUILTINS_LOCATION;

/* A PHI may have no location, so those that `verify` adds are known by their name. */
const char ROUND_COUNTER_NAME[] = "rvrp.rounds";

inline bool is_round_counter(tree name)
{
    tree identifier = SSA_NAME_VAR(name) ? NULL_TREE : SSA_NAME_IDENTIFIER(name);
    return identifier && id_equal(identifier, ROUND_COUNTER_NAME);
}

#endif
