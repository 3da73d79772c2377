/* Removes the run-time checks that cannot fail, and says why the others stay. */
#include "pass/checks.h"

#include "pass/account.h"
#include "pass/describe.h"
#include "pass/verify.h"
#include "query/anchors.h"

#include <string.h>

const char *check_kind_name(ir_check_kind kind)
{
    static const char *const names[] = {
        [IR_CHECK_OVERFLOW] = "overflow",
        [IR_CHECK_TRAPV] = "overflow",
        [IR_CHECK_OVERFLOW_FLAG] = "builtin-overflow",
        [IR_CHECK_BOUNDS] = "bounds",
        [IR_CHECK_NULL] = "null-or-alignment",
        [IR_CHECK_POINTER] = "pointer-overflow",
        [IR_CHECK_OBJECT_SIZE] = "object-size",
        [IR_CHECK_FORTIFY] = "fortify",
    };
    return names[kind];
}

/* A name that ends in an asterisk is a prefix. The first match counts. */
static const failure failures[] = {
    {"__ubsan_handle_shift_out_of_bounds*", "shift", false},
    {"__ubsan_handle_divrem_overflow*", "division", false},
    {"__ubsan_handle_out_of_bounds*", "bounds", false},
    {"__ubsan_handle_*", "ubsan", false},
    {"__assert_fail", "assert", false},
    {"__assert_rtn", "assert", false},
    {"__assert_func", "assert", false},
    {"_ZSt21__glibcxx_assert_fail*", "library-assert", false},
    {"_ZSt20__replacement_assert*", "library-assert", false},
    {"_ZSt24__throw_out_of_range_fmt*", "at", false},
    {"_ZSt20__throw_out_of_range*", "at", false},
    {"_gfortran_runtime_error*", "fortran", false},
    {"__chk_fail", "fortify", true},
    {"__builtin_trap", "trap", true},
    {"abort", "abort", true},
};

const failure *failure_of(ir_stmt call)
{
    const char *callee = call ? ir_callee(call) : NULL;
    for (unsigned i = 0;
         callee && (*callee == '_' || *callee == 'a') && i < sizeof failures / sizeof *failures; i++) {
        size_t length = strcspn(failures[i].callee, "*");
        if (!strncmp(callee, failures[i].callee, length) && (failures[i].callee[length] || !callee[length]))
            return &failures[i];
    }
    return NULL;
}

bool has_checks(const session *s, ir_function *fn)
{
    ir_check check;
    for (ir_block b = NULL; (b = ir_next_block(fn, b));)
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b, stmt));)
            if (ir_check_of(fn, stmt, &check) || failure_of(stmt) || is_split_failure(s, stmt))
                return true;
    return false;
}

branch_check branch_check_of(pass *p, const ir_branch *branch)
{
    for (int is_true = 1; is_true >= 0; is_true--) {
        const failure *fails =
            failure_of(ir_first_call(ir_edge_of(is_true ? branch->if_true : branch->if_false).to));
        if (fails)
            return (branch_check){fails->kind, is_true};
    }
    return (branch_check){0};
}

static bool is_aligned(const range *addresses, unsigned alignment)
{
    return !alignment || range_is_empty(addresses) || !(~addresses->bits.zeros & (alignment - 1));
}

/* An offset cannot wrap an address if it leads to a place within the same object of known size. */
static node *pointer_test(pass *p, const ir_check *check, point at)
{
    node *base = node_of(p->r, check->operand[0], at), *offset = node_of(p->r, check->operand[1], at);
    int_type type = type_of(offset->op.type.bits, false);
    operation add = {.code = OP_ADD, .wraps = true, .type = type};
    if (node_is(base, OP_OBJECT_PLUS) || node_is(base, OP_POINTER_PLUS)) {
        node *object = node_operand(p->r, base, 0),
             *earlier = node_converted(p->r, node_operand(p->r, base, 1), type, at);
        uint64_t size = ir_object_size(object->value);
        if (size && prove_within(p->r, earlier, number_of(0), number_of(size), at, NULL)) {
            offset = node_operation(p->r, add, earlier, offset, at);
            base = object;
        }
    }
    return node_comparison(p->r, OP_LE, offset,
                           node_constant(p->r, type, number_of(ir_object_size(base->value))), at);
}

static void make_removal(pass *p, const change *c)
{
    edit_remove_check(p->fn, c->stmt);
}

bool remove_check(pass *p, block *b, ir_stmt stmt)
{
    ir_check check;
    if (!ir_check_of(p->fn, stmt, &check))
        return false;
    point at = point_before(b, stmt);
    node *test = check.kind == IR_CHECK_POINTER && check.has_test ? pointer_test(p, &check, at)
                                                                  : check_test(p->r, &check, at);
    node *address = check.alignment ? node_of(p->r, check.operand[0], at) : NULL;
    ranger_set_effort(p->r, EFFORT_HARD);
    bool passes = test && prove_never(p->r, test, node_is_overflow_test(test), at, pass_lemmas(p));
    ranger_set_effort(p->r, EFFORT_USUAL);
    bool is_removed = (test ? passes : address != NULL) &&
                      (!address || is_aligned(range_at(p->r, address, at), check.alignment));
    const char *kind = check_kind_name(check.kind);
    if (is_removed) {
        const char *description = NULL;
        if (pass_is_watched(p))
            description =
                arena_format(p->memory, "%s check removed: proved %s", kind,
                             test ? describe_outcome(p->r, test, !node_is_overflow_test(test)) : "alignment");
        is_removed =
            pass_propose(p,
                         (change){RULE_CHECK, stmt, make_removal, test ? verify_before : NULL, test, NULL,
                                  test ? check_passing(p->r, test) : NULL, .keeps_ranges = true},
                         description);
    }
    account_for_statement(p, at, &check, passes && !is_removed && address ? NULL : test, is_removed);
    if (!is_removed && ir_is_droppable_check(p->fn, stmt))
        LIST_PUSH(p->memory, p->droppable_checks, stmt);
    return true;
}
