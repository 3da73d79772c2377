#include "pass/rule.h"

const rule_info rule_table[RULE_COUNT] = {
    [RULE_BRANCH] = {"branch", "fold a condition that has one outcome"},
    [RULE_SWITCH] = {"switch", "drop dead labels and a dead default"},
    [RULE_CONSTANT] = {"constant", "replace a name or a comparison that has one value"},
    [RULE_PHI] = {"phi", "remove a PHI that carries one unchanging value"},
    [RULE_ABS] = {"abs", "simplify the absolute value of an operand of known sign"},
    [RULE_MIN_MAX] = {"min-max", "replace a minimum or maximum of ordered operands"},
    [RULE_SELECT] = {"select", "replace a select whose condition has one outcome"},
    [RULE_MASK] = {"mask", "remove an and or an or that changes nothing"},
    [RULE_CAST] = {"cast", "skip a conversion that changes nothing"},
    [RULE_DIVIDE] = {"divide", "turn division and remainder into shifts, masks and copies"},
    [RULE_MERGE_TESTS] = {"merge-tests", "make one comparison of two with the same operands"},
    [RULE_STORE_RANGE] = {"store-range", "nothing: no range is passed on to GCC"},
    [RULE_CHECK] = {"check", "remove a run-time check that cannot fail"},
    [RULE_ERRNO] = {"errno", "take a square root that cannot set errno without calling the library"},
    [RULE_HOIST] = {"hoist", "take checks out of a loop by one test ahead of it"},
    [RULE_NARROW_DIVIDE] = {"narrow-divide", "divide in fewer bits, or unsigned"},
    [RULE_NARROW_ARITHMETIC] = {"narrow-arithmetic", "compute, compare and convert in fewer bits"},
    [RULE_NARROW_STORAGE] = {"narrow-storage", "store a static variable in fewer bytes"},
    [RULE_ACROSS_CALLS] = {"across-calls", "use ranges of parameters and results from other functions"},
    [RULE_THROUGH_MEMORY] = {"through-memory", "use ranges of constant tables and static variables"},
};
