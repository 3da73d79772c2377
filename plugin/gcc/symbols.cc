/* The pass over a whole unit, and what GCC's symbol table says of its functions and variables. */
#include "gcc/passes.h"
#include "gcc/floats.h"
#include "gcc/unit.h"

#include "gimple-walk.h"
#include "varasm.h"

namespace
{

bool has_attribute(tree decl, const char *name)
{
    return lookup_attribute(name, DECL_ATTRIBUTES(decl));
}

const char *symbol_of(tree decl)
{
    const char *name = IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(decl));
    return name + (*name == '*');
}

/* The attributes that add no way of reaching a function or a variable. */
const char *const plain_attributes[] = {"abi_tag",
                                        "aligned",
                                        "always_inline",
                                        "artificial",
                                        "cold",
                                        "const",
                                        "deprecated",
                                        "flatten",
                                        "gnu_inline",
                                        "hot",
                                        "leaf",
                                        "malloc",
                                        "maybe_unused",
                                        "mode",
                                        "no_icf",
                                        "no_instrument_function",
                                        "no_reorder",
                                        "no_sanitize",
                                        "no_sanitize_address",
                                        "no_sanitize_undefined",
                                        "no_stack_protector",
                                        "noclone",
                                        "nocommon",
                                        "nodiscard",
                                        "noinline",
                                        "non overlapping",
                                        "nonstring",
                                        "noreturn",
                                        "nothrow",
                                        "optimize",
                                        "packed",
                                        "pure",
                                        "target",
                                        "tls_model",
                                        "unused",
                                        "visibility",
                                        "warn_unused_result",
                                        NEVER_ADDRESSED};

bool has_plain_attributes(tree decl)
{
    for (tree attribute = DECL_ATTRIBUTES(decl); attribute; attribute = TREE_CHAIN(attribute)) {
        bool is_listed = false;
        for (const char *name : plain_attributes)
            is_listed = is_listed || is_attribute_p(name, get_attribute_name(attribute));
        if (!is_listed)
            return false;
    }
    return true;
}

bool shares_its_name(tree decl)
{
    symtab_node *other = symtab_node::get_for_asmname(DECL_ASSEMBLER_NAME(decl));
    while (other && other->decl == decl)
        other = other->next_sharing_asm_name;
    return other;
}

bool has_own_body(cgraph_node *function)
{
    return function->has_gimple_body_p() && !function->in_other_partition && !function->inlined_to;
}

/* Whether the unit pass reads all that the symbol refers to. */
bool is_read(symtab_node *user)
{
    cgraph_node *function = dyn_cast<cgraph_node *>(user);
    return function && has_own_body(function->inlined_to ? function->inlined_to : function);
}

const char *exposure_of(symtab_node *symbol)
{
    if (symbol->used_from_other_partition || symbol->in_other_partition)
        return "another LTO partition sees it";
    if (!symbol->definition || symbol->externally_visible || TREE_PUBLIC(symbol->decl) ||
        DECL_EXTERNAL(symbol->decl) || symbol->offloadable)
        return "other files can see it";
    if (symbol->force_output || symbol->forced_by_abi || DECL_PRESERVE_P(symbol->decl))
        return "it is marked as used";
    if (symbol->alias || symbol->has_aliases_p())
        return "it has an alias";
    if (symbol->get_section() && !symbol->implicit_section)
        return "it has a section of its own";
    if (!has_plain_attributes(symbol->decl))
        return "it has an attribute that may add references";
    return shares_its_name(symbol->decl) ? "another declaration has its assembler name" : nullptr;
}

/* GCC adds, replaces and deletes calls of these by what it knows of the library. */
bool is_known_to_compiler(tree function)
{
    return fndecl_built_in_p(function) || DECL_IS_OPERATOR_NEW_P(function) ||
           DECL_IS_OPERATOR_DELETE_P(function);
}

const char *function_exposure(cgraph_node *function)
{
    if (const char *reason = exposure_of(function))
        return reason;
    ipa_ref *reference;
    if (!function->only_called_directly_p() || function->simdclone ||
        function->iterate_referring(0, reference))
        return "it can be called indirectly";
    for (cgraph_edge *call = function->callers; call; call = call->next_caller)
        if (!is_read(call->caller))
            return "a thunk calls it";
    /* Expansion makes up calls to the C library and to the compiler's own, by name. */
    const char *name = symbol_of(function->decl);
    char *builtin = concat("__builtin_", name, nullptr);
    bool is_builtin = maybe_get_identifier(builtin) || is_known_to_compiler(function->decl);
    free(builtin);
    bool is_reserved = name[0] == '_' && (name[1] == '_' || (ISUPPER(name[1]) && name[1] != 'Z'));
    return is_reserved || is_builtin ? "the compiler may add calls to it" : nullptr;
}

