/* The values that a function's first line can name. */
#include "host/source.h"
#include "suggest/idiom.h"
#include "suggest/state.h"

#include <string.h>

/* Values that are looked at for the inputs behind one; those beyond are left free. */
enum { VISITED_VALUES = 64 };

/* What is left of a library's private names cannot be written. */
static const char *if_public(const char *name)
{
    return name && !strstr(name, "_M_") && !strstr(name, "__") ? name : NULL;
}

/* A size counts only once it is unsigned, as the accessor's result is. */
static bool describe_input(ranger *r, node *n, input *out)
{
    if (!n->is_name || type_is_float(n->op.type) || n->op.type.bits > 64)
        return false;
    container_size size = idiom_size(r, n, ir_entry_name);
    if (size.owner && !n->op.type.is_signed && if_public(size.owner))
        *out = (input){n, arena_format(ranger_memory(r), "%ssize()", size.owner), size.owner, size.unit};
    else
        *out = (input){n, n->arity ? NULL : if_public(idiom_name(r, n, ir_entry_name)), NULL, 1};
    out->low = input_floor(out);
    out->high = input_ceiling(out);
    /* An iterator is no number. */
    return out->name && !idiom_owner_of_end(r, n);
}

bool is_input(ranger *r, node *n)
{
    input ignored;
    return describe_input(r, n, &ignored);
}

input *input_for(ranger *r, suggestion *p, node *n)
{
    for (unsigned i = 0; i < p->input_count; i++)
        if (p->input[i].node == n)
            return &p->input[i];
    return p->input_count < MAX_INPUTS && describe_input(r, n, &p->input[p->input_count])
               ? &p->input[p->input_count++]
               : NULL;
}

const char *input_container(ranger *r, node *test)
{
    return node_operand(r, test, 1)->kind == IR_CONSTANT ? NULL
                                                         : if_public(idiom_emptiness(r, test, ir_entry_name));
}

void inputs_behind(ranger *r, suggestion *p, node *n)
{
    node *seen[VISITED_VALUES] = {n};
    for (unsigned count = 1, next = 0; next < count; next++) {
        node *value = seen[next], *parts[VISITED_VALUES];
        unsigned part_count = 0;
        if (input_for(r, p, value))
            continue;
        for (unsigned i = 0; i < value->arity; i++)
            parts[part_count++] = node_operand(r, value, i);
        arc *arcs = value->kind == IR_PHI ? block_arcs(r, value->block) : NULL;
        for (unsigned i = 0; arcs && i < value->block->arc_count && part_count + 2 <= VISITED_VALUES; i++) {
            parts[part_count++] = phi_argument(r, value, &arcs[i]);
            if (arcs[i].is_back) {
                node *loop_test = block_branch(r, value->block);
                parts[part_count++] =
                    loop_test && loop_test->arity ? loop_test : block_branch(r, arcs[i].from);
            }
        }
        for (unsigned i = 0; i < part_count && count < VISITED_VALUES; i++) {
            unsigned at = 0;
            while (at < count && seen[at] != parts[i])
                at++;
            if (at == count && parts[i] && parts[i]->kind != IR_CONSTANT)
                seen[count++] = parts[i];
        }
    }
}
