/* rvrp's queries, for other GCC plugins; docs/api.md is the manual.

   GCC loads plugins in no fixed order, so a client links against nothing: these functions find rvrp when
   they are first called. Call them from a pass, not from plugin_init. A null range means "unknown", and
   every function accepts a null ranger or range. */
#ifndef RVRP_H
#define RVRP_H

#include <dlfcn.h>
#include <stddef.h>
#include <stdint.h>

/* Goes up when functions are added. A client works with any rvrp of this version or a later one. */
#define RVRP_API_VERSION 2

/* GCC's own types: `function *`, `gimple *`, `basic_block`, `edge` and `tree` need no cast. */
struct function;
struct gimple;
struct basic_block_def;
struct edge_def;
union tree_node;

typedef struct rvrp_ranger rvrp_ranger;

/* A set of values. It lasts until its ranger is closed. */
typedef struct rvrp_range rvrp_range;

/* The same for a float or a double. */
typedef struct rvrp_float_range rvrp_float_range;

/* Two's complement, extended to 128 bits. A value that fits 64 bits is `low`, cast to the right sign. */
typedef struct {
    uint64_t low, high;
    int is_negative;
} rvrp_number;

typedef enum { RVRP_LT = 1, RVRP_EQ, RVRP_LE, RVRP_GT, RVRP_NE, RVRP_GE } rvrp_comparison;
typedef enum { RVRP_UNKNOWN, RVRP_NEVER, RVRP_ALWAYS } rvrp_answer;

/* What rvrp exports. Members are only ever appended. Clients use the functions below instead. */
struct rvrp_table {
    unsigned version;
    rvrp_ranger *(*open)(struct function *);
    void (*close)(rvrp_ranger *);
    void (*changed)(rvrp_ranger *);
    const rvrp_range *(*range_at)(rvrp_ranger *, union tree_node *, struct gimple *);
    const rvrp_range *(*range_of_result)(rvrp_ranger *, struct gimple *);
    const rvrp_range *(*range_on_edge)(rvrp_ranger *, union tree_node *, struct edge_def *);
    const rvrp_range *(*range_on_exit)(rvrp_ranger *, union tree_node *, struct basic_block_def *);
    const rvrp_range *(*range_on_entry)(rvrp_ranger *, union tree_node *, struct basic_block_def *);
    int (*edge_refines)(rvrp_ranger *, union tree_node *, struct edge_def *);
    rvrp_answer (*holds)(rvrp_ranger *, union tree_node *, rvrp_comparison, union tree_node *, int64_t,
                         struct gimple *);
    int (*interval)(const rvrp_range *, unsigned, rvrp_number *, rvrp_number *);
    void (*known_bits)(const rvrp_range *, rvrp_number *, rvrp_number *);
    uint32_t (*stride)(const rvrp_range *);
    int (*singleton)(const rvrp_range *, rvrp_number *);
    int (*may_be)(const rvrp_range *, int64_t);
    unsigned (*least_width)(const rvrp_range *);
    const char *(*text)(rvrp_ranger *, const rvrp_range *);
    const rvrp_float_range *(*float_range_at)(rvrp_ranger *, union tree_node *, struct gimple *);
    const rvrp_float_range *(*float_range_of_result)(rvrp_ranger *, struct gimple *);
    const rvrp_float_range *(*float_range_on_edge)(rvrp_ranger *, union tree_node *, struct edge_def *);
    const rvrp_float_range *(*float_range_on_exit)(rvrp_ranger *, union tree_node *,
                                                   struct basic_block_def *);
    const rvrp_float_range *(*float_range_on_entry)(rvrp_ranger *, union tree_node *,
                                                    struct basic_block_def *);
    int (*float_interval)(const rvrp_float_range *, unsigned, double *, double *);
    int (*float_may_be_nan)(const rvrp_float_range *);
    const char *(*float_text)(rvrp_ranger *, const rvrp_float_range *);
    int (*is_full)(const rvrp_range *);
};

