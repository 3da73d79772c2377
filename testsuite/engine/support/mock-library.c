/* The mock IR has no calls of the C library. */
#include "host/library.h"

const char *ir_library_symbol(ir_stmt call)
{
    return NULL;
}

bool ir_is_real_function(ir_stmt call, const char *symbol)
{
    return false;
}

bool ir_has_standard_formats(void)
{
    return true;
}

unsigned ir_argument_count(ir_stmt call)
{
    return 0;
}

const char *ir_constant_string(ir_value pointer)
{
    return NULL;
}

unsigned ir_calls_on_string(ir_stmt stmt, ir_value pointer, ir_value *results, unsigned room)
{
    return 0;
}

uint64_t ir_whole_size(ir_value symbol)
{
    return 0;
}
