#include "suggest/idiom.h"

#include "host/source.h"

#include <string.h>

/* Operations between a deque's size and its members; a longer formula is spelt out. */
enum { DEQUE_DEPTH = 8 };

/* The first that matches counts. An element is shown by its subscript alone. */
static const struct {
    const char *member, *accessor;
} accessors[] = {
    {"._M_impl._M_start[", "["},
    {"._M_dataplus._M_p[", "["},
    {"._M_elems[", "["},
    {"._M_str[", "["},
    {"_M_impl._M_start._M_cur", "begin()"},
    {"_M_impl._M_finish._M_cur", "end()"},
    {"_M_impl._M_start", "begin()"},
    {"_M_impl._M_finish", "end()"},
    {"_M_dataplus._M_p", "data()"},
    {"_M_string_length", "size()"},
    {"_M_extent._M_extent_value", "size()"},
    {"_M_len", "size()"},
    {"_M_size", "size()"},
    {"_M_payload._M_engaged", "has_value()"},
    {"_M_t._M_t._M_head_impl", "get()"},
};

/* For a container whose name the compiler has lost, as it does when it keeps the members in registers. */
static const char SOME_CONTAINER[] = "container.";

static const char *raw_name(ranger *r, const node *n, namer *name_of)
{
    return n->value ? name_of(ranger_function(r), n->value, ranger_memory(r)) : NULL;
}

static const char *public_name(ranger *r, const char *name)
{
    for (unsigned i = 0; name && strstr(name, "_M_") && i < sizeof accessors / sizeof *accessors; i++)
        for (const char *found; (found = strstr(name, accessors[i].member));)
            name = arena_format(ranger_memory(r), "%.*s%s%s", (int)(found - name), name,
                                accessors[i].accessor, found + strlen(accessors[i].member));
    return name;
}

const char *idiom_name(ranger *r, const node *n, namer *name_of)
{
    return public_name(r, raw_name(r, n, name_of));
}

/* What comes before the accessor in the value's name, or null. */
static const char *owner_of(ranger *r, const node *n, namer *name_of, const char *accessor)
{
    const char *name = n->kind == IR_LOAD ? raw_name(r, n, name_of) : NULL;
    if (!name || !strstr(name, "_M_"))
        return NULL;
    name = public_name(r, strncmp(name, "_M_", strlen("_M_"))
                              ? name
                              : arena_format(ranger_memory(r), "%s%s", SOME_CONTAINER, name));
    int length = (int)strlen(name) - (int)strlen(accessor);
    return length >= 0 && !strcmp(name + length, accessor)
               ? arena_format(ranger_memory(r), "%.*s", length, name)
               : NULL;
}

static const char *owner_of_ends(ranger *r, const node *first, const node *last, namer *name_of)
{
    const char *owner = owner_of(r, first, name_of, "begin()"), *other = owner_of(r, last, name_of, "end()");
    return owner && other && !strcmp(owner, other) ? owner : NULL;
}

const char *idiom_owner_of_end(ranger *r, const node *n)
{
    const char *owner = owner_of(r, n, ir_source_name, "begin()");
    return owner ? owner : owner_of(r, n, ir_source_name, "end()");
}

static bool is_from_method(const node *n, namer *name_of, const char *methods)
{
    const char *origin =
        name_of == ir_source_name && n->stmt && ir_is_in_library(n->stmt) ? ir_inlined_from(n->stmt) : NULL;
    const char *found = origin ? strstr(methods, origin) : NULL;
    return found && found[-1] == ' ' && found[strlen(origin)] == ' ';
}

static const char *owner_of_bytes(ranger *r, node *difference, namer *name_of)
{
    const char *owner =
        owner_of_ends(r, node_operand(r, difference, 1), node_operand(r, difference, 0), name_of);
    return owner || !is_from_method(difference, name_of, " size ") ? owner : SOME_CONTAINER;
}

static node *leaf_named(ranger *r, node *n, namer *name_of, const char *accessor, unsigned depth)
{
    if (!n->arity || !depth)
        return owner_of(r, n, name_of, accessor) ? n : NULL;
    node *found = NULL;
    for (unsigned i = 0; !found && i < n->arity; i++)
        found = leaf_named(r, node_operand(r, n, i), name_of, accessor, depth - 1);
    return found;
}

/* A deque's size is the sum of its full blocks and of its two ends, each in one operand. */
static const char *deque_owner(ranger *r, node *sum, namer *name_of)
{
    for (unsigned i = 0; node_is(sum, OP_ADD) && i < 2; i++) {
        node *first = leaf_named(r, node_operand(r, sum, i), name_of, "begin()", DEQUE_DEPTH);
        node *last = first ? leaf_named(r, node_operand(r, sum, !i), name_of, "end()", DEQUE_DEPTH) : NULL;
        if (last && strstr(raw_name(r, last, name_of), "_M_cur") &&
            !leaf_named(r, node_operand(r, sum, i), name_of, "end()", DEQUE_DEPTH))
            return owner_of_ends(r, first, last, name_of);
    }
    return NULL;
}

container_size idiom_size(ranger *r, node *n, namer *name_of)
{
    if (node_is(n, OP_CONVERT) && !type_is_float(n->op.type) &&
        n->op.type.bits >= node_operand(r, n, 0)->op.type.bits)
        return idiom_size(r, node_operand(r, n, 0), name_of);
    if (node_is(n, OP_POINTER_DIFF)) {
        const char *owner = owner_of_bytes(r, n, name_of);
        uint64_t unit = owner ? ir_pointee_size(node_operand(r, n, 0)->value) : 0;
        return (container_size){unit ? owner : NULL, unit};
    }
    if (node_is(n, OP_DIV_EXACT) && node_operand(r, n, 1)->kind == IR_CONSTANT &&
        node_is(node_operand(r, n, 0), OP_POINTER_DIFF))
        return (container_size){owner_of_bytes(r, node_operand(r, n, 0), name_of), 1};
    return (container_size){n->arity ? deque_owner(r, n, name_of) : owner_of(r, n, name_of, "size()"), 1};
}

const char *idiom_emptiness(ranger *r, node *test, namer *name_of)
{
    if (!node_is(test, OP_EQ) && !node_is(test, OP_NE))
        return NULL;
    node *a = node_operand(r, test, 0), *b = node_operand(r, test, 1);
    if (b->kind == IR_CONSTANT)
        return range_contains_zero(b->recorded) ? idiom_size(r, a, name_of).owner : NULL;
    const char *owner = owner_of_ends(r, a, b, name_of);
    owner = owner ? owner : owner_of_ends(r, b, a, name_of);
    bool needs_element = is_from_method(test, name_of, " operator[] front back top pop pop_front pop_back ");
    return !owner && a->is_pointer && needs_element ? SOME_CONTAINER : owner;
}
