/* host/ declares all that the engine needs of a compiler, and gcc/ implements it: reading a function (ir.h,
   inspect.h), changing it (edit.h), and the unit (program.h). Here are messages, and facts about the target.
 */
#ifndef RVRP_HOST_HOST_H
#define RVRP_HOST_HOST_H

#include "host/ir.h"

typedef enum { DUMP_NONE, DUMP_CHANGES, DUMP_DETAILS } dump_level;

dump_level host_dump_level(void);
void host_dump(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* -fopt-info. A null statement stands for the function. */
bool host_wants_remarks(void);
void host_remark_optimized(ir_stmt stmt, const char *text);
void host_remark_missed(ir_stmt stmt, const char *text);
void host_remark_missed_for_user(ir_stmt stmt, const char *text); /* at ir_user_position_of */

/* Makes the compilation fail. */
void host_error(const char *text);

/* Whether the compiler runs its own range passes on this function. */
bool host_has_range_passes(void);

/* The width of the widest integer type that the target has. */
unsigned host_widest_integer(void);

#endif
