#include "gcc/loops.h"

namespace
{

struct placement {
    stage when;
    const char *name, *suffix, *neighbour;
    pass_positioning_ops side;
};

const placement placements[] = {
    {STAGE_EARLY, "rvrp_early", "1", "evrp", PASS_POS_INSERT_AFTER},
    {STAGE_MAIN, "rvrp_main", "2", "vrp", PASS_POS_INSERT_AFTER},
    {STAGE_LOOPS, "rvrp_loops", "3", "pre", PASS_POS_INSERT_AFTER},
    {STAGE_LATE, "rvrp_late", "4", "wrestrict", PASS_POS_INSERT_BEFORE},
    {STAGE_FINAL, "rvrp_final", "5", "sanopt", PASS_POS_INSERT_BEFORE},
};

/* GCC's range passes store the range that a guard of __builtin_unreachable gives, and then fold the guard.
   rvrp needs the guard, which says where the range holds. An empty statement ahead of the call hides it from
   them. */
void hide_premises(function *fun, bool is_hidden)
{
    basic_block b;
    FOR_EACH_BB_FN (b, fun) {
        gimple_stmt_iterator place = gsi_last_bb(b);
        if (EDGE_COUNT(b->succs) || gsi_end_p(place) ||
            !gimple_call_builtin_p(gsi_stmt(place), BUILT_IN_UNREACHABLE))
            continue;
        if (is_hidden) {
            gsi_insert_before(&place, gimple_build_nop(), GSI_SAME_STMT);
            continue;
        }
        gsi_prev_nondebug(&place);
        if (!gsi_end_p(place) && gimple_nop_p(gsi_stmt(place)))
            gsi_remove(&place, true);
    }
}

struct premise_pass : gimple_opt_pass {
    premise_pass()
        : gimple_opt_pass({GIMPLE_PASS, "*rvrp_premises", OPTGROUP_NONE, TV_NONE, 0, 0, 0, 0, 0}, g)
    {
    }

    bool gate(function *) override
    {
        return is_optimizing() && flag_tree_vrp && options_allow_changes(&current_session()->options);
    }

    unsigned execute(function *fun) override
    {
        hide_premises(fun, true);
        if (!compat::knows_returned_ranges || symtab->state != EXPANSION)
            return 0;
        ir_function fn(fun);
        session_hold_early(current_session(), &fn);
        return fn.finish_edits();
    }
};

class stage_pass : public gimple_opt_pass
{
public:
    explicit stage_pass(const placement &place)
        : gimple_opt_pass(
              {GIMPLE_PASS, place.name, OPTGROUP_OTHER, TV_PLUGIN_RUN, PROP_cfg | PROP_ssa, 0, 0, 0, 0}, g),
          when(place.when)
    {
    }

    bool gate(function *) override
    {
        return is_optimizing();
    }

    unsigned execute(function *fun) override
    {
        if (when <= STAGE_MAIN)
            hide_premises(fun, false);
        settle_proofs(fun, when);
        ir_function fn(fun);
        session_run(current_session(), &fn, when);
        return fn.finish_edits();
    }

private:
    stage when;
};

struct main_end_pass : gimple_opt_pass {
    main_end_pass()
        : gimple_opt_pass(
              {GIMPLE_PASS, "*rvrp_main_end", OPTGROUP_NONE, TV_NONE, 0, PAST_MAIN_STAGE, 0, 0, 0}, g)
    {
    }
};

} // namespace

void add_pass(const char *plugin, opt_pass *pass, const char *suffix, const char *neighbour,
              pass_positioning_ops side)
{
    register_pass_info place = {pass, neighbour, 1, side};
    register_callback(plugin, PLUGIN_PASS_MANAGER_SETUP, nullptr, &place);
    /* GCC shares a dump switch only among the clones of one pass. */
    dump_file_info *dump = g->get_dumps()->get_dump_file_info(pass->static_pass_number);
    dump->suffix = concat(".rvrp", suffix, nullptr);
    dump->swtch = concat("tree-rvrp", suffix, nullptr);
    dump->glob = xstrdup("tree-rvrp");
}

void add_stage_passes(const char *plugin)
{
    for (const placement &place : placements)
        add_pass(plugin, new stage_pass(place), place.suffix, place.neighbour, place.side);
    add_hoist_pass(plugin, placements[STAGE_MAIN].name);
    for (const char *range_pass : {"evrp", "vrp"}) {
        register_pass_info ahead = {new premise_pass, range_pass, 1, PASS_POS_INSERT_BEFORE};
        register_callback(plugin, PLUGIN_PASS_MANAGER_SETUP, nullptr, &ahead);
    }
    /* Up to here GCC only deletes code after its range pass. */
    register_pass_info main_end = {new main_end_pass, "stdarg", 1, PASS_POS_INSERT_BEFORE};
    register_callback(plugin, PLUGIN_PASS_MANAGER_SETUP, nullptr, &main_end);
    add_hold_callbacks(plugin);
}
