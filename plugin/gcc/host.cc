/* Dumps, remarks, errors, and facts about the target. */
#include "gcc/adapter.h"

void remark(dump_flags_t kind, location_t place, const char *text)
{
    if (!dump_enabled_p())
        return;
    /* The dump file has a line of its own for each of these. */
    FILE *own_dump = dump_file;
    set_dump_file(nullptr);
    if (LOCATION_LOCUS(place) <= BUILTINS_LOCATION && current_function_decl)
        place = DECL_SOURCE_LOCATION(current_function_decl);
    if (dump_enabled_p())
        dump_printf_loc(kind, dump_user_location_t::from_location_t(place), "rvrp %s\n", text);
    set_dump_file(own_dump);
}

dump_level host_dump_level(void)
{
    return !dump_file ? DUMP_NONE : dump_flags & TDF_DETAILS ? DUMP_DETAILS : DUMP_CHANGES;
}

void host_dump(const char *format, ...)
{
    if (!dump_file)
        return;
    va_list arguments;
    va_start(arguments, format);
    vfprintf(dump_file, format, arguments);
    va_end(arguments);
}

bool host_wants_remarks(void)
{
    return dump_enabled_p();
}

void host_remark_optimized(ir_stmt stmt, const char *text)
{
    remark(MSG_OPTIMIZED_LOCATIONS, stmt ? gimple_location(theirs(stmt)) : UNKNOWN_LOCATION, text);
}

void host_remark_missed(ir_stmt stmt, const char *text)
{
    remark(MSG_MISSED_OPTIMIZATION, stmt ? gimple_location(theirs(stmt)) : UNKNOWN_LOCATION, text);
}

void host_remark_missed_for_user(ir_stmt stmt, const char *text)
{
    remark(MSG_MISSED_OPTIMIZATION, user_location(theirs(stmt)), text);
}

void host_error(const char *text)
{
    error_at(UNKNOWN_LOCATION, "rvrp: %s", text);
}

bool host_has_range_passes(void)
{
    return flag_tree_vrp;
}

unsigned host_widest_integer(void)
{
    return targetm.scalar_mode_supported_p(TImode) ? 128 : 64;
}
