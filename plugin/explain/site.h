/* Which check a statement or a branch is, and where the source has it. */
#ifndef RVRP_EXPLAIN_SITE_H
#define RVRP_EXPLAIN_SITE_H

#include "host/inspect.h"
#include "pass/session.h"

typedef struct {
    const char *kind; /* null if there is no check */
    ir_stmt stmt;
    ir_position at;
    bool is_at_user; /* a library's check, placed where the program calls the library */
} site;

site site_of_statement(const ir_check *check, ir_stmt stmt);

/* The check that fails by this call, after that branch. Either may be null. */
site site_of_failure(const session *s, ir_stmt call, ir_stmt branch);
site site_of_edge(const session *s, ir_edge e, ir_stmt branch);

/* Tells the report of the function's checks, before the compiler can delete any. */
void sites_count(session *s, ir_function *fn);

/* Whether the compiler split the function off around nothing but a failure. Its callers have the branch, and
   so account for the check. */
bool sites_note_split_failure(session *s, ir_function *fn);
bool is_split_failure(const session *s, ir_stmt call);

/* Reports those whose callers were compiled first, or in another process, and saw an ordinary call. */
void sites_report_uncalled(session *s);

#endif
