/* GCC's headers, and every difference between the releases that rvrp supports. */
#ifndef RVRP_GCC_COMPAT_H
#define RVRP_GCC_COMPAT_H

#include "gcc-plugin.h"
#include "bversion.h"

#include "backend.h"
#include "target.h"
#include "tree.h"
#include "gimple.h"
#include "cfghooks.h"
#include "tree-pass.h"
#include "ssa.h"
#include "cgraph.h"
#include "diagnostic-core.h"
#include "fold-const.h"
#include "stor-layout.h"
#include "attribs.h"
#include "asan.h"
#include "builtins.h"
#include "calls.h"
#include "cfganal.h"
#include "cfgloop.h"
#include "context.h"
#include "gimple-iterator.h"
#include "gimple-fold.h"
#include "gimplify.h"
#include "gimplify-me.h"
#include "internal-fn.h"
#include "langhooks.h"
#include "plugin.h"
#include "opts.h"
#include "toplev.h"
#include "tree-cfg.h"
#include "tree-cfgcleanup.h"
#include "tree-dfa.h"
#include "tree-eh.h"
#include "tree-into-ssa.h"
#include "tree-ssa.h"
#include "ubsan.h"

#if BUILDING_GCC_MAJOR < 11 || BUILDING_GCC_MAJOR > 14
#error "rvrp supports GCC 11 to 14"
#endif

#if BUILDING_GCC_MAJOR >= 12
#include "ipa-modref-tree.h"
#include "ipa-modref.h"
#endif

#if BUILDING_GCC_MAJOR >= 13
#include "value-query.h"
#endif

namespace compat
{

/* .UBSAN_BOUNDS is given the last valid index up to GCC 12, and the number of elements from 13. */
const bool bound_is_inclusive = BUILDING_GCC_MAJOR <= 12;

/* From GCC 14 on, the range passes know what a callee that is already compiled can return. */
const bool knows_returned_ranges = BUILDING_GCC_MAJOR >= 14;

inline bool sanitizer_traps(unsigned kind)
{
#if BUILDING_GCC_MAJOR >= 13
    return (flag_sanitize_trap & kind) == kind;
#else
    return flag_sanitize_undefined_trap_on_error;
#endif
}

/* The bounds stored on an integer name, or with *excluded the gap. */
inline bool stored_bounds(tree name, wide_int *low, wide_int *high, bool *excluded)
{
    if (!SSA_NAME_RANGE_INFO(name))
        return false;
#if BUILDING_GCC_MAJOR >= 13
    int_range_max stored;
    if (!get_global_range_query()->range_of_expr(stored, name) || stored.undefined_p())
        return false;
    unsigned precision = TYPE_PRECISION(TREE_TYPE(name));
    signop sign = TYPE_SIGN(TREE_TYPE(name));
    *excluded = stored.num_pairs() > 1 && stored.lower_bound() == wi::min_value(precision, sign) &&
                stored.upper_bound() == wi::max_value(precision, sign);
    *low = *excluded ? wide_int(stored.upper_bound(0) + 1) : stored.lower_bound();
    *high = *excluded ? wide_int(stored.lower_bound(1) - 1) : stored.upper_bound();
#else
    *low = SSA_NAME_RANGE_INFO(name)->get_min();
    *high = SSA_NAME_RANGE_INFO(name)->get_max();
    *excluded = SSA_NAME_RANGE_TYPE(name) == VR_ANTI_RANGE;
#endif
    return true;
}

/* Drops what GCC has stored on an integer name. Up to GCC 12 a record that says nothing takes its place. */
inline void blank_range(tree name)
{
    reset_flow_sensitive_info(name);
#if BUILDING_GCC_MAJOR <= 12
    unsigned precision = TYPE_PRECISION(TREE_TYPE(name));
    set_nonzero_bits(name, wi::zero(precision));
    set_nonzero_bits(name, wi::minus_one(precision));
#endif
}

/* From GCC 12 on, a call goes if nothing reads what it stores. Returns whether that holds for this callee,
   and with `forbid` ends it. */
inline bool deletes_with_its_stores(cgraph_node *callee, bool forbid)
{
#if BUILDING_GCC_MAJOR >= 12
    modref_summary *summary = get_modref_function_summary(callee);
    bool deletes = summary && summary->try_dse;
    if (deletes && forbid)
        summary->try_dse = false;
    return deletes;
#else
    return false;
#endif
}

/* Only the targets that can have glibc define the macro. */
inline bool targets_glibc()
{
#ifdef OPTION_GLIBC
    return OPTION_GLIBC;
#else
    return false;
#endif
}

/* Whether an internal .CLZ or .CTZ call gives the operand's width for zero. */
inline bool counts_width_at_zero(gcall *call)
{
    tree type = TREE_TYPE(gimple_call_arg(call, 0));
#if BUILDING_GCC_MAJOR >= 14
    return gimple_call_num_args(call) == 2 &&
           !compare_tree_int(gimple_call_arg(call, 1), TYPE_PRECISION(type));
#else
    int value = -1;
    scalar_int_mode mode = SCALAR_INT_TYPE_MODE(type);
    int defined = gimple_call_internal_fn(call) == IFN_CLZ ? CLZ_DEFINED_VALUE_AT_ZERO(mode, value)
                                                           : CTZ_DEFINED_VALUE_AT_ZERO(mode, value);
    return defined == 2 && value == TYPE_PRECISION(type);
#endif
}

/* Whether the ARRAY_REF may select elements beyond those that its array is declared with. */
inline bool array_is_flexible(tree element)
{
#if BUILDING_GCC_MAJOR >= 13
    return array_ref_flexible_size_p(element);
#else
    return array_at_struct_end_p(element);
#endif
}

} // namespace compat

#endif
