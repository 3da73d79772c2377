/* Floats, for the adapter's other files. The is_tracked functions leave them out, since they are read only
   where they lead to a test or an integer. */
#ifndef RVRP_GCC_FLOATS_H
#define RVRP_GCC_FLOATS_H

#include "gcc/adapter.h"

bool has_known_format(const_tree type);

inline bool is_float(const_tree type)
{
    return SCALAR_FLOAT_TYPE_P(type) && has_known_format(type);
}

inline bool is_float_name(const_tree value)
{
    return value && TREE_CODE(value) == SSA_NAME && is_float(TREE_TYPE(value));
}

int_type float_type_of(const_tree type);
uint64_t float_bits_in(tree constant);
tree float_constant(int_type format, number place);
tree_code float_comparison_code(op_code code);

/* These leave the definition as it is if they cannot read it. */
void define_float_constant(ir_definition *out, tree constant);
void define_float_expression(ir_definition *out, tree type, tree_code code, tree first, tree second,
                             tree third);
void define_float_call(ir_definition *out, gcall *call);

/* Sets the branch's comparison and flags, if the engine can read them. */
bool read_float_condition(ir_branch *out, gcond *test);

#endif