static inline const struct rvrp_table *rvrp_table_(void)
{
    static const struct rvrp_table *found;
    void *program = found ? NULL : dlopen(NULL, RTLD_LAZY);
    if (program) {
        found = (const struct rvrp_table *)dlsym(program, "rvrp_exported_table");
        dlclose(program);
    }
    return found;
}

/* Null if the queries work; else why they do not, for an error message. */
static inline const char *rvrp_unavailable(void)
{
    if (!rvrp_table_())
        return "rvrp is not loaded; add -fplugin=rvrp";
    if (rvrp_table_()->version < RVRP_API_VERSION)
        return "the loaded rvrp is older than the rvrp.h that this plugin was built with";
    return NULL;
}

/* Costs nothing until the first query. Null if rvrp is unavailable. */
static inline rvrp_ranger *rvrp_open(struct function *fun)
{
    return rvrp_unavailable() ? NULL : rvrp_table_()->open(fun);
}

static inline void rvrp_close(rvrp_ranger *ranger)
{
    if (ranger)
        rvrp_table_()->close(ranger);
}

/* Call it after changing the function's statements, edges or dominators, before the next query. */
static inline void rvrp_changed(rvrp_ranger *ranger)
{
    if (ranger)
        rvrp_table_()->changed(ranger);
}

/* An SSA name or a constant, just before the statement runs. */
static inline const rvrp_range *rvrp_range_at(rvrp_ranger *ranger, union tree_node *value,
                                              struct gimple *stmt)
{
    return ranger ? rvrp_table_()->range_at(ranger, value, stmt) : NULL;
}

/* The name that the statement defines, or the truth of a GIMPLE_COND. */
static inline const rvrp_range *rvrp_range_of_result(rvrp_ranger *ranger, struct gimple *stmt)
{
    return ranger ? rvrp_table_()->range_of_result(ranger, stmt) : NULL;
}

static inline const rvrp_range *rvrp_range_on_edge(rvrp_ranger *ranger, union tree_node *value,
                                                   struct edge_def *e)
{
    return ranger ? rvrp_table_()->range_on_edge(ranger, value, e) : NULL;
}

static inline const rvrp_range *rvrp_range_on_exit(rvrp_ranger *ranger, union tree_node *value,
                                                   struct basic_block_def *bb)
{
    return ranger ? rvrp_table_()->range_on_exit(ranger, value, bb) : NULL;
}

/* After the block's PHIs. */
static inline const rvrp_range *rvrp_range_on_entry(rvrp_ranger *ranger, union tree_node *value,
                                                    struct basic_block_def *bb)
{
    return ranger ? rvrp_table_()->range_on_entry(ranger, value, bb) : NULL;
}

/* Whether taking the edge says more about the value than is known at the end of its source block. */
static inline int rvrp_edge_refines(rvrp_ranger *ranger, union tree_node *value, struct edge_def *e)
{
    return ranger && rvrp_table_()->edge_refines(ranger, value, e);
}

/* Whether `a comparison b + offset` holds just before the statement, over mathematical integers. */
static inline rvrp_answer rvrp_holds(rvrp_ranger *ranger, union tree_node *a, rvrp_comparison comparison,
                                     union tree_node *b, int64_t offset, struct gimple *stmt)
{
    return ranger ? rvrp_table_()->holds(ranger, a, comparison, b, offset, stmt) : RVRP_UNKNOWN;
}

/* Intervals are disjoint, in rising order and numbered from zero. Returns zero if there is no such one. */
static inline int rvrp_interval(const rvrp_range *range, unsigned index, rvrp_number *low, rvrp_number *high)
{
    return range && rvrp_table_()->interval(range, index, low, high);
}

/* Whether the point that was asked about is never reached. */
static inline int rvrp_is_empty(const rvrp_range *range)
{
    rvrp_number low, high;
    return range && !rvrp_interval(range, 0, &low, &high);
}

/* Whether nothing is known: the range is null, or has every value of its type. */
static inline int rvrp_is_unknown(const rvrp_range *range)
{
    return !range || rvrp_table_()->is_full(range);
}

