/* What is the same for every row: finding it, and matching a call against its signature. */
#include "library/rules.h"

#include <stdlib.h>
#include <string.h>

static int by_symbol(const void *symbol, const void *row)
{
    return strcmp(symbol, ((const library_row *)row)->symbol);
}

const library_row *library_row_of(const char *symbol)
{
    return bsearch(symbol, library_table, library_row_count, sizeof *library_table, by_symbol);
}

bool library_reads_string(const library_row *row, unsigned argument)
{
    if (argument >= strlen(row->parameters))
        return strchr(row->parameters, ROLE_FORMAT);
    char played = row->parameters[argument];
    return played == ROLE_STRING || played == ROLE_NEEDLE || played == ROLE_FORMAT;
}

bool library_measures(const library_row *row)
{
    return row->rule == whole_length;
}

int position_of(const library_call *call, role wanted)
{
    const char *found = strchr(call->row->parameters, (int)wanted);
    return found ? (int)(found - call->row->parameters) : -1;
}

static bool can_play(char played, int_type type, bool is_pointer)
{
    if (type.bits > 64)
        return false;
    switch (played) {
    case ROLE_SIGNED:
    case ROLE_CHARACTER:
    case ROLE_NO_FLAGS:
        return !is_pointer && type.is_signed;
    case ROLE_UNSIGNED:
    case ROLE_COUNT:
    case ROLE_UNIT:
    case ROLE_MATCHED:
        return !is_pointer && !type.is_signed;
    default:
        return is_pointer;
    }
}

static bool matches_signature(const library_call *call)
{
    const char *parameters = call->row->parameters;
    size_t count = strlen(parameters);
    if (!can_play(call->row->result, call->type, call->gives_pointer) || call->count < count ||
        (call->count > count && position_of(call, ROLE_FORMAT) < 0))
        return false;
    for (size_t i = 0; i < count; i++) {
        const library_argument *given = &call->argument[i];
        if (!given->values || range_is_empty(given->values) ||
            !can_play(parameters[i], given->values->type, given->is_pointer) ||
            (parameters[i] == ROLE_NO_FLAGS && (small_min(given->values) || small_max(given->values))))
            return false;
    }
    return true;
}

bool library_promise(const library_call *call, promise *out)
{
    out->values = range_full(call->type);
    out->start = -1;
    out->count = 0;
    if (!matches_signature(call))
        return false;
    call->row->rule(call, out);
    /* Arguments that leave no result are a fault of the program's, which proves nothing. */
    if (range_is_empty(&out->values)) {
        out->values = range_full(call->type);
        out->count = 0;
    }
    return true;
}