const char *variable_exposure(tree decl)
{
    varpool_node *variable = varpool_node::get(decl);
    if (!variable || DECL_ARTIFICIAL(decl) || DECL_HARD_REGISTER(decl))
        return "the compiler manages it";
    if (TREE_THIS_VOLATILE(decl))
        return "it is volatile";
    if (const char *reason = exposure_of(variable))
        return reason;
    if (!bits_in(DECL_SIZE(decl)) || bits_in(DECL_SIZE(decl)) != bits_in(TYPE_SIZE(TREE_TYPE(decl))))
        return "its size is not that of its type";
    ipa_ref *reference;
    for (unsigned i = 0; variable->iterate_referring(i, reference); i++)
        if (!is_read(reference->referring))
            return "an initialiser holds its address";
    return nullptr;
}

const char *variable_fixture(tree decl)
{
    varpool_node *variable = varpool_node::get(decl);
    if (flag_sanitize & (SANITIZE_ADDRESS | SANITIZE_HWADDRESS))
        return "the address sanitizer guards it";
    /* Where there are section anchors, GCC aligns arrays for vectors as if the user had asked. */
    if (has_attribute(decl, "aligned") || TYPE_USER_ALIGN(TREE_TYPE(decl)) ||
        (DECL_USER_ALIGN(decl) && !(targetm.max_anchor_offset && DECL_ALIGN(decl) <= BIGGEST_ALIGNMENT)))
        return "it has an alignment of its own";
    if (variable->no_reorder || variable->get_comdat_group() || DECL_RTL_SET_P(decl) ||
        TYPE_ADDR_SPACE(TREE_TYPE(decl)) != ADDR_SPACE_GENERIC)
        return "its place in the output is fixed";
    return nullptr;
}

/* Reading all bodies at once takes memory, and is of no use without a call or a variable to learn about. */
bool has_something_to_learn()
{
    bool is_optimized = false, has_subject = false;
    cgraph_node *function;
    varpool_node *variable;
    FOR_EACH_DEFINED_FUNCTION (function)
        if (has_own_body(function)) {
            is_optimized |=
                opt_for_fn(function->decl, optimize) && !opt_for_fn(function->decl, optimize_debug);
            has_subject |= function->callers || function->has_aliases_p();
        }
    FOR_EACH_DEFINED_VARIABLE (variable)
        has_subject = has_subject || !variable_exposure(variable->decl);
    return is_optimized && has_subject;
}

/* False if some body is in no form to be read. */
bool read_bodies(vec<ir_function *> *bodies)
{
    cgraph_node *function;
    FOR_EACH_DEFINED_FUNCTION (function)
        if (has_own_body(function)) {
            if (function->native_rtl_p())
                return false;
            /* Inlining and cloning that GCC would do a moment later are not rvrp's time. */
            timevar_push(TV_INTEGRATION);
            function->get_body();
            timevar_pop(TV_INTEGRATION);
            struct function *fun = DECL_STRUCT_FUNCTION(function->decl);
            if (!fun || !fun->cfg || !gimple_in_ssa_p(fun))
                return false;
            bodies->safe_push(new ir_function(fun));
        }
    return !seen_error();
}

void finish_body(ir_function *fn)
{
    if (fn->changed_memory) {
        ir_enter(fn);
        fn->finish_edits();
        FILE *own_dump = dump_file;
        set_dump_file(nullptr);
        update_ssa(TODO_update_ssa_only_virtuals);
        set_dump_file(own_dump);
        cgraph_edge::rebuild_edges();
        ir_leave(fn);
    }
    free_dominance_info(fn->fun, CDI_DOMINATORS);
    delete fn;
}

class unit_pass : public simple_ipa_opt_pass
{
public:
    unit_pass()
        : simple_ipa_opt_pass({SIMPLE_IPA_PASS, "rvrp_unit", OPTGROUP_OTHER, TV_PLUGIN_RUN, 0, 0, 0, 0, 0}, g)
    {
    }

    /* A live patch replaces one function alone, and a transaction runs copies that are made later. */
    bool gate(function *) override
    {
        return !seen_error() && !flag_live_patching && !flag_tm && has_something_to_learn();
    }

    unsigned execute(function *) override
    {
        auto_vec<ir_function *> bodies;
        for (asm_node *text = symtab->first_asm_symbol(); text; text = text->next)
            unit_note_asm(current_session(), TREE_STRING_POINTER(text->asm_str));
        /* Finishing a body runs other passes, which close the -fopt-info stream. */
        pass_fini_dump_file(this);
        bool is_readable = read_bodies(&bodies);
        pass_init_dump_file(this);
        if (is_readable)
            unit_analyse(current_session(), bodies.address(), bodies.length());
        for (ir_function *fn : bodies)
            finish_body(fn);
        return 0;
    }
};

