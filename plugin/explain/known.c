/* What is known of a value, and where it comes from if that is little. */
#include "explain/describe.h"

#include "suggest/idiom.h"
#include "host/source.h"
#include "range/reals.h"

#include <string.h>

/* Values that are looked at in search of an origin; past them none is named. */
enum { ORIGIN_STEPS = 64 };

/* Neighbours become one interval. Returns how many are left. */
static unsigned joined_pieces(const range *values, range_piece pieces[MAX_INTERVALS])
{
    unsigned count = 0;
    for (unsigned i = 0; i < values->count; i++) {
        range_piece piece = range_interval(values, i);
        if (count && number_equal(number_add(pieces[count - 1].high, number_of(values->stride)), piece.low))
            pieces[count - 1].high = piece.high;
        else
            pieces[count++] = piece;
    }
    return count;
}

const char *describe_range(ranger *r, const range *values)
{
    char text[RANGE_TEXT_SIZE];
    range_piece pieces[MAX_INTERVALS];
    range joined = *values;
    if (!type_is_float(values->type))
        joined.count = (uint8_t)joined_pieces(values, pieces);
    for (unsigned i = 0; joined.count != values->count && i < joined.count; i++)
        joined.part[i] = (ordinal_interval){ordinal_of(joined.type, pieces[i].low),
                                            ordinal_of(joined.type, pieces[i].high)};
    return PHRASE(r, "%s", range_print(&joined, text));
}

/* Such as "in [0, 4] or 40". Known bits are for those who read dumps. */
static const char *values_text(ranger *r, const range *values)
{
    if (range_is_empty(values) || type_is_float(values->type))
        return PHRASE(r, "in %s", describe_range(r, values));
    range_piece pieces[MAX_INTERVALS];
    unsigned count = joined_pieces(values, pieces);
    const char *text = "", *step = values->stride > 1 ? PHRASE(r, " step %u", values->stride) : "";
    for (unsigned i = 0; i < count; i++) {
        const char *low = describe_number(r, pieces[i].low), *high = describe_number(r, pieces[i].high);
        text = PHRASE(r, "%s%s%s", text, i ? " or " : "",
                      strcmp(low, high) ? PHRASE(r, "in [%s, %s]%s", low, high, step) : low);
    }
    return text;
}

/* Whether the values spread so far that next to nothing is known. */
static bool is_vague(const range *values)
{
    const unsigned vague_bits = 30;
    if (type_is_float(values->type)) {
        span hull = reals_hull(values);
        real largest = real_infinity(values->type) - 1;
        return hull.low <= real_negate(largest) || hull.high >= largest;
    }
    return range_is_full(values) ||
           (values->count && (values->part[values->count - 1].last - values->part[0].first) >> vague_bits);
}

unsigned describe_line(const node *n)
{
    unsigned user = ir_user_position_of(n->stmt).line;
    return user ? user : ir_position_of(n->stmt).line;
}

typedef struct {
    ranger *r;
    unsigned steps;
    node *loop_phi; /* the first that was passed */
} search;

/* A parameter, a load or a call that the value is computed from, and of which as little is known. */
static node *vague_source(search *s, node *n)
{
    if (s->steps++ > ORIGIN_STEPS || n->kind == IR_CONSTANT || !is_vague(range_of_definition(s->r, n)))
        return NULL;
    if (idiom_size(s->r, n, ir_source_name).owner || (!n->arity && n->kind != IR_PHI))
        return n;
    node *found = NULL;
    for (unsigned i = 0; !found && i < n->arity; i++)
        found = vague_source(s, node_operand(s->r, n, i));
    if (n->kind == IR_PHI && !s->loop_phi && block_is_header(s->r, n->block))
        s->loop_phi = n;
    arc *arcs = n->kind == IR_PHI ? block_arcs(s->r, n->block) : NULL;
    for (unsigned i = 0; arcs && !found && i < n->block->arc_count; i++)
        if (!arcs[i].is_back)
            found = vague_source(s, phi_argument(s->r, n, &arcs[i]));
    return found;
}

