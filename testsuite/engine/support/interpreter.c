#include "interpreter.h"

#include "sample.h"

enum { LONGEST_RUN = 80, EXHAUSTED_BITS = 10, SAMPLED_RUNS = 300 };

void machine_open(machine *m, ir_function *fn)
{
    *m = (machine){.fn = fn, .place_count = fn->edge_count};
    m->value = ARENA_ARRAY(&fn->memory, number, fn->values.count);
    m->arriving = ARENA_ARRAY(&fn->memory, number, fn->values.count);
    m->is_spoilt = ARENA_ARRAY(&fn->memory, bool, fn->values.count);
    m->rounds = ARENA_ARRAY(&fn->memory, unsigned, fn->blocks.count);
    m->first_place = ARENA_ARRAY(&fn->memory, unsigned, fn->blocks.count);
    for (unsigned i = 0; i < fn->values.count; i++)
        m->value[i] = fn->values.item[i]->def.constant;
    for (unsigned i = 0; i < fn->blocks.count; i++) {
        m->first_place[i] = m->place_count;
        m->place_count += fn->blocks.item[i]->stmts.count + 1;
    }
    m->is_watched = ARENA_ARRAY(&fn->memory, bool, m->place_count);
}

unsigned place_index(const machine *m, place where)
{
    if (where.kind == PLACE_EDGE)
        return where.edge->number;
    unsigned done = where.kind == PLACE_ENTRY  ? 0
                    : where.kind == PLACE_EXIT ? where.block->stmts.count
                                               : where.stmt->position - (where.kind == PLACE_BEFORE);
    return m->first_place[where.block->number] + done;
}

static void pass_through(machine *m, unsigned index)
{
    if (m->is_watched[index])
        m->watch(m, index);
}

static bool is_true(const machine *m, operation test, const ir_value *operand)
{
    number result;
    test.type = type_of(1, false);
    op_evaluate(test, (number[]){m->value[operand[0]->number], m->value[operand[1]->number]}, &result);
    return !number_is_zero(result);
}

static bool any_spoilt(const machine *m, const ir_value *operand, unsigned count)
{
    for (unsigned i = 0; m->hoists_overflow && i < count && operand[i]; i++)
        if (m->is_spoilt[operand[i]->number])
            return true;
    return false;
}

/* Whether one operand of a logical operation settles it, whatever the other is. */
static bool is_settled(const machine *m, const ir_definition *def)
{
    for (unsigned i = 0; def->op.type.bits == 1 && (def->op.code == OP_AND || def->op.code == OP_OR) && i < 2;
         i++)
        if (!any_spoilt(m, &def->operand[i], 1) &&
            number_is_zero(m->value[def->operand[i]->number]) == (def->op.code == OP_AND))
            return true;
    return false;
}

static bool compute(machine *m, ir_value v)
{
    operation op = v->def.op;
    number operands[MAX_OPERANDS], *result = &m->value[v->number];
    if (v->def.kind == IR_OPERATION) {
        for (unsigned i = 0; i < MAX_OPERANDS && v->def.operand[i]; i++)
            operands[i] = m->value[v->def.operand[i]->number];
        if (op.code == OP_POINTER_PLUS || op.code == OP_OBJECT_PLUS)
            operands[1] = number_from_bits(type_of(op.type.bits, true), operands[1].low);
        m->is_spoilt[v->number] = any_spoilt(m, v->def.operand, MAX_OPERANDS) && !is_settled(m, &v->def);
        if (op_evaluate(op, operands, result))
            return true;
        if (m->hoists_overflow && (op.code == OP_ADD || op.code == OP_SUB || op.code == OP_MUL))
            m->is_spoilt[v->number] = true;
        else if (!op.lenient)
            return false;
    }
    *result = sample_value(op.type);
    return true;
}

