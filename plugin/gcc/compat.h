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

#if BUILDING_GCC_MAJOR >= 13
#include "value-query.h"
#endif

namespace compat
{

/* .UBSAN_BOUNDS is given the last valid index up to GCC 12, and the number of elements from 13. */
const bool bound_is_inclusive = BUILDING_GCC_MAJOR <= 12;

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

inline void store_bounds(tree name, const wide_int &low, const wide_int &high, bool excluded)
{
    value_range_kind kind = excluded ? VR_ANTI_RANGE : VR_RANGE;
#if BUILDING_GCC_MAJOR >= 13
    set_range_info(name, int_range<2>(TREE_TYPE(name), low, high, kind));
#else
    set_range_info(name, kind, low, high);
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
