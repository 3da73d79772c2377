/* The passes and readings that serve the report alone. They change nothing. */
#include "gcc/passes.h"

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

void count_checks(session *s, ir_function *fn)
{
    report_function(s, fn, is_optimizing());
    if (is_optimizing() && s->options.report)
        sites_count(s, fn);
}

struct reading_pass : gimple_opt_pass {
    using reader = void(session *, ir_function *);

    explicit reading_pass(reader *read)
        : gimple_opt_pass({GIMPLE_PASS, "*rvrp_count", OPTGROUP_NONE, TV_PLUGIN_RUN, 0, 0, 0, 0, 0}, g),
          read(read)
    {
    }

    unsigned execute(function *fun) override
    {
        ir_function fn(fun);
        read(current_session(), &fn);
        return 0;
    }

    reader *read;
};

} // namespace

void add_report_passes(const char *plugin)
{
    /* After each of the two rounds of inlining, and once the sanitizers' checks have become branches. */
    register_pass_info places[] = {
        {new reading_pass(count_checks), "einline", 1, PASS_POS_INSERT_AFTER},
        {new reading_pass(count_checks), "ehdisp", 1, PASS_POS_INSERT_AFTER},
        {new reading_pass(session_close_accounts), "sanopt", 1, PASS_POS_INSERT_AFTER}};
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
