/* Puts rvrp's passes into GCC's pipeline. */
#ifndef RVRP_GCC_PASSES_H
#define RVRP_GCC_PASSES_H

#include "gcc/adapter.h"

/* Adds the pass next to the first pass of that name. It dumps to *.rvrp<suffix>, and under
   -fdump-tree-rvrp. */
void add_pass(const char *plugin, opt_pass *pass, const char *suffix, const char *neighbour,
              pass_positioning_ops side);

void add_stage_passes(const char *plugin);
void add_accumulator_pass(const char *plugin);
void add_string_passes(const char *plugin);
void add_hold_callbacks(const char *plugin);

/* report.cc */
void add_report_passes(const char *plugin);
void write_report();

/* marker.cc: RVRP_PROVE and RVRP_SHOW. */
void add_marker_passes(const char *plugin);
void settle_proofs(function *fun, stage when);

inline bool is_optimizing()
{
    return optimize && !optimize_debug;
}

#endif
