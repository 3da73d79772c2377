/* Whether a check stays is known in the last run. Why is best said in the main run, before the loop
   optimisers have replaced the source's variables. */
#include "explain/account.h"

#include "explain/failure.h"
#include "explain/describe.h"
#include "explain/report.h"

#include <string.h>

enum {
    MAX_JOINED = 3,     /* tests that one reason names; further ones are left out */
    MAX_FORWARDERS = 3, /* blocks followed back from a failure to its test; a farther test is not named */
};

static const char UNGUARDED[] = "this point not to be reached";

typedef struct {
    const char *kind;
    ir_stmt stmt;
    ir_position at;
    bool is_at_user; /* a library's check, placed where the program calls the library */
} site;

typedef struct reason {
    const char *kind, *needs, *known;
    const char *operands; /* those in `known`, each between newlines */
    unsigned count;
    bool is_told;
    struct reason *same_place;
} reason;

typedef struct split_failure {
    const char *symbol;
    const failure *fails;
    ir_position at;
    struct split_failure *same_hash;
    bool has_caller;
} split_failure;

struct accounts {
    arena function_memory;
    map reasons; /* by scope and position, for one function */
    map split_failures;
    LIST(split_failure *) in_order;
};

static struct accounts *accounts_of(session *s)
{
    if (!s->accounts)
        s->accounts = ARENA_NEW(&s->memory, struct accounts);
    return s->accounts;
}

static bool is_accounting(const pass *p)
{
    return p->session->options.report || pass_is_watched(p);
}

static bool must_explain(const pass *p)
{
    return (p->stage == STAGE_MAIN || p->stage == STAGE_FINAL) && is_accounting(p);
}

static bool is_library_kind(const char *kind)
{
    return !strcmp(kind, "library-assert") || !strcmp(kind, "at") || !strcmp(kind, "fortify");
}

static site site_of(const char *kind, ir_stmt stmt)
{
    ir_position user = is_library_kind(kind) ? ir_user_position_of(stmt) : (ir_position){0};
    return (site){kind, stmt, user.file ? user : ir_position_of(stmt), user.file != NULL};
}

/* A library's function is counted where it is inlined, not on its own. */
static void note_seen(session *s, ir_function *fn, site check)
{
    if (check.is_at_user || !is_library_kind(check.kind))
        report_seen(s, fn, check.at, check.kind);
}

static const void *symbol_key(const char *symbol)
{
    uint64_t hash = 0;
    while (*symbol)
        hash = hash_mix(hash, (unsigned char)*symbol++);
    return map_key(hash);
}

static split_failure *split_failure_of(const session *s, ir_stmt call)
{
    const char *symbol = s->accounts && s->accounts->split_failures.count && call ? ir_callee(call) : NULL;
    split_failure **first = symbol ? map_find(&s->accounts->split_failures, symbol_key(symbol), NULL) : NULL;
    split_failure *found = first ? *first : NULL;
    while (found && strcmp(found->symbol, symbol))
        found = found->same_hash;
    return found;
}

bool is_split_failure(const session *s, ir_stmt call)
{
    return split_failure_of(s, call);
}

/* Its callers have the branch, and so account for the check. */
static bool is_failure_only(session *s, ir_function *fn)
{
    const char *symbol = ir_split_symbol(fn);
    ir_stmt call = symbol ? ir_first_call(ir_entry_block(fn)) : NULL;
    if (!failure_of(call))
        return false;
    split_failure **first =
        map_get(&accounts_of(s)->split_failures, &s->memory, symbol_key(symbol), NULL, sizeof *first);
    if (*first && !strcmp((*first)->symbol, symbol))
        return true;
    split_failure *added = ARENA_NEW(&s->memory, split_failure);
    *added = (split_failure){arena_format(&s->memory, "%s", symbol), failure_of(call), ir_position_of(call),
                             *first};
    *first = added;
    LIST_PUSH(&s->memory, s->accounts->in_order, added);
    return true;
}

/* The check that fails by this call, after that branch. Its kind is null if the call is no failure. */
static site failure_site(const session *s, ir_stmt call, ir_stmt branch)
{
    split_failure *split = split_failure_of(s, call);
    if (split)
        split->has_caller = true;
    const failure *fails = split ? split->fails : failure_of(call);
    if (!fails)
        return (site){0};
    site check = site_of(fails->kind, fails->is_shared && branch ? branch : call);
    if (split && !fails->is_shared && !check.is_at_user)
        check.at = split->at;
    return check;
}