struct symbol_reader {
    void read(gimple *stmt, tree decl, bool is_called) const
    {
        if (!decl || !VAR_OR_FUNCTION_DECL_P(decl) || !is_global_var(decl))
            return;
        ir_symbol_use use = {ours(stmt), id_of(decl), decl_name(decl), is_called};
        /* What the compiler declares by itself goes to whatever has that name. */
        if (DECL_EXTERNAL(decl) && DECL_ASSEMBLER_NAME_SET_P(decl))
            for (symtab_node *named = symtab_node::get_for_asmname(DECL_ASSEMBLER_NAME(decl)); named;
                 named = named->next_sharing_asm_name)
                use.id = DECL_EXTERNAL(named->decl) ? use.id : id_of(named->decl);
        visit(context, &use);
    }

    static const char *decl_name(tree decl)
    {
        return DECL_NAME(decl) ? IDENTIFIER_POINTER(DECL_NAME(decl)) : "";
    }

    static bool read_operand(gimple *stmt, tree operand, tree, void *reader)
    {
        static_cast<symbol_reader *>(reader)->read(stmt, get_base_address(operand), false);
        return false;
    }

    ir_symbol_visitor *visit;
    void *context;
};

struct closure_pass : gimple_opt_pass {
    closure_pass()
        : gimple_opt_pass({GIMPLE_PASS, "*rvrp_closure", OPTGROUP_NONE, TV_PLUGIN_RUN, 0, 0, 0, 0, 0}, g)
    {
    }

    unsigned execute(function *fun) override
    {
        ir_function fn(fun);
        unit_confirm(current_session(), &fn);
        return 0;
    }
};

ir_value passed_or_null(tree operand)
{
    bool is_real = operand && (is_float_name(operand) ||
                               (TREE_CODE(operand) == REAL_CST && is_float(TREE_TYPE(operand))));
    return is_real ? ours(operand) : scalar_or_null(operand);
}

} // namespace

/* By then inlining, cloning and the merging of identical functions are all decided. */
void add_unit_pass(const char *plugin)
{
    add_pass(plugin, new unit_pass, "-unit", "simdclone", PASS_POS_INSERT_AFTER);
    register_callback(plugin, PLUGIN_ALL_IPA_PASSES_START, mark_never_addressed, nullptr);
    register_pass_info after_lowering = {new closure_pass, "optimized", 1, PASS_POS_INSERT_AFTER};
    register_callback(plugin, PLUGIN_PASS_MANAGER_SETUP, nullptr, &after_lowering);
}

void ir_visit_symbols(ir_function *fn, ir_symbol_visitor *visit, void *context)
{
    symbol_reader reader = {visit, context};
    basic_block b;
    FOR_EACH_BB_FN (b, fn->fun)
        for (gimple *first : {phi_nodes(b), bb_seq(b)})
            for (gimple *stmt = first; stmt; stmt = stmt->next) {
                if (is_gimple_debug(stmt))
                    continue;
                if (is_gimple_call(stmt))
                    reader.read(stmt, gimple_call_fndecl(stmt), true);
                walk_stmt_load_store_addr_ops(stmt, &reader, reader.read_operand, reader.read_operand,
                                              reader.read_operand);
            }
}

bool ir_is_outlined(ir_function *fn)
{
    return cgraph_node::get(fn->fun->decl)->parallelized_function;
}

void ir_enter(ir_function *fn)
{
    push_cfun(fn->fun);
}

void ir_leave(ir_function *fn)
{
    pop_cfun();
}

unsigned ir_function_id(ir_function *fn)
{
    return id_of(fn->fun->decl);
}

ir_function_info ir_function_info_of(ir_function *fn)
{
    tree decl = fn->fun->decl;
    ir_function_info info = {symbol_of(decl), function_exposure(cgraph_node::get(decl))};
    info.is_optimized = opt_for_fn(decl, optimize) && !opt_for_fn(decl, optimize_debug);
    info.is_opaque = !info.is_optimized || has_attribute(decl, "noipa") || has_attribute(decl, "naked");
    if (info.is_opaque)
        info.exposure = "it is kept apart from its callers";
    info.parameter_count = unsigned(list_length(DECL_ARGUMENTS(decl)));
    basic_block b;
    FOR_EACH_BB_FN (b, fn->fun)
        info.may_stop |= !EDGE_COUNT(b->succs);
    return info;
}

