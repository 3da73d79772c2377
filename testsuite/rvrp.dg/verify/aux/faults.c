/* Wrong rules, which the linker's --wrap puts in the place of the right ones. */
#include "graph/locations.h"
#include "op/floating.h"
#include "premise/region.h"

range __real_extreme_forward(const op_call *call);
range __real_convert_forward(const op_call *call);
bool __real_location_is_exposed_to(locations *all, location *where, const ir_write *write);
image __real_mul_image(const pieces *p);
void __real_rem_relate(const op_call *call, const range *result, op_relations *out);
bool __real_guard_build(region *g, const wish *wishes, unsigned count, guard *out);

/* A minimum loses its greatest value. */
range __wrap_extreme_forward(const op_call *call)
{
    range right = __real_extreme_forward(call);
    return range_is_single(&right) ? right : range_without(&right, range_max(&right));
}

/* A conversion never gives 1, unless it gives nothing else. */
range __wrap_convert_forward(const op_call *call)
{
    range right = __real_convert_forward(call);
    return range_is_single(&right) ? right : range_without(&right, number_of(1));
}

/* A remainder is at least two below its divisor. */
void __wrap_rem_relate(const op_call *call, const range *result, op_relations *out)
{
    __real_rem_relate(call, result, out);
    for (unsigned i = 0; i < out->count; i++)
        if (out->fact[i].result < 0 && out->fact[i].operand[1] > 0)
            out->fact[i].constant--;
}

/* A product of floats loses its least value. */
image __wrap_mul_image(const pieces *p)
{
    image right = __real_mul_image(p);
    right.values.low += right.values.low < right.values.high;
    return right;
}

/* No write changes another pointer's field. */
bool __wrap_location_is_exposed_to(locations *all, location *where, const ir_write *write)
{
    return (!write->target.base || write->target.base == where->site.base) &&
           __real_location_is_exposed_to(all, where, write);
}

/* A guard lacks its last step. */
bool __wrap_guard_build(region *g, const wish *wishes, unsigned count, guard *out)
{
    bool is_built = __real_guard_build(g, wishes, count, out);
    out->steps.count -= out->steps.count > 0;
    return is_built;
}