static site edge_site(const session *s, ir_edge e, ir_stmt branch)
{
    return failure_site(s, ir_first_call(ir_edge_of(e).to), branch);
}

void session_count_checks(session *s, ir_function *fn)
{
    for (ir_block b = NULL; (b = ir_next_block(fn, b));) {
        ir_check check;
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b, stmt));)
            if (ir_check_of(fn, stmt, &check))
                note_seen(s, fn, site_of(check_kind_name(check.kind), stmt));
        ir_branch branch;
        ir_branch_of(fn, b, &branch);
        for (int side = 0; branch.kind == IR_CONDITION && side < 2; side++) {
            site guarded = edge_site(s, side ? branch.if_true : branch.if_false, branch.stmt);
            if (guarded.kind)
                note_seen(s, fn, guarded);
        }
    }
}

static reason *reason_for(struct accounts *all, site check)
{
    reason **first = map_get(&all->reasons, &all->function_memory, ir_scope_of(check.stmt),
                             map_key((uint64_t)check.at.line << 16 ^ check.at.column), sizeof *first);
    for (reason *why = *first; why; why = why->same_place)
        if (!strcmp(why->kind, check.kind))
            return why;
    reason *why = ARENA_NEW(&all->function_memory, reason);
    *why = (reason){check.kind, "", "", "\n", .same_place = *first};
    return *first = why;
}

static void add_reason(pass *p, reason *why, const char *needs, node *test, point at)
{
    arena *memory = &p->session->accounts->function_memory;
    why->needs = arena_format(memory, "%s%s%s", why->needs, why->count++ ? " and " : "", needs);
    operand_list list = test ? describe_list_operands(p->r, test) : (operand_list){0};
    for (unsigned i = 0; i < list.count; i++) {
        const char *label = arena_format(p->memory, "\n%s\n", describe_value(p->r, list.shown[i]));
        if (strstr(why->operands, label))
            continue;
        why->operands = arena_format(memory, "%s%s", why->operands, label);
        why->known = arena_format(memory, "%s%s%s", why->known, *why->known ? "; " : "",
                                  describe_known(p->r, list.shown[i], at));
    }
}

static void tell(pass *p, site check, reason *why)
{
    why->is_told = true;
    const char *text = arena_format(p->memory, "%s check stays: needs %s%s%s", check.kind, why->needs,
                                    *why->known ? "; " : "", why->known);
    host_dump("line %u: %s\n", check.at.line, text);
    (check.is_at_user ? host_remark_missed_for_user : host_remark_missed)(check.stmt, text);
    report_kept(p->session, p->fn, check.at, check.kind, why->needs, why->known);
}

/* One position can have several branches, as for a lower and an upper bound. Else the first copy speaks. */
static void stays(pass *p, site check, const char *needs, node *test, point at)
{
    reason *why = reason_for(accounts_of(p->session), check);
    bool is_branch = test && test == block_branch(p->r, at.block);
    if (!why->count ||
        (is_branch && p->stage == STAGE_MAIN && why->count < MAX_JOINED && !strstr(why->needs, needs)))
        add_reason(p, why, needs, test, at);
    if (p->stage == STAGE_FINAL && !why->is_told)
        tell(p, check, why);
}

static const char *statement_needs(ranger *r, const ir_check *check, node *test, point at)
{
    if (test)
        return describe_outcome(r, test, !node_is_overflow_test(test));
    if (check->alignment)
        return arena_format(ranger_memory(r), "%s to be a multiple of %u",
                            describe_value(r, node_of(r, check->operand[0], at)), check->alignment);
    return check->kind == IR_CHECK_FORTIFY ? "the data to fit the buffer" : "operands that have ranges";
}

void account_for_statement(pass *p, point at, const ir_check *check, node *test, bool is_removed)
{
    if (!is_accounting(p))
        return;
    site here = site_of(check_kind_name(check->kind), at.stmt);
    if (is_removed && !p->session->options.verify)
        report_removed(p->session, p->fn, here.at, here.kind);
    else if (must_explain(p))
        stays(p, here, statement_needs(p->r, check, test, at), test, at);
}

