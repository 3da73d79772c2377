/* The report file. A check's fate is only known at the end of the compilation, over all its inlined copies,
   so records wait in a ledger. Without `report=` these functions record nothing. */
#ifndef RVRP_EXPLAIN_REPORT_H
#define RVRP_EXPLAIN_REPORT_H

#include "host/source.h"
#include "pass/session.h"

/* What a failure needs that no test leads to. */
#define NEEDS_NO_ARRIVAL "this point not to be reached"

/* One copy of a check that stays. */
typedef struct {
    const char *needs, *known;
    const char *goes_if; /* at the start of the function that has the copy; null if no premise is known */
    ir_frequency cost;
} kept_copy;

void report_seen(session *s, ir_function *fn, ir_position at, const char *kind);
void report_removed(session *s, ir_function *fn, ir_position at, const char *kind);
void report_hoisted(session *s, ir_function *fn, ir_position at, const char *kind);
void report_kept(session *s, ir_function *fn, ir_position at, const char *kind, const kept_copy *copy);

/* The function is null for a variable's storage. Sizes are in bits: of the operation, or of the variable. */
void report_narrowing(session *s, ir_function *fn, ir_position at, rule kind, const char *subject,
                      uint64_t from_bits, uint64_t to_bits);

/* Of a function that is not optimised nothing is known, and both the report and `verify` say so. */
void report_function(session *s, ir_function *fn, bool is_optimized);

/* This link decides the checks of that source file. */
void report_linked(session *s, const char *source);

typedef struct {
    const char *source; /* null in a link */
    bool awaits_link;
    bool is_complete; /* else a check that was only seen is left out: another process decides its fate */
} compilation;

void report_write(session *s, compilation done);

#endif
