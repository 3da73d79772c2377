/* How a loop gets a second version, and a guard that chooses between the two. The compiler's adapter
   implements it. */
#ifndef RVRP_HOST_VERSION_H
#define RVRP_HOST_VERSION_H

#include "host/edit.h"

/* These two are quick, and change nothing. */
bool ir_is_in_loop(ir_block block);
bool ir_function_wants_speed(ir_function *fn);

/* Whether the block ends in a call that does not return, and is no promise that it is not reached. */
bool ir_ends_in_stop(ir_block block);

/* Whether the edge is taken only by an exception. */
bool ir_is_exceptional(ir_edge edge);

/* Gives each loop one entry and one latch, until edit_finish_versions. False if the function has jumps that
   allow no copies; then that need not be called. */
bool edit_prepare_versions(ir_function *fn);
void edit_finish_versions(ir_function *fn);

typedef struct {
    const char *obstacle; /* why it cannot be copied, or null */
    bool is_cold;
    bool is_profiled;
    int64_t rounds; /* by the profile, or else at most; negative if unknown */
} ir_loop_info;

ir_loop_info ir_loop_info_of(ir_function *fn, ir_block header);

/* The loop's own statements become the version that runs if the guard passes, and a copy runs if not. Until
   edit_finish_versions, a value from before stands for whichever version computed it, and no statement may be
   changed. */
typedef struct {
    edit_cursor at; /* where the guard is computed */
    ir_block header, fallback;
} edit_guard;

/* The guard gets the statement's position. */
edit_guard edit_version_loop(ir_function *fn, ir_block header, ir_stmt positioned, bool is_copy_cold);

typedef struct {
    ir_block block;
    unsigned marks; /* that running it sets */
} edit_wait;

/* Makes the loop start in the copy. The guard, which must still be empty, runs once: at the end of the first
   round by which all these marks, which leave the top bit alone, have been set. */
void edit_put_guard_off(edit_guard *guard, const edit_wait *waits, unsigned count, unsigned all);

/* Goes on only if first compares so with second. */
void edit_guard_test(edit_guard *guard, op_code comparison, ir_value first, ir_value second);

/* Loads what the loop's statement would on entry, with these values for the names that it reads. */
ir_value edit_guard_load(edit_guard *guard, ir_stmt load, const ir_value *names);

/* After that many rounds, at least one, the copy takes over. */
void edit_hand_over(edit_guard *guard, ir_value rounds);

#endif
