/* The strongly connected components of the call graph, by Tarjan's method with a stack of its own. */
#include "unit/state.h"

typedef struct {
    unsigned entered, lowest; /* zero until visited */
    unsigned next_call;
    routine *caller;
    bool is_placed;
} mark;

typedef struct {
    mark *marks; /* by the routines' ranks on entry */
    routine **open, **placed;
    unsigned open_count, placed_count, clock, components;
} walk;

static void enter(walk *w, routine *f, routine *caller)
{
    w->clock++;
    w->marks[f->rank] = (mark){w->clock, w->clock, 0, caller, false};
    w->open[w->open_count++] = f;
}

static void close_component(walk *w, const routine *head)
{
    for (routine *f = NULL; f != head;) {
        f = w->open[--w->open_count];
        f->component = w->components;
        w->marks[f->rank].is_placed = true;
        w->placed[w->placed_count++] = f;
    }
    w->components++;
}

static void lower(mark *own, unsigned reached)
{
    if (reached < own->lowest)
        own->lowest = reached;
}

static void visit_from(walk *w, routine *f)
{
    enter(w, f, NULL);
    while (f) {
        mark *own = &w->marks[f->rank];
        if (own->next_call == f->calls.count) {
            if (own->lowest == own->entered)
                close_component(w, f);
            else
                lower(&w->marks[own->caller->rank], own->lowest);
            f = own->caller;
            continue;
        }
        routine *callee = f->calls.item[own->next_call++].callee;
        const mark *other = &w->marks[callee->rank];
        if (!other->entered) {
            enter(w, callee, f);
            f = callee;
        } else if (!other->is_placed) {
            lower(own, other->entered);
        }
    }
}

void rank_routines(unit *u)
{
    unsigned count = u->routine_list.count;
    routine **all = u->routine_list.item;
    walk w = {ARENA_ARRAY(&u->scratch, mark, count), ARENA_ARRAY(&u->scratch, routine *, count),
              ARENA_ARRAY(&u->scratch, routine *, count)};
    for (unsigned i = 0; i < count; i++)
        all[i]->rank = i;
    for (unsigned i = 0; i < count; i++)
        if (!w.marks[i].entered)
            visit_from(&w, all[i]);
    for (unsigned i = 0; i < count; i++) {
        all[i] = w.placed[i];
        all[i]->rank = i;
    }
}
