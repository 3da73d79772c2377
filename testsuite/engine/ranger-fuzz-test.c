/* The ranger and the provers against the runs of random functions. */
#include "support/audit.h"
#include "support/generator.h"
#include "support/report.h"
#include "support/sample.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { QUESTIONS = 120 };

typedef struct {
    const char *name;
    unsigned bits, functions;
    bool has_tiny_budgets, hoists_overflow, has_memory;
} campaign;

static const campaign campaigns[] = {
    {"3 bits", 3, 250},
    {"4 bits", 4, 350},
    {"5 bits", 5, 50},
    {"6 bits", 6, 50},
    {"32 bits", 32, 80},
    {"64 bits", 64, 120},
    {"4 bits with tiny budgets", 4, 200, true},
    {"4 bits with hoisted overflow", 4, 150, false, true},
    {"4 bits with memory", 4, 300, .has_memory = true},
    {"32 bits with memory", 32, 60, .has_memory = true},
    {"4 bits with memory and tiny budgets", 4, 80, true, .has_memory = true},
};

static const char *try_function(ir_function *fn, const campaign *c, unsigned index, audit_setup setup)
{
    setup.seed = (uint64_t)index << 8 | (uint64_t)(c - campaigns);
    setup.hoists_overflow = c->hoists_overflow;
    setup.questions = QUESTIONS;
    sample_seed(setup.seed);
    setup.engine = (ranger_setup){.budgets = budgets_standard(), .trusts_checks = index % 4};
    for (unsigned i = 0; c->has_tiny_budgets && i < BUDGET_COUNT; i++)
        if (sample_below(3))
            setup.engine.budgets.limit[i] = sample_below(9);
    ir_function callee = {0};
    setup.callee = c->has_memory ? &callee : NULL;
    setup.inquires = index % 3 == 0;
    if (c->has_memory)
        generate_with_memory(fn, &callee, c->bits);
    else
        generate_function(fn, c->bits);
    const char *fault = audit(fn, &setup);
    mock_release(&callee);
    return fault;
}

/* Shows the shortest function that gets a wrong answer. */
static void run_campaign(const campaign *c, unsigned first)
{
    unsigned count = c->functions * test_effort(), faults = 0, shortest = UINT_MAX, culprit = 0;
    audit_tally tally = {0};
    test_begin("answers about random functions at %s hold", c->name);
    for (unsigned index = first; index < first + count; index++) {
        ir_function fn = {0};
        test_checks++;
        if (try_function(&fn, c, index, (audit_setup){.tally = &tally})) {
            faults++;
            if (fn.values.count < shortest) {
                shortest = fn.values.count;
                culprit = index;
            }
        }
        mock_release(&fn);
    }
    if (faults) {
        ir_function fn = {0};
        test_fail("%u wrong, such as function %u: %s", faults, culprit,
                  try_function(&fn, c, culprit, (audit_setup){.tally = &tally}));
        mock_print(&fn, stdout);
        mock_release(&fn);
    }
    test_end();
    printf("%u functions: %lu ranges, %lu relations and %lu lemmas tested\n", count, tally.ranges,
           tally.relations, tally.lemmas);
    test_begin("enough is proved about random functions at %s", c->name);
    EXPECT(tally.ranges >= 5UL * count && tally.relations >= 2UL * count && tally.lemmas >= count &&
               (tally.counted_lemmas || c->hoists_overflow),
           "too few claims");
    EXPECT(!c->has_memory || (tally.loads >= count / 2 && tally.effects >= count / 4),
           "%lu ranges of loads, %lu effects", tally.loads, tally.effects);
    test_end();
}

static void loosen_a_condition(ir_function *fn)
{
    for (unsigned i = 0; i < fn->blocks.count; i++) {
        ir_branch *branch = &fn->blocks.item[i]->branch;
        if (branch->kind == IR_CONDITION && branch->comparison == OP_LT) {
            branch->comparison = OP_LE;
            return;
        }
    }
}

/* An engine that took < for <= would be wrong in the same way. */
static void test_planted_fault(void)
{
    enum { FUNCTIONS = 60 };
    audit_tally tally = {0};
    unsigned caught = 0;
    test_begin("answers about a slightly different function are caught");
    for (unsigned index = 0; index < FUNCTIONS; index++) {
        ir_function fn = {0};
        caught += !!try_function(&fn, campaigns, index,
                                 (audit_setup){.tamper = loosen_a_condition, .tally = &tally});
        mock_release(&fn);
    }
    EXPECT(caught >= FUNCTIONS / 8, "only %u of %u", caught, FUNCTIONS);
    test_end();
}

/* The arguments, both optional, are the number of the first function and a word of the campaigns to run. */
int main(int argc, char **argv)
{
    for (unsigned i = 0; i < sizeof campaigns / sizeof *campaigns; i++)
        if (argc < 3 || strstr(campaigns[i].name, argv[2]))
            run_campaign(&campaigns[i], argc > 1 ? (unsigned)strtoul(argv[1], NULL, 10) : 0);
    test_planted_fault();
    test_begin("the random functions have every operation that can be run");
    for (op_code code = 0; code < OP_INTEGER_COUNT; code++)
        EXPECT(was_generated(code) == op_can_be_evaluated(code), "%s", op_name(code));
    test_end();
    return test_exit_status();
}
