#include "premise/nest.h"

typedef struct {
    nest_loop *loop;
    unsigned order;
} place;

static place *place_of(const nest *all, const block *b)
{
    return map_find(&all->places, b, NULL);
}

nest_loop *nest_loop_of(const nest *all, const block *b)
{
    const place *found = place_of(all, b);
    return found ? found->loop : NULL;
}

unsigned nest_order_of(const nest *all, const block *b)
{
    const place *found = place_of(all, b);
    return found ? found->order : 0;
}

bool nest_contains(const nest *all, const nest_loop *loop, const block *b)
{
    const nest_loop *around = dominates(loop->header, b) ? nest_loop_of(all, b) : NULL;
    while (around && around->depth > loop->depth)
        around = around->parent;
    return around == loop;
}

typedef LIST(block *) block_list;

static void push_sources(nest *all, block_list *waiting, block *b, bool back_edges)
{
    arc *arcs = block_arcs(all->r, b);
    for (unsigned i = 0; i < b->arc_count; i++)
        if (arcs[i].is_back == back_edges)
            LIST_PUSH(ranger_memory(all->r), *waiting, arcs[i].from);
}

/* Walks back from the latches. Inner loops have been found already, and are stepped over. */
static void find_loop(nest *all, block *header)
{
    nest_loop *loop = ARENA_NEW(ranger_memory(all->r), nest_loop);
    block_list waiting = {0};
    push_sources(all, &waiting, header, true);
    *loop = (nest_loop){header, block_only_entry(all->r, header)};
    loop->is_irregular = !loop->entry || waiting.count != 1;
    if (!loop->is_irregular)
        loop->latch = &header->arcs[header->arcs[1].is_back];
    place_of(all, header)->loop = loop;
    while (waiting.count) {
        block *b = waiting.item[--waiting.count];
        nest_loop *inner = nest_loop_of(all, b);
        while (inner && inner->parent)
            inner = inner->parent;
        if (inner == loop)
            continue;
        if (inner)
            inner->parent = loop;
        else
            place_of(all, b)->loop = loop;
        loop->height = inner && inner->height >= loop->height ? inner->height + 1 : loop->height;
        push_sources(all, &waiting, inner ? inner->header : b, false);
    }
}

/* An edge that goes back to a block which does not dominate it closes a cycle that is no loop. */
static bool closes_cycle(const nest *all, block *b)
{
    for (unsigned i = 0; i < b->arc_count; i++)
        if (!b->arcs[i].is_back && nest_order_of(all, b->arcs[i].from) >= nest_order_of(all, b))
            return true;
    return false;
}

static void enlist(nest *all, block *b)
{
    arena *memory = ranger_memory(all->r);
    place *own = place_of(all, b);
    nest_loop *loop = own->loop = own->loop ? own->loop : &all->whole;
    if (loop->header == b) {
        loop->parent = loop->parent ? loop->parent : &all->whole;
        loop->depth = loop->parent->depth + 1;
        LIST_PUSH(memory, loop->parent->children, loop);
    }
    bool is_irregular = closes_cycle(all, b) || loop->is_irregular;
    for (; loop != &all->whole && loop->height <= MAX_NEST_HEIGHT; loop = loop->parent) {
        LIST_PUSH(memory, loop->blocks, b);
        loop->is_irregular |= is_irregular;
    }
    LIST_PUSH(memory, all->whole.blocks, b);
    all->whole.is_irregular |= is_irregular;
}

nest *nest_open(ranger *r, const ir_block *blocks, unsigned count, failure_test *is_failure,
                const void *context)
{
    nest *all = ARENA_NEW(ranger_memory(r), nest);
    *all = (nest){r, {block_of(r, ir_entry_block(ranger_function(r)))}, {0}, is_failure, context};
    for (unsigned i = 0; i < count; i++)
        ((place *)map_add(&all->places, ranger_memory(r), block_of(r, blocks[i]), NULL, sizeof(place)))
            ->order = i + 1;
    for (unsigned i = count; i--;)
        if (block_is_header(r, block_of(r, blocks[i])))
            find_loop(all, block_of(r, blocks[i]));
    for (unsigned i = 0; i < count; i++)
        enlist(all, block_of(r, blocks[i]));
    return all;
}

way_kind nest_way_kind(const nest *all, arc *way)
{
    ir_branch branch;
    ir_branch_of(ranger_function(all->r), way->from->ir, &branch);
    if (branch.kind != IR_CONDITION)
        return WAY_PLAIN;
    ir_edge other = branch.if_true == way->ir ? branch.if_false : branch.if_true;
    const nest_loop *loop = nest_loop_of(all, way->from);
    if (!nest_contains(all, loop, way->to) || all->is_failure(all->context, way->ir))
        return WAY_CHOSEN;
    if (all->is_failure(all->context, other))
        return WAY_PASSING;
    return nest_contains(all, loop, arc_of(all->r, other)->to) ? WAY_CHOSEN : WAY_STAYING;
}
