/* Square roots that cannot set errno, and so need no test and no call beside the instruction. */
#include "transform/transform.h"

#include "explain/describe.h"
#include "explain/verify.h"
#include "host/floats.h"
#include "range/reals.h"

static void make_plain_root(pass *p, const change *c)
{
    edit_drop_errno(p->fn, c->stmt);
}

bool drop_errno(pass *p, block *b, ir_stmt stmt)
{
    ir_value result = pass_allows(p, RULE_ERRNO) ? ir_root_with_errno(stmt) : NULL;
    point at = point_before(b, stmt);
    node *root = result ? node_of(p->r, result, at) : NULL;
    if (!root || !node_is(root, OP_SQRT))
        return false;
    node *operand = node_operand(p->r, root, 0);
    const range *values = range_at(p->r, operand, at);
    /* The root of a NaN or of -0 is no error. */
    if (reals_hull(values).low < MINUS_ZERO)
        return false;
    const char *description = NULL;
    if (pass_is_watched(p))
        description = arena_format(p->memory, "%s sets no errno: %s", describe_definition(p->r, root),
                                   describe_known(p->r, operand, at));
    pass_lemmas(p);
    return pass_propose(p, (change){RULE_ERRNO, stmt, make_plain_root, verify_before, operand, NULL, values},
                        description);
}