void account_for_fold(pass *p, arc *gone)
{
    if (!p->session->options.report || p->session->options.verify)
        return;
    site check = edge_site(p->session, gone->ir, block_branch(p->r, gone->from)->stmt);
    if (check.kind)
        report_removed(p->session, p->fn, check.at, check.kind);
}

void account_for_hoisting(pass *p, ir_block b, ir_stmt stmt)
{
    if (!p->session->options.report || p->session->options.verify)
        return;
    ir_check check;
    ir_branch branch;
    ir_branch_of(p->fn, b, &branch);
    site here = ir_check_of(p->fn, stmt, &check) ? site_of(check_kind_name(check.kind), stmt) : (site){0};
    for (int side = 0; !here.kind && branch.kind == IR_CONDITION && side < 2; side++)
        here = edge_site(p->session, side ? branch.if_true : branch.if_false, branch.stmt);
    if (here.kind)
        report_hoisted(p->session, p->fn, here.at, here.kind);
}

/* Under `verify` the branches that were decided stay in the program. */
static bool is_gone(const pass *p, const arc *a)
{
    return (a->is_dead || a->from->is_dead) && !p->session->options.verify;
}

static void explain_branch(pass *p, block *b)
{
    ir_branch branch;
    ir_branch_of(p->fn, b->ir, &branch);
    for (int side = 0; branch.kind == IR_CONDITION && side < 2; side++) {
        ir_edge e = side ? branch.if_true : branch.if_false;
        site check = edge_site(p->session, e, branch.stmt);
        node *test = check.kind && !is_gone(p, arc_of(p->r, e)) ? block_branch(p->r, b) : NULL;
        if (test)
            stays(p, check, describe_outcome(p->r, test, !side), test, point_of(test));
    }
}

/* The ways to the call that explain_branch cannot read: a switch, a test of floats, or no branch at all. */
static void explain_other_edges(pass *p, block *b, ir_stmt call, unsigned forwarders)
{
    arc *arcs = block_arcs(p->r, b);
    for (unsigned i = 0; i < b->arc_count; i++) {
        block *from = arcs[i].from;
        ir_branch branch;
        ir_branch_of(p->fn, from->ir, &branch);
        if (is_gone(p, &arcs[i]) || (branch.kind == IR_CONDITION && forwarders))
            continue;
        site check = failure_site(p->session, call, branch.stmt);
        if (forwarders && from->arc_count && ir_first_call(from->ir) == call)
            explain_other_edges(p, from, call, forwarders - 1);
        else if (check.kind)
            stays(p, check, UNGUARDED, NULL, point_entry(b));
    }
}

void account_for_failures(pass *p)
{
    for (unsigned i = 0; must_explain(p) && i < p->block_count; i++) {
        block *b = block_of(p->r, p->blocks[i]);
        if (!i && is_failure_only(p->session, p->fn))
            break;
        explain_branch(p, b);
        bool is_reached = !b->is_dead || p->session->options.verify;
        for (ir_stmt stmt = NULL; is_reached && (stmt = ir_next_stmt(b->ir, stmt));) {
            site check = failure_site(p->session, stmt, NULL);
            if (check.kind && stmt == ir_first_call(b->ir))
                explain_other_edges(p, b, stmt, MAX_FORWARDERS);
            /* An abort after other calls is the end of an error path, and no check. */
            else if (check.kind && strcmp(check.kind, "abort") != 0)
                stays(p, check, UNGUARDED, NULL, point_entry(b));
        }
    }
    if (p->stage == STAGE_FINAL && p->session->accounts) {
        arena_release(&p->session->accounts->function_memory);
        p->session->accounts->function_memory = (arena){0};
        p->session->accounts->reasons = (map){0};
    }
}

void session_write_report(session *s, bool is_complete)
{
    /* Callers that were compiled first, or in another process, saw an ordinary call. */
    for (unsigned i = 0; s->accounts && i < s->accounts->in_order.count; i++) {
        const split_failure *split = s->accounts->in_order.item[i];
        if (!split->has_caller)
            report_kept(s, NULL, split->at, split->fails->kind, UNGUARDED, "");
    }
    report_write(s, is_complete);
}
