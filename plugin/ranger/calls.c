#include "ranger/calls.h"

#include "host/inspect.h"
#include "host/library.h"
#include "host/memory.h"
#include "host/program.h"
#include "ranger/state.h"

#include <string.h>

enum {
    STRING_VISITS =
        16, /* offsets and merges between a string and its objects; with more, its extent is unknown */
    NEARBY_CALLS = 4, /* on one string, that are searched for its strlen; a further one is not found */
    ADVANCES = 4,     /* from a string that was measured to a place in it; a farther place has no length */
};

static const library_row *row_of(ranger *r, node *n)
{
    node_notes *notes = notes_of(n);
    if (n->kind == IR_CALL && n->value && !type_is_float(n->op.type) && !notes->has_library_row) {
        const char *symbol = ir_library_symbol(n->stmt);
        const library_row *row = symbol ? library_row_of(symbol) : NULL;
        notes->has_library_row = true;
        notes->library_row = row && ir_is_real_function(n->stmt, symbol) ? row : NULL;
    }
    return notes->library_row;
}

bool is_library_result(ranger *r, node *n)
{
    return row_of(r, n);
}

/* Another call's result that is the length of the string as `call` sees it, and is there at the point. */
static node *measured_length(ranger *r, node *call, const node *string, point at)
{
    ir_value results[NEARBY_CALLS];
    unsigned count = string->value ? ir_calls_on_string(call->stmt, string->value, results, NEARBY_CALLS) : 0;
    for (unsigned i = 0; i < count; i++) {
        node *other = node_of(r, results[i], at);
        if (other != call && row_of(r, other) && library_measures(row_of(r, other)) && !other->is_pointer &&
            runs_before(r, other->block, other->stmt, at))
            return other;
    }
    return NULL;
}

static bool is_bounded(extent string)
{
    return string.longest < UNBOUNDED || string.room < UNBOUNDED;
}

/* An offset that may leave the string, or its object, leaves nothing known of that. */
static extent advanced(extent string, const range *offset)
{
    if (range_is_empty(offset) || offset->type.bits > 64 || !range_is_nonnegative(offset))
        return any_extent;
    i128 least = small_min(offset), most = small_max(offset);
    extent rest = any_extent;
    if (most <= string.shortest) {
        rest.shortest = string.shortest - most;
        rest.longest = string.longest < UNBOUNDED ? string.longest - least : UNBOUNDED;
    }
    if (most < string.room && string.room < UNBOUNDED)
        rest.room = string.room - least;
    return rest;
}

static extent extent_of(ranger *r, node *string, unsigned *visits)
{
    const char *text = string->value && !string->is_name ? ir_constant_string(string->value) : NULL;
    if (text)
        return (extent){(i128)strlen(text), (i128)strlen(text), UNBOUNDED};
    if (++*visits > STRING_VISITS)
        return any_extent;
    if (string->kind == IR_SYMBOL && ir_whole_size(string->value) && !ir_survives_bad_access())
        return (extent){0, UNBOUNDED, ir_whole_size(string->value)};
    if (node_is(string, OP_CONVERT) && node_operand(r, string, 0)->is_pointer)
        return extent_of(r, node_operand(r, string, 0), visits);
    if (node_is_pointer_plus(string)) {
        extent whole = extent_of(r, node_operand(r, string, 0), visits);
        return is_bounded(whole) ? advanced(whole, range_at(r, node_operand(r, string, 1), point_of(string)))
                                 : any_extent;
    }
    if (string->kind != IR_PHI || block_is_header(r, string->block))
        return any_extent;
    extent all = {UNBOUNDED, 0, 0};
    for (unsigned i = 0; i < string->block->arc_count && is_bounded(all); i++) {
        extent one = extent_of(r, phi_argument(r, string, &string->block->arcs[i]), visits);
        all = (extent){lesser(all.shortest, one.shortest), greater(all.longest, one.longest),
                       greater(all.room, one.room)};
    }
    return is_bounded(all) ? all : any_extent;
}

static void read_string(ranger *r, node *call, node *string, library_argument *out)
{
    unsigned visits = 0;
    out->text = ir_constant_string(string->value);
    out->string = extent_of(r, string, &visits);
    node *length = out->text ? NULL : measured_length(r, call, string, point_of(call));
    const range *values = length ? range_at(r, length, point_of(call)) : NULL;
    if (values && !range_is_empty(values)) {
        out->string.shortest = greater(out->string.shortest, small_min(values));
        out->string.longest = lesser(out->string.longest, small_max(values));
    }
}