/* These two store the least and the greatest value. They return zero, and store nothing, if the range is null
   or empty. */
static inline int rvrp_least(const rvrp_range *range, rvrp_number *value)
{
    rvrp_number high;
    return rvrp_interval(range, 0, value, &high);
}

static inline int rvrp_greatest(const rvrp_range *range, rvrp_number *value)
{
    rvrp_number low;
    unsigned count = 0;
    while (rvrp_interval(range, count, &low, value))
        count++;
    return count > 0;
}

/* Masks of the bits, within the type's precision, that are zero in every value, and one in every value. */
static inline void rvrp_known_bits(const rvrp_range *range, rvrp_number *zeros, rvrp_number *ones)
{
    const rvrp_number none = {0, 0, 0};
    *zeros = *ones = none;
    if (range)
        rvrp_table_()->known_bits(range, zeros, ones);
}

/* Any two values differ by a multiple of this, which is at least 1. */
static inline uint32_t rvrp_stride(const rvrp_range *range)
{
    return range ? rvrp_table_()->stride(range) : 1;
}

/* Whether there is exactly one value. It is stored unless `value` is null. */
static inline int rvrp_singleton(const rvrp_range *range, rvrp_number *value)
{
    return range && rvrp_table_()->singleton(range, value);
}

static inline int rvrp_may_be(const rvrp_range *range, int64_t value)
{
    return !range || rvrp_table_()->may_be(range, value);
}

/* The bits that hold every value, with a sign bit only if one is negative. Zero for "unknown". */
static inline unsigned rvrp_least_width(const rvrp_range *range)
{
    return range ? rvrp_table_()->least_width(range) : 0;
}

/* Such as "[0, 60] step 4", for people to read. It lasts until the ranger is closed. */
static inline const char *rvrp_text(rvrp_ranger *ranger, const rvrp_range *range)
{
    return ranger && range ? rvrp_table_()->text(ranger, range) : "unknown";
}

/* The same five queries for a float or a double, for which those above answer "unknown". */
static inline const rvrp_float_range *rvrp_float_range_at(rvrp_ranger *ranger, union tree_node *value,
                                                          struct gimple *stmt)
{
    return ranger ? rvrp_table_()->float_range_at(ranger, value, stmt) : NULL;
}

static inline const rvrp_float_range *rvrp_float_range_of_result(rvrp_ranger *ranger, struct gimple *stmt)
{
    return ranger ? rvrp_table_()->float_range_of_result(ranger, stmt) : NULL;
}

static inline const rvrp_float_range *rvrp_float_range_on_edge(rvrp_ranger *ranger, union tree_node *value,
                                                               struct edge_def *e)
{
    return ranger ? rvrp_table_()->float_range_on_edge(ranger, value, e) : NULL;
}

static inline const rvrp_float_range *rvrp_float_range_on_exit(rvrp_ranger *ranger, union tree_node *value,
                                                               struct basic_block_def *bb)
{
    return ranger ? rvrp_table_()->float_range_on_exit(ranger, value, bb) : NULL;
}

static inline const rvrp_float_range *rvrp_float_range_on_entry(rvrp_ranger *ranger, union tree_node *value,
                                                                struct basic_block_def *bb)
{
    return ranger ? rvrp_table_()->float_range_on_entry(ranger, value, bb) : NULL;
}

/* The intervals of what is no NaN, like rvrp_interval. -0 comes before +0, and infinities are included. */
static inline int rvrp_float_interval(const rvrp_float_range *range, unsigned index, double *low,
                                      double *high)
{
    return range && rvrp_table_()->float_interval(range, index, low, high);
}

static inline int rvrp_float_may_be_nan(const rvrp_float_range *range)
{
    return !range || rvrp_table_()->float_may_be_nan(range);
}

/* Such as "[-0, 1.5] NaN". */
static inline const char *rvrp_float_text(rvrp_ranger *ranger, const rvrp_float_range *range)
{
    return ranger && range ? rvrp_table_()->float_text(ranger, range) : "unknown";
}

#endif