static const char *source_text(ranger *r, node *source)
{
    ir_function *fn = ranger_function(r);
    if (source->kind == IR_PARAMETER)
        return PHRASE(r,
                      ir_is_exported(fn) ? "a parameter of the exported function %s"
                                         : "a parameter of %s, whose callers do not bound it",
                      ir_function_name(fn));
    if (!source->stmt)
        return NULL;
    const char *callee = source->kind == IR_CALL ? ir_callee_name(source->stmt) : NULL;
    if (callee)
        return PHRASE(r, "the result of the call of %s in line %u", callee, describe_line(source));
    const char *what = source->kind == IR_CALL                    ? "the result of a call"
                       : source->kind == IR_LOAD || source->arity ? "a load"
                                                                  : "an operation that rvrp does not follow";
    return PHRASE(r, "%s in line %u", what, describe_line(source));
}

/* With what the loop's own test depends on, if that is as little known. */
static const char *loop_text(ranger *r, node *phi, bool is_subject)
{
    search s = {r};
    node *test = block_branch(r, phi->block), *limit = NULL;
    for (unsigned i = 0; test && !limit && i < test->arity; i++)
        limit = vague_source(&s, node_operand(r, test, i));
    const char *text = limit ? source_text(r, limit) : NULL;
    return PHRASE(r, " (%s changes in a loop%s)", is_subject ? "it" : describe_value(r, phi),
                  text ? PHRASE(r, " that depends on %s, %s", describe_value(r, limit), text) : "");
}

/* In parentheses, after a space; or nothing. */
static const char *origin_text(ranger *r, node *n)
{
    search s = {r};
    node *source = vague_source(&s, n);
    const char *text = source ? source_text(r, source) : NULL;
    if (!text && s.loop_phi)
        return loop_text(r, s.loop_phi, s.loop_phi == describe_unconverted(r, n));
    if (!text)
        return n->stmt && n->is_name ? PHRASE(r, " (computed in line %u)", describe_line(n)) : "";
    const char *name = describe_value(r, source);
    if (!strcmp(name, describe_value(r, n)))
        return PHRASE(r, " (%s)", text);
    bool is_named = *name != '<' && !(source->kind == IR_CALL && strchr(name, '('));
    return is_named ? PHRASE(r, " (from %s, %s)", name, text) : PHRASE(r, " (from %s)", text);
}

/* A size is never negative, which the engine cannot know of two pointers' difference. */
static const char *size_text(ranger *r, node *n, container_size size, const range *values)
{
    int_type type = type_of(values->type.bits, true);
    range kept = range_clip(values, number_of(0), type_max(type));
    const char *name = describe_subject(r, n);
    if (range_is_empty(&kept))
        return PHRASE(r, "%s can be anything", name);
    range count = range_between(type, number_divide(range_min(&kept), number_of(size.unit), ROUND_UP),
                                number_divide(range_max(&kept), number_of(size.unit), ROUND_DOWN));
    if (!is_vague(&count))
        return PHRASE(r, "%s is %s", name, values_text(r, &count));
    const char *origin = n->stmt ? PHRASE(r, " (a load in line %u)", describe_line(n)) : "";
    if (range_contains_zero(&count))
        return PHRASE(r, "%s can be anything%s", name, origin);
    return PHRASE(r, "%s is %s or more%s", name, describe_number(r, range_min(&count)), origin);
}

const char *describe_subject(ranger *r, node *n)
{
    container_size size = idiom_size(r, n, ir_source_name);
    const char *owner = idiom_owner_of_end(r, n);
    if (owner)
        return PHRASE(r, "%ssize()", owner);
    return size.owner && size.unit > 1 ? PHRASE(r, "%ssize()", size.owner) : describe_value(r, n);
}

const char *describe_known(ranger *r, node *n, point at)
{
    const range *values = range_at(r, n, at);
    container_size size = idiom_size(r, n, ir_source_name);
    if (size.owner)
        return size_text(r, n, size, values);
    if (idiom_owner_of_end(r, n))
        return PHRASE(r, "%s can be anything (a load in line %u)", describe_subject(r, n), describe_line(n));
    const char *origin = is_vague(values) ? origin_text(r, n) : "";
    if (range_is_full(values) && (values->type.bits >= 32 || values->type.bits == 1))
        return PHRASE(r, "%s can be %s%s", describe_value(r, n),
                      values->type.bits == 1 ? "true or false" : "anything", origin);
    return PHRASE(r, "%s is %s%s", describe_value(r, n), values_text(r, values), origin);
}
