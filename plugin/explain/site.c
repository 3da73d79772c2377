#include "explain/site.h"

#include "explain/failure.h"
#include "explain/report.h"
#include "host/source.h"

#include <string.h>

typedef struct split_failure {
    const char *symbol;
    const failure *fails;
    ir_position at;
    struct split_failure *same_hash;
    bool has_caller;
} split_failure;

struct split_failures {
    map by_symbol;
    LIST(split_failure *) in_order;
};

static bool is_library_kind(const char *kind)
{
    return !strcmp(kind, "library-assert") || !strcmp(kind, "at") || !strcmp(kind, "fortify");
}

static site site_at(const char *kind, ir_stmt stmt)
{
    bool is_inlined = is_library_kind(kind) || !strcmp(kind, "require");
    ir_position user = is_inlined ? ir_user_position_of(stmt) : (ir_position){0};
    return (site){kind, stmt, user.file ? user : ir_position_of(stmt), user.file != NULL};
}

site site_of_statement(const ir_check *check, ir_stmt stmt)
{
    return site_at(check_kind_name(check->kind), stmt);
}

static const void *symbol_key(const char *symbol)
{
    return map_key(hash_text(symbol));
}

static split_failure *split_failure_of(const session *s, ir_stmt call)
{
    const char *symbol = s->split_failures && call ? ir_callee(call) : NULL;
    split_failure **first = symbol ? map_find(&s->split_failures->by_symbol, symbol_key(symbol), NULL) : NULL;
    split_failure *found = first ? *first : NULL;
    while (found && strcmp(found->symbol, symbol))
        found = found->same_hash;
    return found;
}

bool is_split_failure(const session *s, ir_stmt call)
{
    return split_failure_of(s, call);
}

bool sites_note_split_failure(session *s, ir_function *fn)
{
    const char *symbol = ir_split_symbol(fn);
    ir_stmt call = symbol ? ir_first_call(ir_entry_block(fn)) : NULL;
    const failure *fails = failure_of(call);
    if (!symbol || !fails)
        return false;
    if (!s->split_failures)
        s->split_failures = ARENA_NEW(&s->memory, struct split_failures);
    split_failure **first =
        map_get(&s->split_failures->by_symbol, &s->memory, symbol_key(symbol), NULL, sizeof *first);
    if (*first && !strcmp((*first)->symbol, symbol))
        return true;
    split_failure *added = ARENA_NEW(&s->memory, split_failure);
    *added =
        (split_failure){arena_format(&s->memory, "%s", symbol), fails, site_at(fails->kind, call).at, *first};
    *first = added;
    LIST_PUSH(&s->memory, s->split_failures->in_order, added);
    return true;
}

/* The compiler merges equal calls, and a library's are equal wherever it is inlined. The test then keeps the
   position, unless it is the program's own and has been led straight to the library's failure. */
static bool is_placed_by_test(const failure *fails, ir_stmt branch)
{
    return branch && (fails->is_shared || (is_library_kind(fails->kind) && ir_is_in_library(branch)));
}

site site_of_failure(const session *s, ir_stmt call, ir_stmt branch)
{
    split_failure *split = split_failure_of(s, call);
    if (split)
        split->has_caller = true;
    const failure *fails = split ? split->fails : failure_of(call);
    if (!fails)
        return (site){0};
    site check = site_at(fails->kind, is_placed_by_test(fails, branch) ? branch : call);
    if (split && !fails->is_shared && !(check.is_at_user && is_library_kind(fails->kind)))
        check.at = split->at;
    return check;
}

site site_of_edge(const session *s, ir_edge e, ir_stmt branch)
{
    return site_of_failure(s, ir_first_call(ir_edge_of(e).to), branch);
}

/* A library's function is counted where it is inlined, not on its own. */
static void note_seen(session *s, ir_function *fn, site check)
{
    if (check.kind && (check.is_at_user || !is_library_kind(check.kind)))
        report_seen(s, fn, check.at, check.kind);
}

void sites_count(session *s, ir_function *fn)
{
    for (ir_block b = NULL; (b = ir_next_block(fn, b));) {
        ir_check check;
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b, stmt));)
            if (ir_check_of(fn, stmt, &check))
                note_seen(s, fn, site_of_statement(&check, stmt));
        ir_branch branch;
        ir_branch_of(fn, b, &branch);
        for (int side = 0; branch.kind == IR_CONDITION && side < 2; side++)
            note_seen(s, fn, site_of_edge(s, side ? branch.if_true : branch.if_false, branch.stmt));
    }
}

void sites_report_uncalled(session *s)
{
    for (unsigned i = 0; s->split_failures && i < s->split_failures->in_order.count; i++) {
        const split_failure *split = s->split_failures->in_order.item[i];
        if (!split->has_caller)
            report_kept(s, NULL, split->at, split->fails->kind, &(kept_copy){NEEDS_NO_ARRIVAL, ""});
    }
}
