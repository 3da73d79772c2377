/* The rules for lengths, for counts, and for pointers into an argument. */
#include "library/rules.h"

static const range *values_of(const library_call *call, role played)
{
    return call->argument[position_of(call, played)].values;
}

static extent extent_of(const library_call *call, role played)
{
    return call->argument[position_of(call, played)].string;
}

void whole_length(const library_call *call, promise *out)
{
    prefix_length(call, out);
    bound_result(out, extent_of(call, ROLE_STRING).shortest, UNBOUNDED);
    add_fact(out, 1, 0, false)->length[position_of(call, ROLE_STRING)] = -1;
}

/* strnlen may be given an array that has no zero. */
void limited_length(const library_call *call, promise *out)
{
    extent string = extent_of(call, ROLE_STRING);
    up_to_count(call, out);
    bound_result(out, lesser(string.shortest, small_min(values_of(call, ROLE_COUNT))),
                 lesser(string.longest, lesser(string.room, (i128)low_mask(call->pointer_bits - 1))));
    add_fact(out, -1, 0, false)->length[position_of(call, ROLE_STRING)] = 1;
}

void prefix_length(const library_call *call, promise *out)
{
    bound_result(out, 0, longest_string(call, extent_of(call, ROLE_STRING)));
    add_fact(out, -1, 0, false)->length[position_of(call, ROLE_STRING)] = 1;
}

/* A signed result is -1 for an error. */
void up_to_count(const library_call *call, promise *out)
{
    bound_result(out, -1, small_max(values_of(call, ROLE_COUNT)));
    add_fact(out, -1, 0, false)->value[position_of(call, ROLE_COUNT)] = 1;
}

void fixed_bounds(const library_call *call, promise *out)
{
    bound_result(out, call->row->least, call->row->most);
}

/* The result is at least `skipped` past the start. */
static void starts_from(const library_call *call, promise *out, role start, int skipped)
{
    out->start = position_of(call, start);
    add_fact(out, 1, -skipped, true)->value[out->start] = -1;
}

/* The result is at most the start plus `distance`, plus what the caller adds to the fact. */
static library_fact *ends_by(const library_call *call, promise *out, role start, i128 distance)
{
    library_fact *added = add_fact(out, -1, distance, true);
    added->value[position_of(call, start)] = 1;
    return added;
}

/* For a function that cannot fail. */
static void always_succeeds(promise *out)
{
    for (unsigned i = 0; i < out->count; i++)
        out->fact[i].needs_success = false;
}

/* The element, or the whole of the match, lies within the block. */
void found_in_block(const library_call *call, promise *out)
{
    int matched = position_of(call, ROLE_MATCHED);
    i128 unit = position_of(call, ROLE_UNIT) < 0 ? 1 : small_max(values_of(call, ROLE_UNIT));
    starts_from(call, out, ROLE_BLOCK, 0);
    if (unit > INT64_MAX)
        return;
    library_fact *end = ends_by(call, out, ROLE_BLOCK, matched < 0 ? -unit : 0);
    end->value[position_of(call, ROLE_COUNT)] = (int64_t)unit;
    if (matched >= 0)
        end->value[matched] = -1;
}

/* A match of that many characters ends by the string's end. */
static library_fact *found_before_end(const library_call *call, promise *out, i128 matched)
{
    starts_from(call, out, ROLE_STRING, 0);
    /* A search may stop at the last character of an array that has no zero. */
    extent string = extent_of(call, ROLE_STRING);
    if (lesser(string.longest, string.room) < UNBOUNDED)
        ends_by(call, out, ROLE_STRING, lesser(string.longest - matched, string.room - greater(matched, 1)));
    library_fact *end = ends_by(call, out, ROLE_STRING, -matched);
    end->length[position_of(call, ROLE_STRING)] = 1;
    return end;
}

/* strchr finds the terminator if that is what it is asked for, and looks only at the low byte. */
void found_in_string(const library_call *call, promise *out)
{
    int needle = position_of(call, ROLE_NEEDLE);
    if (needle < 0) {
        range byte = range_convert(values_of(call, ROLE_CHARACTER), type_of(8, false));
        found_before_end(call, out, !range_contains_zero(&byte));
        return;
    }
    library_fact whole = *found_before_end(call, out, call->argument[needle].string.shortest);
    whole.constant = 0;
    whole.length[needle] = -1;
    out->fact[out->count++] = whole;
}

void found_or_end(const library_call *call, promise *out)
{
    found_before_end(call, out, 0);
    always_succeeds(out);
}

void found_one_of(const library_call *call, promise *out)
{
    found_before_end(call, out, 1);
}

static void ends_by_count(const library_call *call, promise *out)
{
    ends_by(call, out, ROLE_BLOCK, 0)->value[position_of(call, ROLE_COUNT)] = 1;
}

/* Adds the last fact the other way round, which makes an equation of the two. */
static void and_conversely(promise *out)
{
    const library_fact *last = &out->fact[out->count - 1];
    library_fact *added = add_fact(out, -last->result, -last->constant, last->needs_success);
    for (unsigned i = 0; i < MAX_ARGUMENTS; i++) {
        added->value[i] = -last->value[i];
        added->length[i] = (int8_t)-last->length[i];
    }
}

void end_of_block(const library_call *call, promise *out)
{
    starts_from(call, out, ROLE_BLOCK, 0);
    ends_by_count(call, out);
    and_conversely(out);
    always_succeeds(out);
}

void end_of_string(const library_call *call, promise *out)
{
    extent string = extent_of(call, ROLE_STRING);
    starts_from(call, out, ROLE_BLOCK, 0);
    ends_by(call, out, ROLE_BLOCK, longest_string(call, string));
    ends_by(call, out, ROLE_BLOCK, 0)->length[position_of(call, ROLE_STRING)] = 1;
    and_conversely(out);
    always_succeeds(out);
}

void end_within_block(const library_call *call, promise *out)
{
    starts_from(call, out, ROLE_BLOCK, 0);
    ends_by_count(call, out);
    always_succeeds(out);
}

/* memccpy points past the byte that it stopped at. */
void end_if_found(const library_call *call, promise *out)
{
    starts_from(call, out, ROLE_BLOCK, 1);
    ends_by_count(call, out);
}
