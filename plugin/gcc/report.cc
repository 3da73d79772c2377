/* The passes and readings that serve the report alone. They change nothing. */
#include "gcc/passes.h"

#include "memmodel.h"
#include "rtl.h"
#include "emit-rtl.h"
#include "sreal.h"

extern "C" {
#include "explain/site.h"
#include "host/source.h"
}

namespace
{

ir_position position_at(location_t location)
{
    expanded_location place = expand_location(location);
    return {place.file, unsigned(place.line), unsigned(place.column)};
}

struct count_pass : gimple_opt_pass {
    count_pass()
        : gimple_opt_pass({GIMPLE_PASS, "*rvrp_count", OPTGROUP_NONE, TV_PLUGIN_RUN, 0, 0, 0, 0, 0}, g)
    {
    }

    unsigned execute(function *fun) override
    {
        ir_function fn(fun);
        report_function(current_session(), &fn, is_optimizing());
        if (is_optimizing() && current_session()->options.report)
            sites_count(current_session(), &fn);
        return 0;
    }
};

struct closing_pass : rtl_opt_pass {
    closing_pass() : rtl_opt_pass({RTL_PASS, "*rvrp_close", OPTGROUP_NONE, TV_PLUGIN_RUN, 0, 0, 0, 0, 0}, g)
    {
    }

    unsigned execute(function *fun) override
    {
        ir_function fn(fun);
        session_close_accounts(current_session(), &fn);
        return 0;
    }
};

} // namespace

void add_report_passes(const char *plugin)
{
    /* After each of the two rounds of inlining, and before instructions are bundled or put into delay slots.
     */
    register_pass_info places[] = {{new count_pass, "einline", 1, PASS_POS_INSERT_AFTER},
                                   {new count_pass, "ehdisp", 1, PASS_POS_INSERT_AFTER},
                                   {new closing_pass, "alignments", 1, PASS_POS_INSERT_BEFORE}};
    for (register_pass_info &place : places)
        register_callback(plugin, PLUGIN_PASS_MANAGER_SETUP, nullptr, &place);
}

void write_report()
{
    /* With -ffat-lto-objects the code is also compiled to the end. */
    bool awaits_link = flag_generate_lto && !flag_fat_lto_objects;
    if (flag_wpa || (in_lto_p && !flag_ltrans && !flag_generate_lto))
        for (tree unit : all_translation_units)
            if (DECL_NAME(unit))
                report_linked(current_session(), IDENTIFIER_POINTER(DECL_NAME(unit)));
    sites_report_uncalled(current_session());
    report_write(current_session(), {in_lto_p ? nullptr : main_input_filename, awaits_link,
                                     !flag_generate_lto && !flag_wpa && !seen_error()});
}

ir_frequency ir_frequency_of(ir_function *fn, ir_block b)
{
    profile_count count = theirs(b)->count;
    if ((flag_branch_probabilities || flag_auto_profile) && count.ipa().initialized_p())
        return {double(count.ipa().to_gcov_type()), true};
    return {count.to_sreal_scale(ENTRY_BLOCK_PTR_FOR_FN(fn->fun)->count).to_double(), false};
}

ir_position ir_function_position(ir_function *fn)
{
    return position_at(DECL_SOURCE_LOCATION(fn->fun->decl));
}

bool ir_is_exported(ir_function *fn)
{
    return TREE_PUBLIC(fn->fun->decl);
}

bool ir_takes_premises(ir_function *fn)
{
    const_tree unit = get_ultimate_context(DECL_ORIGIN(fn->fun->decl));
    const char *language = in_lto_p && unit && TRANSLATION_UNIT_LANGUAGE(unit)
                               ? TRANSLATION_UNIT_LANGUAGE(unit)
                               : lang_hooks.name;
    return !ir_split_symbol(fn) && !DECL_ARTIFICIAL(DECL_ORIGIN(fn->fun->decl)) &&
           !strncmp(language, "GNU C", strlen("GNU C"));
}

bool ir_has_position(ir_stmt stmt)
{
    return LOCATION_LOCUS(gimple_location(theirs(stmt))) > BUILTINS_LOCATION;
}

void ir_visit_machine_tests(ir_function *fn, void (*visit)(void *context, ir_position at), void *context)
{
    for (rtx_insn *insn = get_insns(); insn; insn = NEXT_INSN(insn))
        if (NONDEBUG_INSN_P(insn) &&
            (CALL_P(insn) || (JUMP_P(insn) && !simplejump_p(insn)) || GET_CODE(PATTERN(insn)) == TRAP_IF))
            visit(context, position_at(INSN_LOCATION(insn)));
}

bool ir_is_in_library(ir_stmt stmt)
{
    return expand_location(gimple_location(theirs(stmt))).sysp;
}

const char *ir_inlined_from(ir_stmt stmt)
{
    tree scope = gimple_block(theirs(stmt));
    while (scope && TREE_CODE(scope) == BLOCK && !inlined_function_outer_scope_p(scope))
        scope = BLOCK_SUPERCONTEXT(scope);
    tree origin = scope && TREE_CODE(scope) == BLOCK ? block_ultimate_origin(scope) : NULL_TREE;
    return origin && DECL_P(origin) && DECL_NAME(origin) ? IDENTIFIER_POINTER(DECL_NAME(origin)) : nullptr;
}

void host_note(const char *text)
{
    inform(UNKNOWN_LOCATION, "rvrp: %s", text);
}
