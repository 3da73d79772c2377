/* The transformations, by the names that `disable` takes and the dumps show. */
#ifndef RVRP_PASS_RULE_H
#define RVRP_PASS_RULE_H

typedef enum {
    RULE_BRANCH,
    RULE_SWITCH,
    RULE_CONSTANT,
    RULE_PHI,
    RULE_ABS,
    RULE_MIN_MAX,
    RULE_SELECT,
    RULE_MASK,
    RULE_CAST,
    RULE_DIVIDE,
    RULE_MERGE_TESTS,
    RULE_STORE_RANGE,
    RULE_CHECK,
    RULE_HOIST,
    RULE_ERRNO,
    RULE_NARROW_DIVIDE,
    RULE_NARROW_ARITHMETIC,
    RULE_NARROW_STORAGE,
    RULE_ACROSS_CALLS,
    RULE_THROUGH_MEMORY,
    RULE_LOCATIONS,
    RULE_COUNT
} rule;

typedef struct {
    const char *name, *meaning;
} rule_info;

extern const rule_info rule_table[RULE_COUNT];

#endif
