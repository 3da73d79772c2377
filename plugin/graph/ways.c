#include "graph/ways.h"

#include "graph/contents.h"
#include "host/program.h"

/* How many operations may lie between a callee's test and a value that it is found from. */
enum { TESTED_DEPTH = 6 };

typedef LIST(const call_ways *) ways_list;

static call_ways *entry_for(graph *g, const known_call *call)
{
    call_ways *ways = map_get(&g->ways, &g->memory, call, NULL, sizeof *ways);
    ways->call = call;
    ways->at = point_before(block_of(g, call->block), call->stmt);
    return ways;
}

static node *as_outcome(node *n, unsigned which)
{
    n->has_ways = true;
    n->outcome = (uint8_t)which;
    return n;
}

node *ways_outcome(graph *g, const known_call *call, unsigned place)
{
    call_ways *ways = entry_for(g, call);
    const ir_field *field = &call->effect->place[place].field;
    if (!ways->outcome[place]) {
        node *n = ways->outcome[place] = as_outcome(node_blank(g, IR_CALL, field->type, ways->at), place);
        n->is_name = true;
        n->is_pointer = field->is_pointer;
    }
    return ways->outcome[place];
}

void ways_adopt(graph *g, node *result)
{
    const known_call *call = known_call_of(contents_locations(g), result->stmt);
    if (call && !type_is_float(result->op.type))
        entry_for(g, call)->outcome[RESULT_OUTCOME] = as_outcome(result, RESULT_OUTCOME);
}

/* The caller's value for an argument or a place, or null. An argument may have been widened. */
static node *given(graph *g, const call_ways *ways, const effect_step *step)
{
    const known_call *call = ways->call;
    ir_value argument = step->kind == STEP_ARGUMENT ? ir_argument(call->stmt, step->operand[0]) : NULL;
    location *where = step->kind == STEP_PLACE ? call->read[step->operand[0]] : NULL;
    node *n = argument ? node_of(g, argument, ways->at)
              : where  ? content_node(g, content_in(g, where, ir_version_before(call->stmt)))
                       : NULL;
    return n && n->op.type.bits >= step->op.type.bits ? n : NULL;
}

static node *step_node(graph *g, const call_ways *ways, const effect_step *step, node *const *earlier)
{
    int_type type = step->op.type;
    node *n = given(g, ways, step);
    /* Even where the types agree: the copy's range is the original's at the call. */
    if (n) {
        n = node_operation(g, (operation){.code = OP_CONVERT, .type = type}, n, NULL, ways->at);
    } else if (step->kind == STEP_OPERATION) {
        n = node_operation(g, step->op, NULL, NULL, ways->at);
        for (unsigned i = 0; i < n->arity; i++)
            n->operand[i].node = earlier[step->operand[i]];
    } else if (step->values && range_is_single(step->values)) {
        return node_constant(g, type, range_min(step->values));
    } else {
        n = node_blank(g, IR_OPAQUE, type, ways->at);
    }
    n->is_pointer = step->is_pointer;
    n->is_conditional = true;
    n->recorded = step->values ? pool_intern(g->pool, step->values) : NULL;
    return n;
}

static void note_tested(graph *g, const call_ways *ways, node *n, unsigned depth)
{
    if (n->is_name) {
        ways_list *list = map_get(&g->ways, &g->memory, n, g, sizeof *list);
        if (list->count && list->item[list->count - 1] == ways)
            return;
        LIST_PUSH(&g->memory, *list, ways);
    }
    for (unsigned i = 0; depth && i < n->arity; i++)
        note_tested(g, ways, node_operand(g, n, i), depth - 1);
}

static void read_way(graph *g, const call_ways *ways, const effect_way *from, way *out)
{
    node *nodes[MAX_WAY_STEPS];
    for (unsigned i = 0; i < from->step_count; i++)
        nodes[i] = step_node(g, ways, &from->step[i], nodes);
    for (; out->test_count < from->test_count; out->test_count++) {
        out->test[out->test_count].test = nodes[from->test[out->test_count].step];
        out->test[out->test_count].is_true = from->test[out->test_count].is_true;
        note_tested(g, ways, out->test[out->test_count].test, TESTED_DEPTH);
    }
    const effect *known = ways->call->effect;
    for (unsigned i = 0; i < known->place_count; i++) {
        int_type type = known->place[i].field.type;
        if (from->after[i] == SAME_AS_BEFORE && known->place[i].is_changed)
            out->value[i] =
                step_node(g, ways, &(effect_step){STEP_PLACE, {(uint8_t)i}, .op.type = type}, NULL);
        else if (from->after[i] < from->step_count)
            out->value[i] = node_converted(g, nodes[from->after[i]], type, ways->at);
    }
    const node *result = ways->outcome[RESULT_OUTCOME];
    if (result && from->result != NO_STEP && nodes[from->result]->op.type.bits == result->op.type.bits)
        out->value[RESULT_OUTCOME] = node_converted(g, nodes[from->result], result->op.type, ways->at);
    if (out->value[RESULT_OUTCOME])
        note_tested(g, ways, out->value[RESULT_OUTCOME], TESTED_DEPTH);
    for (unsigned i = 0; i < OUTCOME_COUNT; i++)
        if (out->value[i] && out->value[i]->arity)
            out->value[i]->is_conditional = true;
}

const call_ways *ways_of(graph_ref in, const known_call *call)
{
    graph *g = in.graph;
    call_ways *ways = entry_for(g, call);
    if (ways->way)
        return ways;
    if (ir_result(call->stmt))
        node_of(g, ir_result(call->stmt), ways->at);
    ways->count = call->effect->way_count;
    ways->way = ARENA_ARRAY(&g->memory, way, ways->count);
    for (unsigned i = 0; i < ways->count; i++)
        read_way(g, ways, &call->effect->way[i], &ways->way[i]);
    return ways;
}

bool ways_were_read(graph_ref in, const known_call *call)
{
    const call_ways *ways = map_find(&in.graph->ways, call, NULL);
    return ways && ways->way;
}

const call_ways *ways_behind(graph_ref in, const node *outcome)
{
    return ways_of(in, known_call_of(contents_locations(in), outcome->stmt));
}

const call_ways *ways_testing(graph_ref in, const node *n, unsigned index)
{
    const ways_list *list = map_find(&in.graph->ways, n, in.graph);
    return list && index < list->count ? list->item[list->count - 1 - index] : NULL;
}
