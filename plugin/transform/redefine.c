/* Gives a name a new definition. */
#include "transform/transform.h"

#include "explain/describe.h"
#include "explain/verify.h"

/* Reads all that emitting will need, while the function is still unchanged. */
static void read_ahead(pass *p, node *expression)
{
    for (unsigned i = 0; !expression->is_name && i < expression->arity; i++)
        read_ahead(p, node_operand(p->r, expression, i));
}

static void redefine(pass *p, const change *c)
{
    edit_cursor at = edit_begin_redefine(p->fn, c->subject->value);
    /* A pointer that went by way of a number would no longer say which object it is in. */
    edit_redefine(&at, c->subject->value,
                  c->replacement->is_name ? c->replacement->value : pass_emit(p, &at, c->replacement));
}

bool pass_redefine(pass *p, rule kind, node *name, node *replacement)
{
    if (!edit_can_redefine(p->fn, name->value) || may_lose_exception(p, name))
        return false;
    read_ahead(p, replacement);
    const char *description = NULL;
    if (pass_is_watched(p))
        description = arena_format(p->memory, "%s becomes %s", describe_definition(p->r, name),
                                   describe_value(p->r, replacement));
    return pass_propose(p, (change){kind, name->stmt, redefine, verify_replacement, name, replacement},
                        description);
}
