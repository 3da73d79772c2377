/* What the adapter's files for memory, symbols and storage share. */
#ifndef RVRP_GCC_UNIT_H
#define RVRP_GCC_UNIT_H

#include "gcc/adapter.h"

extern "C" {
#include "host/replace.h"
#include "unit/unit.h"
}

inline tree theirs(ir_reference reference)
{
    return reinterpret_cast<tree>(reference);
}

inline ir_reference as_reference(tree operand)
{
    return reinterpret_cast<ir_reference>(operand);
}

inline tree theirs(ir_layout type)
{
    return reinterpret_cast<tree>(type);
}

inline ir_layout as_layout(tree type)
{
    return reinterpret_cast<ir_layout>(type);
}

inline ir_value scalar_or_null(tree operand)
{
    return operand && is_tracked_operand(operand) &&
                   (TREE_CODE(operand) == SSA_NAME || is_gimple_min_invariant(operand))
               ? ours(operand)
               : nullptr;
}

void add_unit_pass(const char *plugin);

/* memory.cc: before any optimisation, gives this attribute to each variable that is only loaded and stored.
 */
const char NEVER_ADDRESSED[] = "rvrp never addressed";
void mark_never_addressed(void *, void *);

/* Unlike its address, a declaration's number is not used again after garbage collection. */
inline unsigned id_of(tree decl)
{
    return DECL_UID(decl) + 1;
}

/* Zero for a size that is missing, variable or absurd. */
inline uint64_t bits_in(tree size)
{
    return size && tree_fits_uhwi_p(size) && !(tree_to_uhwi(size) >> MAX_OBJECT_LOG) ? tree_to_uhwi(size) : 0;
}

#endif
