/* What the passes need to know of a function beyond ir.h. The compiler's adapter implements it. */
#ifndef RVRP_HOST_INSPECT_H
#define RVRP_HOST_INSPECT_H

#include "base/arena.h"
#include "host/ir.h"

typedef struct {
    const char *file; /* null if unknown */
    unsigned line, column;
} ir_position;

/* Every block, each after those that dominate it. Returns how many. */
unsigned ir_blocks_in_order(ir_function *fn, arena *memory, ir_block **blocks);

/* The blocks in no order, more cheaply: the first for a null `previous`, null after the last. */
ir_block ir_next_block(ir_function *fn, ir_block previous);
unsigned ir_block_number(ir_block block);

/* The first for a null `previous`, null after the last. PHIs and what `verify` added are left out. */
ir_stmt ir_next_stmt(ir_block block, ir_stmt previous);

/* The integer or pointer name that the statement defines, or null. */
ir_value ir_result(ir_stmt stmt);

/* One by one, the integer, pointer and float names that the statement reads. */
ir_value ir_read_name(ir_stmt stmt, unsigned index);

ir_position ir_position_of(ir_stmt stmt);
const char *ir_function_name(ir_function *fn);

/* The statement's position, or that of the nearest call outside the system's headers that it was
   inlined at. */
ir_position ir_user_position_of(ir_stmt stmt);

/* Differs between the places that a function is inlined into. */
const void *ir_scope_of(ir_stmt stmt);

/* The function's symbol if the compiler split it off from another, else null. */
const char *ir_split_symbol(ir_function *fn);

/* The name as the compiler's dumps show it. */
const char *ir_dump_name(ir_value name, arena *memory);

/* What the source calls the value, or null. */
const char *ir_source_name(ir_function *fn, ir_value value, arena *memory);

/* The symbol that a direct call calls, or null. */
const char *ir_callee(ir_stmt stmt);

/* The block's first direct call, if little comes before it; else null. */
ir_stmt ir_first_call(ir_block block);

/* Whether the function returns at the end of the block, or of the only one that follows it. */
bool ir_returns_at_once(ir_block block);

/* Whether the edge leads straight to __builtin_unreachable. */
bool ir_is_unreachable(ir_edge edge);

/* The declared size in bytes of the object that an IR_SYMBOL is the address of; else, or if unknown, zero. */
uint64_t ir_object_size(ir_value value);

/* The same if the object cannot be larger than that; else zero. */
uint64_t ir_whole_size(ir_value value);

/* Whether the statement just copies a constant or another name. */
bool ir_is_copy(ir_stmt stmt);

#endif
