/* The report file. A check's fate is only known at the end of the compilation, over all its inlined copies,
   so records wait in a ledger. Without `report=` these functions do nothing. */
#ifndef RVRP_EXPLAIN_REPORT_H
#define RVRP_EXPLAIN_REPORT_H

#include "host/inspect.h"
#include "pass/session.h"

void report_seen(session *s, ir_function *fn, ir_position at, const char *kind);
void report_removed(session *s, ir_function *fn, ir_position at, const char *kind);
void report_hoisted(session *s, ir_function *fn, ir_position at, const char *kind);
void report_kept(session *s, ir_function *fn, ir_position at, const char *kind, const char *needs,
                 const char *known);

/* The function is null for a variable's storage. Sizes are in bits: of the operation, or of the variable. */
void report_narrowing(session *s, ir_function *fn, ir_position at, rule kind, const char *subject,
                      uint64_t from_bits, uint64_t to_bits);

/* Unless is_complete, a check that was only seen is left out: its fate is decided in another process. */
void report_write(session *s, bool is_complete);

#endif
