/* Asks every query of rvrp.h. A call `ask_NAME (a, b)` in the program prints NAME's answers about a and b. */
#include "gcc-plugin.h"

#include "backend.h"
#include "tree.h"
#include "gimple.h"
#include "cfghooks.h"
#include "tree-pass.h"
#include "ssa.h"
#include "context.h"
#include "gimple-iterator.h"

#include <rvrp.h>

int plugin_is_GPL_compatible;

namespace
{

void print_range(rvrp_ranger *ranger, const rvrp_range *range)
{
    rvrp_number low, high;
    fprintf(stderr, " %s =", rvrp_text(ranger, range));
    for (unsigned i = 0; rvrp_interval(range, i, &low, &high); i++)
        fprintf(stderr, " %lld..%lld", (long long)low.low, (long long)high.low);
    rvrp_known_bits(range, &low, &high);
    fprintf(stderr, " zeros %llx ones %llx stride %u width %u may-be-4 %d", (long long)low.low,
            (long long)high.low, rvrp_stride(range), rvrp_least_width(range), rvrp_may_be(range, 4));
    if (rvrp_singleton(range, &low))
        fprintf(stderr, " single %s%llx:%llx", low.is_negative ? "-" : "+", (long long)low.high,
                (long long)low.low);
    fprintf(stderr, "%s", rvrp_is_empty(range) ? " unreached" : "");
    if (rvrp_least(range, &low))
        fprintf(stderr, " from %lld", (long long)low.low);
    if (rvrp_greatest(range, &high))
        fprintf(stderr, " to %lld", (long long)high.low);
    fprintf(stderr, "%s", rvrp_is_unknown(range) ? " nothing-known" : "");
}

void print_flow(rvrp_ranger *ranger, tree value, basic_block bb)
{
    edge in = single_pred_edge(bb);
    fprintf(stderr, " exit %s, edge %s, entry %s, refines %d, test %s",
            rvrp_text(ranger, rvrp_range_on_exit(ranger, value, in->src)),
            rvrp_text(ranger, rvrp_range_on_edge(ranger, value, in)),
            rvrp_text(ranger, rvrp_range_on_entry(ranger, value, bb)), rvrp_edge_refines(ranger, value, in),
            rvrp_text(ranger, rvrp_range_of_result(ranger, gsi_stmt(gsi_last_bb(in->src)))));
}

void print_floats(rvrp_ranger *ranger, tree value, gimple *call)
{
    const rvrp_float_range *range = rvrp_float_range_at(ranger, value, call);
    double low, high;
    fprintf(stderr, " %s =", rvrp_float_text(ranger, range));
    for (unsigned i = 0; rvrp_float_interval(range, i, &low, &high); i++)
        fprintf(stderr, " %a..%a", low, high);
    edge in = single_pred_edge(gimple_bb(call));
    fprintf(stderr, " nan %d, result %s, exit %s, edge %s, entry %s", rvrp_float_may_be_nan(range),
            rvrp_float_text(ranger, rvrp_float_range_of_result(ranger, SSA_NAME_DEF_STMT(value))),
            rvrp_float_text(ranger, rvrp_float_range_on_exit(ranger, value, in->src)),
            rvrp_float_text(ranger, rvrp_float_range_on_edge(ranger, value, in)),
            rvrp_float_text(ranger, rvrp_float_range_on_entry(ranger, value, in->dest)));
}

void print_order(rvrp_ranger *ranger, tree a, tree b, gimple *call)
{
    for (int offset = -2; offset <= 0; offset++) {
        fprintf(stderr, " ");
        for (rvrp_comparison comparison : {RVRP_LT, RVRP_LE, RVRP_EQ, RVRP_NE, RVRP_GE, RVRP_GT})
            fputc("?NY"[rvrp_holds(ranger, a, comparison, b, offset, call)], stderr);
    }
}

void print_change(rvrp_ranger *ranger, tree value, gimple *call)
{
    const rvrp_range *before = rvrp_range_at(ranger, value, call);
    gimple *definition = SSA_NAME_DEF_STMT(value);
    gimple_assign_set_rhs2(definition, build_int_cst(TREE_TYPE(value), 255));
    rvrp_changed(ranger);
    const rvrp_range *after = rvrp_range_at(ranger, value, call);
    fprintf(stderr, " %s then %s", rvrp_text(ranger, before), rvrp_text(ranger, after));
}

void print_misuse(rvrp_ranger *ranger, tree value, gimple *call)
{
    gimple *definition = SSA_NAME_DEF_STMT(value), *loose = gimple_build_nop();
    const rvrp_range *answers[] = {
        rvrp_range_at(ranger, value, definition),
        rvrp_range_on_exit(ranger, value, ENTRY_BLOCK_PTR_FOR_FN(cfun)),
        rvrp_range_at(ranger, value, loose),
        rvrp_range_at(ranger, make_ssa_name(integer_type_node, loose), call),
        rvrp_range_at(ranger, gimple_vuse(call), call),
        rvrp_range_at(ranger, DECL_ARGUMENTS(cfun->decl), call),
        rvrp_range_at(ranger, nullptr, call),
        rvrp_range_at(ranger, value, nullptr),
        rvrp_range_on_edge(ranger, value, nullptr),
        rvrp_range_of_result(ranger, call),
    };
    for (const rvrp_range *answer : answers)
        fprintf(stderr, "%s", answer ? " known" : " -");
    basic_block orphan = create_empty_bb(gimple_bb(call));
    rvrp_changed(ranger);
    fprintf(stderr, ", with an unreachable block %s", rvrp_text(ranger, rvrp_range_at(ranger, value, call)));
    expunge_block(orphan);
    rvrp_changed(ranger);
    fprintf(stderr, ", without %s", rvrp_text(ranger, rvrp_range_at(ranger, value, call)));
    free_dominance_info(CDI_DOMINATORS);
    fprintf(stderr, ", without dominators %s", rvrp_text(ranger, rvrp_range_at(ranger, value, call)));
}

void answer(rvrp_ranger *ranger, const char *question, gimple *call)
{
    tree value = gimple_call_arg(call, 0);
    fprintf(stderr, "%s %s:", function_name(cfun), question);
    if (!strcmp(question, "result"))
        fprintf(stderr, " %s", rvrp_text(ranger, rvrp_range_of_result(ranger, SSA_NAME_DEF_STMT(value))));
    else if (!strcmp(question, "flow"))
        print_flow(ranger, value, gimple_bb(call));
    else if (!strncmp(question, "float", strlen("float")))
        print_floats(ranger, value, call);
    else if (!strcmp(question, "order"))
        print_order(ranger, value, gimple_call_arg(call, 1), call);
    else if (!strcmp(question, "change"))
        print_change(ranger, value, call);
    else if (!strcmp(question, "misuse"))
        print_misuse(ranger, value, call);
    else
        print_range(ranger, rvrp_range_at(ranger, value, call));
    fprintf(stderr, "\n");
}

void ask(rvrp_ranger *ranger, gimple *stmt)
{
    tree callee = is_gimple_call(stmt) ? gimple_call_fndecl(stmt) : NULL_TREE;
    const char *name = callee ? IDENTIFIER_POINTER(DECL_NAME(callee)) : "";
    if (!strncmp(name, "ask_", strlen("ask_")))
        answer(ranger, name + strlen("ask_"), stmt);
}

/* Each name at each statement, edge and block, whether or not that makes sense. */
void ask_everything(function *fun)
{
    dom_state found = dom_info_state(CDI_DOMINATORS);
    rvrp_ranger *ranger = rvrp_open(fun);
    unsigned known = 0, version;
    tree name;
    basic_block bb;
    FOR_EACH_SSA_NAME (version, name, fun) {
        known += !!rvrp_range_of_result(ranger, SSA_NAME_DEF_STMT(name));
        known += !!rvrp_float_range_of_result(ranger, SSA_NAME_DEF_STMT(name));
        FOR_ALL_BB_FN(bb, fun)
        {
            known += !!rvrp_range_on_entry(ranger, name, bb) + !!rvrp_range_on_exit(ranger, name, bb);
            for (unsigned i = 0; i < EDGE_COUNT(bb->succs); i++)
                known += rvrp_edge_refines(ranger, name, EDGE_SUCC(bb, i));
            for (gimple_stmt_iterator at = gsi_start_bb(bb); !gsi_end_p(at); gsi_next(&at))
                known += !!rvrp_range_at(ranger, name, gsi_stmt(at));
        }
    }
    rvrp_close(ranger);
    fprintf(stderr, "%s: %s answers, dominators %s\n", function_name(fun), known ? "some" : "no",
            dom_info_state(CDI_DOMINATORS) == found ? "as found" : "CHANGED");
}

const pass_data description = {GIMPLE_PASS, "*client", OPTGROUP_NONE, TV_NONE, PROP_cfg, 0, 0, 0, 0};

struct client_pass : gimple_opt_pass {
    explicit client_pass(bool asks_everything)
        : gimple_opt_pass(description, g), asks_everything(asks_everything)
    {
    }

    unsigned execute(function *fun) override
    {
        if (rvrp_unavailable())
            fprintf(stderr, "%s\n", rvrp_unavailable());
        if (asks_everything) {
            ask_everything(fun);
            return 0;
        }
        rvrp_ranger *ranger = rvrp_open(fun);
        basic_block bb;
        FOR_EACH_BB_FN (bb, fun)
            for (gimple_stmt_iterator at = gsi_start_bb(bb); !gsi_end_p(at); gsi_next(&at))
                ask(ranger, gsi_stmt(at));
        rvrp_close(ranger);
        return 0;
    }

    bool asks_everything;
};

} // namespace

/* Each argument is `after=PASS` or `everything=PASS`. */
int plugin_init(plugin_name_args *plugin, plugin_gcc_version *)
{
    for (int i = 0; i < plugin->argc; i++) {
        register_pass_info place = {new client_pass(!strcmp(plugin->argv[i].key, "everything")),
                                    plugin->argv[i].value, 1, PASS_POS_INSERT_AFTER};
        register_callback(plugin->base_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &place);
    }
    return 0;
}