static bool execute(machine *m, ir_stmt stmt)
{
    const ir_check *check = &stmt->check;
    if (any_spoilt(m, &stmt->dereferenced, 1) || any_spoilt(m, check->operand, 2) ||
        (stmt == stmt->block->branch.stmt && any_spoilt(m, stmt->block->branch.operand, 2)))
        return false;
    if (stmt->dereferenced)
        return !number_is_zero(m->value[stmt->dereferenced->number]);
    if (check->stops && (check->kind != IR_CHECK_OVERFLOW || m->keeps_overflow_checks) &&
        is_true(m, check->test, check->operand) == (check->kind == IR_CHECK_OVERFLOW))
        return false;
    return !stmt->result || compute(m, stmt->result);
}

static ir_edge chosen_edge(const machine *m, const ir_branch *branch)
{
    if (branch->kind == IR_CONDITION && is_true(m, (operation){.code = branch->comparison}, branch->operand))
        return branch->if_true;
    for (unsigned i = 0; branch->kind == IR_SWITCH && i < branch->stmt->cases.count; i++) {
        const ir_case *label = &branch->stmt->cases.item[i];
        number index = m->value[branch->operand[0]->number];
        if (!number_less(index, label->low) && !number_less(label->high, index))
            return label->edge;
    }
    return branch->if_false;
}

static bool follow(machine *m, ir_edge_info e)
{
    for (ir_value phi = e.to->first_phi; phi; phi = phi->next_phi) {
        ir_value argument = phi->def.stmt->arguments.item[e.index];
        if (any_spoilt(m, &argument, 1))
            return false;
        m->arriving[phi->number] = m->value[argument->number];
    }
    for (ir_value phi = e.to->first_phi; phi; phi = phi->next_phi)
        m->value[phi->number] = m->arriving[phi->number];
    m->rounds[e.to->number] = mock_dominates(e.to, e.from) ? m->rounds[e.to->number] + 1 : 0;
    return true;
}

static void run(machine *m)
{
    ir_block b = m->fn->blocks.item[0];
    for (unsigned length = 0; length < LONGEST_RUN; length++) {
        unsigned first = m->first_place[b->number];
        pass_through(m, first);
        for (unsigned i = 0; i < b->stmts.count; i++) {
            if (!execute(m, b->stmts.item[i]))
                return;
            pass_through(m, first + i + 1);
        }
        ir_edge e = chosen_edge(m, &b->branch);
        if (!e)
            return;
        pass_through(m, e->number);
        if (!follow(m, e->info))
            return;
        b = e->info.to;
    }
}

static bool is_as_recorded(ir_value v, number x)
{
    const ir_recorded *known = &v->recorded;
    return !v->has_recorded ||
           known->bounds_excluded == (number_less(x, known->low) || number_less(known->high, x));
}

/* Tests of two inputs are worth running only where those are close. */
static number sample_input(int_type type, number previous)
{
    if (sample_below(2))
        return sample_value(type);
    return number_from_bits(type, (sample_below(2) ? previous.low : 0) + sample_below(12) - 3);
}

void machine_run_all(machine *m, uint64_t seed)
{
    unsigned bits = 0;
    for (unsigned i = 0; i < m->fn->parameters.count; i++)
        bits += m->fn->parameters.item[i]->def.op.type.bits;
    sample_seed(seed);
    for (unsigned n = 0; n < (bits <= EXHAUSTED_BITS ? 1U << bits : SAMPLED_RUNS); n++) {
        bool is_possible = true;
        number x = {0};
        for (unsigned i = 0, used = 0; i < m->fn->parameters.count; i++) {
            ir_value v = m->fn->parameters.item[i];
            int_type type = v->def.op.type;
            x = bits <= EXHAUSTED_BITS ? number_from_bits(type, n >> used) : sample_input(type, x);
            used += type.bits;
            m->value[v->number] = x;
            is_possible &= is_as_recorded(v, x);
        }
        if (is_possible)
            run(m);
    }
}
