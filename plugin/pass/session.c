#include "pass/session.h"

#include "graph/pool.h"

/* Functions share the pool, since the same ranges recur; past this size it is started afresh. */
enum { KEPT_POOL_BYTES = 4 << 20 };

session *session_open(void)
{
    arena memory = {0};
    session *s = ARENA_NEW(&memory, session);
    *s = (session){.options = options_standard(), .memory = memory};
    return s;
}

void session_close(session *s)
{
    if (s->pool)
        pool_close(s->pool);
    arena memory = s->memory;
    arena_release(&memory);
}

range_pool *session_pool(session *s)
{
    if (s->pool && pool_bytes(s->pool) > KEPT_POOL_BYTES) {
        pool_close(s->pool);
        s->pool = NULL;
    }
    if (!s->pool)
        s->pool = pool_open();
    return s->pool;
}

bool session_permits(session *s, rule kind)
{
    if (s->options.disabled[kind] || s->changes == s->options.limit)
        return false;
    s->changes++;
    return true;
}

void session_tell_budgets(const session *s, arena *memory, const unsigned times[BUDGET_COUNT],
                          const char *where)
{
    for (unsigned i = 0; i < BUDGET_COUNT; i++) {
        if (!times[i])
            continue;
        const char *text =
            arena_format(memory, "budget '%s' of %u reached %u times in %s; those answers are \"unknown\"",
                         budget_table[i].name, s->options.budgets.limit[i], times[i], where);
        host_dump("%s\n", text);
        host_remark_missed(NULL, text);
    }
}
