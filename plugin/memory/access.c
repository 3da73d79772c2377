#include "memory/access.h"

#include "host/memory.h"
#include "ranger/loop.h"

span span_of(ranger *r, const ir_site *site, i128 walker_step, point at)
{
    span all = {site->offset, site->offset, walker_step < 0 ? -walker_step : walker_step, !walker_step};
    i128 half_space = (i128)BYTE_BITS << (ir_pointer_bits() - 1),
         limit = half_space < NO_BOUND ? half_space : NO_BOUND;
    for (unsigned i = 0; i < SITE_INDEXES && site->index[i]; i++) {
        const range *values = range_at(r, node_of(r, site->index[i], at), at);
        i128 step = site->step[i];
        all.stride = (i128)common_divisor((u128)all.stride, (u128)(step < 0 ? -step : step));
        all.is_exact &= !range_is_empty(values);
        all.low += all.is_exact ? step * (step > 0 ? small_min(values) : small_max(values)) : 0;
        all.high += all.is_exact ? step * (step > 0 ? small_max(values) : small_min(values)) : 0;
    }
    if (all.is_exact && all.low > -limit && all.high < limit)
        return all;
    /* Wrapping keeps only residues modulo a power of two. */
    return (span){-NO_BOUND, NO_BOUND, all.stride & -all.stride, false};
}

/* If a loop moves the pointer by a constant, fills in the walker and where it starts. */
static bool read_walker(ranger *r, ir_value pointer, point at, access *out)
{
    node *phi = node_of(r, pointer, at);
    arc *entry = phi && phi->kind == IR_PHI && phi->is_pointer && block_is_header(r, phi->block)
                     ? block_only_entry(r, phi->block)
                     : NULL;
    if (!entry || !ir_pointed_site(phi_argument(r, phi, entry)->value, &out->site) || out->site.index[0])
        return false;
    loop_step step = loop_step_of(r, phi);
    out->walker = phi;
    out->walker_step = step.least * BYTE_BITS;
    return step.is_known && step.least && step.least == step.most;
}

ir_value object_behind(ranger *r, ir_value base, point at)
{
    access first;
    return read_walker(r, base, at, &first) ? first.site.base : base;
}

access access_of(ranger *r, const ir_site *site, point at)
{
    access made = {*site}, first;
    if (read_walker(r, site->base, at, &first)) {
        made = (access){*site, .walker = first.walker, .walker_step = first.walker_step};
        made.site.base = first.site.base;
        made.site.offset += first.site.offset;
    }
    made.offsets = span_of(r, &made.site, made.walker_step, at);
    return made;
}
