/* Asks again, following memory, what a plain ranger has left open. A second ranger does that, and only where
   some load that the question rests on turns out to be more than a stranger. So the rules that rewrite code
   never meet a made-up name. All nodes, points and arcs here are the plain ranger's. */
#ifndef RVRP_MEMORY_INQUIRY_H
#define RVRP_MEMORY_INQUIRY_H

#include "graph/effect.h"
#include "prove/prove.h"

typedef struct inquiry inquiry;

/* Reads nothing yet. Ask in the order of ir_blocks_in_order, which lets it take over the arcs that the plain
   ranger has ruled out. It takes that ranger's effort, too. `effects` may be null. */
inquiry *inquiry_open(ranger *plain, const effect_store *effects);
void inquiry_close(inquiry *q);

/* Whether the block starts with a call that reports something, as a defensive test's arm does. For a branch
   without one, an inquiry next to never succeeds. */
bool inquiry_leads_to_report(const inquiry *q, ir_block b);

/* As prove_never and prove_branch. Of the lemmas, those are kept that the program has names for. */
bool inquiry_never(inquiry *q, node *test, bool truth, point at, lemma_list *lemmas);
verdict inquiry_branch(inquiry *q, arc *if_true, arc *if_false, lemma_list *lemmas);

/* As range_at, and never wider. */
const range *inquiry_range(inquiry *q, node *n, point at);

/* The rangers whose answers were given, one by one, and then null. */
ranger *inquiry_ranger(const inquiry *q, unsigned index);

/* Adds how often each budget was reached. */
void inquiry_count_budgets(const inquiry *q, unsigned times[BUDGET_COUNT]);

#endif