void ir_parameters(ir_function *fn, ir_value *names)
{
    for (tree parameter = DECL_ARGUMENTS(fn->fun->decl); parameter; parameter = DECL_CHAIN(parameter)) {
        tree name = ssa_default_def(fn->fun, parameter);
        *names++ =
            (is_tracked_name(name) || is_float_name(name)) && !has_zero_uses(name) ? ours(name) : nullptr;
    }
}

int ir_parameter_position(ir_function *fn, ir_value name)
{
    int position = 0;
    for (tree parameter = DECL_ARGUMENTS(fn->fun->decl); parameter;
         parameter = DECL_CHAIN(parameter), position++)
        if (parameter == SSA_NAME_VAR(theirs(name)))
            return position;
    return -1;
}

ir_block ir_returning_block(ir_function *fn, unsigned index, ir_value *value)
{
    basic_block exit = EXIT_BLOCK_PTR_FOR_FN(fn->fun);
    if (index == EDGE_COUNT(exit->preds))
        return nullptr;
    basic_block b = EDGE_PRED(exit, index)->src;
    greturn *last = safe_dyn_cast<greturn *>(gsi_stmt(gsi_last_nondebug_bb(b)));
    *value = passed_or_null(last ? gimple_return_retval(last) : NULL_TREE);
    return ours(b);
}

unsigned ir_callee_id(ir_stmt stmt)
{
    tree decl = is_gimple_call(theirs(stmt)) ? gimple_call_fndecl(theirs(stmt)) : NULL_TREE;
    cgraph_node *callee = decl ? cgraph_node::get(decl) : nullptr;
    if (!callee || callee->ifunc_resolver || callee->weakref || DECL_EXTERNAL(decl) ||
        is_known_to_compiler(decl) || !decl_binds_to_current_def_p(decl))
        return 0;
    while (callee->alias && callee->analyzed && !callee->ifunc_resolver)
        callee = callee->get_alias_target();
    if (callee->alias || callee->ifunc_resolver)
        return 0;
    return DECL_COMDAT(callee->decl) && TREE_PUBLIC(callee->decl) ? 0 : id_of(callee->decl);
}

bool ir_call_matches(ir_stmt call, ir_function *callee)
{
    unsigned position = 0;
    for (tree parameter = DECL_ARGUMENTS(callee->fun->decl); parameter; parameter = DECL_CHAIN(parameter)) {
        if (position == gimple_call_num_args(theirs(call)))
            return false;
        tree passed = TREE_TYPE(gimple_call_arg(theirs(call), position++));
        if (!useless_type_conversion_p(TREE_TYPE(parameter), passed) &&
            !(DECL_ARG_TYPE(parameter) && useless_type_conversion_p(DECL_ARG_TYPE(parameter), passed)))
            return false;
    }
    return true;
}

ir_value ir_argument(ir_stmt call, unsigned position)
{
    return position < gimple_call_num_args(theirs(call))
               ? passed_or_null(gimple_call_arg(theirs(call), position))
               : nullptr;
}

bool ir_call_stays(ir_stmt call)
{
    return gimple_has_side_effects(theirs(call));
}

bool ir_is_only_returned(ir_value name)
{
    /* Past these, the value counts as used. */
    const unsigned most_copies = 4;
    tree value = theirs(name);
    use_operand_p use;
    gimple *user;
    for (unsigned i = 0; i < most_copies && single_imm_use(value, &use, &user); i++) {
        if (gimple_code(user) == GIMPLE_PHI)
            value = gimple_phi_result(user);
        else if (gimple_assign_cast_p(user) || gimple_assign_ssa_name_copy_p(user))
            value = gimple_assign_lhs(user);
        else
            return gimple_code(user) == GIMPLE_RETURN;
        if (TREE_CODE(value) != SSA_NAME)
            break;
    }
    return false;
}

bool ir_takes_frame_address(ir_stmt stmt)
{
    return gimple_call_builtin_p(theirs(stmt), BUILT_IN_FRAME_ADDRESS);
}

const char *ir_asm_text(ir_stmt stmt)
{
    gasm *text = dyn_cast<gasm *>(theirs(stmt));
    return text ? gimple_asm_string(text) : nullptr;
}

ir_variable_info ir_variable_info_of(ir_value symbol)
{
    tree decl = theirs(symbol);
    expanded_location place = expand_location(DECL_SOURCE_LOCATION(decl));
    const char *exposure = variable_exposure(decl);
    const char *name = DECL_NAME(decl) ? IDENTIFIER_POINTER(DECL_NAME(decl)) : "";
    return {DECL_ARTIFICIAL(decl) ? nullptr : name,
            exposure ? nullptr : symbol_of(decl),
            {place.file, unsigned(place.line), unsigned(place.column)},
            as_layout(TREE_TYPE(decl)),
            exposure,
            exposure ? nullptr : variable_fixture(decl)};
}
