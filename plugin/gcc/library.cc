/* Reads calls of the C library. */
#include "gcc/passes.h"

extern "C" {
#include "host/library.h"
#include "host/memory.h"
}

namespace
{

/* Statements that are looked at in the search for calls on a string. A farther call is not found. */
const unsigned MEMORY_USES = 48;

/* The front end keeps these options to itself, and the link step does not get them. */
bool options_allow(const char *symbol)
{
    bool is_hosted = true, has_builtins = true;
    for (unsigned i = 0; i < save_decoded_options_count; i++) {
        const cl_decoded_option &option = save_decoded_options[i];
        if (option.opt_index == OPT_ffreestanding || option.opt_index == OPT_fhosted)
            has_builtins = is_hosted = bool(option.value) == (option.opt_index == OPT_fhosted);
        else if (option.opt_index == OPT_fbuiltin)
            has_builtins = option.value;
        else if (option.opt_index == OPT_fbuiltin_ && strstr(symbol, option.arg))
            return false;
    }
    return is_hosted && has_builtins && !in_lto_p;
}

bool takes_only(gimple *stmt, tree pointer)
{
    return is_gimple_call(stmt) && gimple_call_num_args(stmt) == 1 &&
           is_tracked_name(gimple_call_lhs(stmt)) && operand_equal_p(gimple_call_arg(stmt, 0), pointer, 0) &&
           !stmt_ends_bb_p(stmt);
}

bool keeps_bytes(gimple *stmt, ao_ref *bytes)
{
    return (is_gimple_assign(stmt) || is_gimple_call(stmt)) && gimple_vdef(stmt) &&
           !stmt_may_clobber_ref_p_1(stmt, bytes, false);
}

void add_version(vec<tree> *versions, tree version)
{
    if (TREE_CODE(version) == SSA_NAME && !versions->contains(version))
        versions->safe_push(version);
}

} // namespace

const char *ir_library_symbol(ir_stmt call)
{
    tree callee = is_gimple_call(theirs(call)) ? gimple_call_fndecl(theirs(call)) : NULL_TREE;
    if (!callee || !(fndecl_built_in_p(callee, BUILT_IN_NORMAL) || DECL_IN_SYSTEM_HEADER(callee)) ||
        is_defined_here(callee))
        return nullptr;
    const char *symbol = IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(callee));
    return symbol + (*symbol == '*');
}

bool ir_is_real_function(ir_stmt call, const char *symbol)
{
    tree callee = gimple_call_fndecl(theirs(call));
    return !DECL_WEAK(callee) && is_library_name(DECL_ASSEMBLER_NAME(callee)) &&
           (gimple_call_builtin_p(theirs(call), BUILT_IN_NORMAL) ||
            (DECL_IN_SYSTEM_HEADER(callee) && options_allow(symbol)));
}

bool ir_has_standard_formats(void)
{
    return flag_printf_return_value && has_ascii_letters();
}

unsigned ir_argument_count(ir_stmt call)
{
    return gimple_call_num_args(theirs(call));
}

const char *ir_constant_string(ir_value pointer)
{
    tree address = as_operand(theirs(pointer));
    const char *text = TREE_CODE(address) == ADDR_EXPR ? c_getstr(address) : nullptr;
    ir_object object;
    /* GCC also reads a constant that another shared object can replace. */
    return text && ir_object_of(ours(get_base_address(TREE_OPERAND(address, 0))), &object) &&
                   object.is_constant
               ? text
               : nullptr;
}

/* Goes both ways from the statement's version of memory, through what leaves the bytes alone. */
unsigned ir_calls_on_string(ir_stmt stmt, ir_value handle, ir_value *results, unsigned room)
{
    tree pointer = as_operand(theirs(handle));
    if (!gimple_vuse(theirs(stmt)) || !is_gimple_val(pointer) || !POINTER_TYPE_P(TREE_TYPE(pointer)) ||
        (TREE_CODE(pointer) == SSA_NAME && has_single_use(pointer)))
        return 0;
    ao_ref bytes;
    ao_ref_init_from_ptr_and_size(&bytes, pointer, NULL_TREE);
    auto_vec<tree, MEMORY_USES> versions;
    add_version(&versions, gimple_vuse(theirs(stmt)));
    unsigned count = 0, steps = 0;
    for (unsigned i = 0; i < versions.length(); i++) {
        imm_use_iterator iterator;
        use_operand_p use;
        FOR_EACH_IMM_USE_FAST (use, iterator, versions[i]) {
            gimple *user = USE_STMT(use);
            if (++steps > MEMORY_USES || count == room)
                return count;
            if (takes_only(user, pointer))
                results[count++] = ours(gimple_call_lhs(user));
            if (keeps_bytes(user, &bytes))
                add_version(&versions, gimple_vdef(user));
        }
        gimple *source = SSA_NAME_DEF_STMT(versions[i]);
        if (keeps_bytes(source, &bytes))
            add_version(&versions, gimple_vuse(source));
    }
    return count;
}
