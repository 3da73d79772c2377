/* Two small passes around what GCC itself does with the C library. */
#include "gcc/passes.h"

extern "C" {
#include "host/library.h"
}

namespace
{

/* Set from just before GCC's strlen pass until the late stage has run. */
const unsigned HAS_FRESH_LENGTHS = 1U << 28;

/* The results that the strlen pass works out from what the function has stored in its strings. Not those
   of sprintf: GCC 11 and 12 overlook that a negative precision is none. */
bool is_measured_by_gcc(tree name)
{
    gimple *call = SSA_NAME_DEF_STMT(name);
    if (!is_gimple_call(call) || !INTEGRAL_TYPE_P(TREE_TYPE(name)) ||
        !gimple_call_builtin_p(call, BUILT_IN_NORMAL))
        return false;
    built_in_function called = DECL_FUNCTION_CODE(gimple_call_fndecl(call));
    const char *symbol =
        called == BUILT_IN_STRLEN || called == BUILT_IN_STRCMP ? ir_library_symbol(ours(call)) : nullptr;
    return symbol && ir_is_real_function(ours(call), symbol);
}

/* Drops these results' ranges, so that any that they have in the late stage is from the strlen pass, and
   holds at the call. Nothing in between moves a statement or hands a range on. Where GCC's range passes run,
   they do the late stage's work. */
struct forget_pass : gimple_opt_pass {
    forget_pass()
        : gimple_opt_pass(
              {GIMPLE_PASS, "*rvrp_forget", OPTGROUP_NONE, TV_PLUGIN_RUN, 0, HAS_FRESH_LENGTHS, 0, 0, 0}, g)
    {
    }

    bool gate(function *) override
    {
        return is_optimizing() && !host_has_range_passes();
    }

    unsigned execute(function *fun) override
    {
        unsigned i;
        tree name;
        FOR_EACH_SSA_NAME (i, name, fun)
            if (is_measured_by_gcc(name))
                reset_flow_sensitive_info(name);
        return 0;
    }
};

struct stale_pass : gimple_opt_pass {
    stale_pass()
        : gimple_opt_pass({GIMPLE_PASS, "*rvrp_stale", OPTGROUP_NONE, TV_NONE, 0, 0, HAS_FRESH_LENGTHS, 0, 0},
                          g)
    {
    }
};

bool is_subtracted_from(tree pointer)
{
    imm_use_iterator iterator;
    use_operand_p use;
    FOR_EACH_IMM_USE_FAST (use, iterator, pointer) {
        gimple *user = USE_STMT(use);
        if (is_gimple_assign(user) && gimple_assign_rhs_code(user) == POINTER_DIFF_EXPR)
            return true;
    }
    return false;
}

/* glibc's header has GCC inline bsearch, and the loop that is left does not say that the count is that of an
   array. So where the program wants an index, the count is limited to the most that an array can have. */
void limit_count(ir_function *fn, gcall *call)
{
    const unsigned count_position = 2, size_position = 3, argument_count = 5;
    const char *symbol = ir_library_symbol(ours(call));
    if (!symbol || strcmp(symbol, "bsearch") || gimple_call_num_args(call) != argument_count ||
        !DECL_DECLARED_INLINE_P(gimple_call_fndecl(call)) || !ir_is_real_function(ours(call), symbol))
        return;
    tree count = gimple_call_arg(call, count_position), size = gimple_call_arg(call, size_position),
         result = gimple_call_lhs(call);
    if (!is_tracked_name(count) || !is_tracked_name(result) || !tree_fits_uhwi_p(size) ||
        integer_zerop(size) || !is_subtracted_from(result))
        return;
    tree most =
        build_int_cst(TREE_TYPE(count), tree_to_uhwi(TYPE_MAX_VALUE(ptrdiff_type_node)) / tree_to_uhwi(size));
    edit_cursor at = {fn, ours(call), false, false, nullptr};
    gimple_call_set_arg(call, count_position, emit_assign(&at, TREE_TYPE(count), MIN_EXPR, count, most));
    update_stmt(call);
}

struct search_pass : gimple_opt_pass {
    search_pass()
        : gimple_opt_pass({GIMPLE_PASS, "*rvrp_searches", OPTGROUP_NONE, TV_PLUGIN_RUN, 0, 0, 0, 0, 0}, g)
    {
    }

    bool gate(function *) override
    {
        tree name = maybe_get_identifier("bsearch");
        return is_optimizing() && name && symtab_node::get_for_asmname(name);
    }

    unsigned execute(function *fun) override
    {
        ir_function fn(fun);
        unsigned i;
        tree name;
        FOR_EACH_SSA_NAME (i, name, fun)
            if (gcall *call = dyn_cast<gcall *>(SSA_NAME_DEF_STMT(name)))
                limit_count(&fn, call);
        return fn.finish_edits();
    }
};

} // namespace

bool recall_measured(tree name, ir_recorded *out)
{
    wide_int low, high;
    if (!(cfun->curr_properties & HAS_FRESH_LENGTHS) || !is_measured_by_gcc(name) ||
        !compat::stored_bounds(name, &low, &high, &out->bounds_excluded))
        return false;
    out->low = number_in(int_type_of(TREE_TYPE(name)), low);
    out->high = number_in(int_type_of(TREE_TYPE(name)), high);
    return true;
}

void add_string_passes(const char *plugin)
{
    register_pass_info places[] = {{new search_pass, "ssa", 1, PASS_POS_INSERT_AFTER},
                                   {new forget_pass, "strlen", 1, PASS_POS_INSERT_BEFORE},
                                   {new stale_pass, "wrestrict", 1, PASS_POS_INSERT_AFTER}};
    for (register_pass_info &place : places)
        register_callback(plugin, PLUGIN_PASS_MANAGER_SETUP, nullptr, &place);
}