static bool read_promise(ranger *r, node *n, node *arguments[MAX_ARGUMENTS], promise *out)
{
    library_call call = {row_of(r, n), n->op.type, n->is_pointer, ir_has_standard_formats(),
                         ir_pointer_bits()};
    for (; call.count < MAX_ARGUMENTS && call.count < ir_argument_count(n->stmt); call.count++) {
        ir_value value = ir_argument(n->stmt, call.count);
        node *given = arguments[call.count] = value ? node_of(r, value, point_of(n)) : NULL;
        library_argument *read = &call.argument[call.count];
        read->string = any_extent;
        if (!given || type_is_float(given->op.type))
            continue;
        /* No row looks at where a pointer points. */
        read->values =
            given->is_pointer ? pool_full(r->graph.pool, given->op.type) : range_at(r, given, point_of(n));
        read->is_pointer = given->is_pointer;
        if (given->is_pointer && library_reads_string(call.row, call.count))
            read_string(r, n, given, read);
    }
    return library_promise(&call, out);
}

const range *library_result_range(ranger *r, node *n)
{
    node *arguments[MAX_ARGUMENTS];
    promise promised;
    return !n->is_pointer && row_of(r, n) && read_promise(r, n, arguments, &promised)
               ? pool_intern(r->graph.pool, &promised.values)
               : NULL;
}

static bool add_term(value_sum *sum, node *value, int64_t factor)
{
    for (unsigned i = 0; i < sum->count; i++)
        if (sum->term[i].value == value)
            return !__builtin_add_overflow(sum->term[i].factor, factor, &sum->term[i].factor);
    if (sum->count == MAX_CALL_TERMS)
        return false;
    sum->term[sum->count].value = value;
    sum->term[sum->count++].factor = factor;
    return true;
}

/* A pointer that this one is known not to lie below, as it was made by going on from there; else null. */
static node *earlier_place(ranger *r, node *place, point at)
{
    if (node_is_pointer_plus(place) && !place->op.wraps)
        return range_is_nonnegative(range_at(r, node_operand(r, place, 1), at)) ? node_operand(r, place, 0)
                                                                                : NULL;
    node *arguments[MAX_ARGUMENTS];
    promise promised;
    if (!row_of(r, place) || !read_promise(r, place, arguments, &promised) || promised.start < 0 ||
        (promised.fact[0].needs_success && range_contains_zero(range_at(r, place, at))))
        return NULL;
    return arguments[promised.start];
}

/* Adds a multiple of the string's length. A place within a measured string has what is left of that. */
static bool add_length(ranger *r, node *call, node *string, int factor, point at, call_fact *out)
{
    node *start = string, *length = measured_length(r, call, start, at);
    for (unsigned n = 0; !length && n < ADVANCES && !out->guard.count; n++) {
        start = earlier_place(r, start, at);
        if (!start)
            return false;
        length = measured_length(r, call, start, at);
    }
    if (!length || !add_term(&out->holds, length, factor))
        return false;
    return start == string || (add_term(&out->holds, start, factor) &&
                               add_term(&out->holds, string, -factor) && add_term(&out->guard, length, 1) &&
                               add_term(&out->guard, start, 1) && add_term(&out->guard, string, -1));
}

static bool instantiate(ranger *r, node *n, node *const *arguments, const library_fact *promised, point at,
                        call_fact *out)
{
    *out = (call_fact){.holds.constant = promised->constant};
    add_term(&out->holds, n, promised->result);
    if (promised->needs_success && small_min(range_at(r, n, at)) < n->is_pointer) {
        out->guard.constant = -n->is_pointer;
        add_term(&out->guard, n, 1);
    }
    for (unsigned i = 0; i < MAX_ARGUMENTS; i++) {
        if (!promised->value[i] && !promised->length[i])
            continue;
        if (!arguments[i] ||
            (promised->value[i] && !add_term(&out->holds, arguments[i], promised->value[i])) ||
            (promised->length[i] && !add_length(r, n, arguments[i], promised->length[i], at, out)))
            return false;
    }
    return true;
}

unsigned library_result_facts(ranger *r, node *n, point at, call_fact out[MAX_PROMISED_FACTS])
{
    node *arguments[MAX_ARGUMENTS] = {NULL};
    promise promised;
    unsigned count = 0;
    if (!row_of(r, n) || range_is_empty(range_at(r, n, at)) || !read_promise(r, n, arguments, &promised))
        return 0;
    for (unsigned i = 0; i < promised.count; i++)
        count += instantiate(r, n, arguments, &promised.fact[i], at, &out[count]);
    return count;
}
