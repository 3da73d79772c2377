/* Removes the run-time checks that cannot fail, and says why the others stay. */
#include "transform/transform.h"

#include "explain/account.h"
#include "explain/describe.h"
#include "explain/failure.h"
#include "explain/verify.h"
#include "host/hold.h"
#include "ranger/anchors.h"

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
    if (node_is_pointer_plus(base)) {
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

/* A check that is still there after the main stage has withstood a long search, and another next to never
   succeeds. Only the few that are no overflow checks get one, once PRE has merged their loads. */
effort effort_for_check(const pass *p, bool is_overflow)
{
    bool is_second_try = p->stage == STAGE_FINAL || (p->stage == STAGE_LOOPS && is_overflow);
    return is_second_try && !pass_is_thorough(p) ? EFFORT_BRIEF : EFFORT_HARD;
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
    bool fails_if = test && node_is_overflow_test(test);
    prover_set_effort(p->r, effort_for_check(p, fails_if));
    bool passes = test && prove_never(p->r, test, fails_if, at, pass_lemmas(p));
    /* Overflow checks are many, and a field's range settles nearly all of those that memory can. */
    prover_set_effort(p->r, fails_if ? EFFORT_BRIEF : EFFORT_USUAL);
    passes = passes || (test && p->inquiry && inquiry_never(p->inquiry, test, fails_if, at, pass_lemmas(p)));
    prover_set_effort(p->r, EFFORT_USUAL);
    bool is_removed = (test ? passes : address != NULL) &&
                      (!address || is_aligned(range_at(p->r, address, at), check.alignment));
    const char *kind = check_kind_name(check.kind);
    if (is_removed) {
        const char *description = NULL;
        if (pass_is_watched(p))
            description =
                arena_format(p->memory, "%s check removed: proved %s", kind,
                             test ? describe_outcome(p->r, test, !node_is_overflow_test(test)) : "alignment");
        is_removed = pass_propose(p,
                                  (change){RULE_CHECK, stmt, make_removal, test ? verify_before : NULL, test,
                                           NULL, test ? check_passing(p->r, test) : NULL},
                                  description);
    }
    account_for_statement(p, at, &check, passes && !is_removed && address ? NULL : test, is_removed);
    if (!is_removed && ir_is_droppable_check(p->fn, stmt))
        LIST_PUSH(p->memory, p->droppable_checks, stmt);
    return true;
}
