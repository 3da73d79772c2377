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

void machine_link(machine *m, ir_function *callee)
{
    m->callee = ARENA_NEW(&m->fn->memory, machine);
    machine_open(m->callee, callee);
    m->cell = m->callee->cell = arena_allocate(&m->fn->memory, BANKS * sizeof *m->cell);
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

static u128 *cell_at(const machine *m, const ir_site *site, unsigned further)
{
    u128 address = m->value[site->base->number].low + (u128)(site->offset / CELL_BITS) + further +
                   (site->index[0] ? m->value[site->index[0]->number].low : 0);
    return &m->cell[site->base->bank][address % BANK_CELLS];
}

static ir_block run(machine *m);

static bool call(machine *m, ir_stmt stmt)
{
    machine *callee = m->callee;
    if (!stmt->access->callee) {
        m->cell[0][sample_below(BANK_CELLS)] = sample_below(BANK_CELLS);
        return true;
    }
    for (unsigned i = 0; i < callee->fn->parameters.count; i++)
        callee->value[callee->fn->parameters.item[i]->number] = m->value[stmt->access->argument[i]->number];
    ir_block last = run(callee);
    if (last)
        m->value[stmt->result->number] = callee->value[last->returned->number];
    return last;
}

static bool access_memory(machine *m, ir_stmt stmt)
{
    const ir_write *write = &stmt->access->after.write;
    u128 moved[SYMBOL_CELLS];
    unsigned cells = (unsigned)(write->target.bits / CELL_BITS);
    if (!stmt->access->writes)
        m->value[stmt->result->number] =
            number_from_bits(stmt->result->def.op.type, *cell_at(m, &stmt->access->loaded, 0));
    for (unsigned i = 0; i < cells; i++)
        moved[i] = write->kind == IR_WRITE_VALUE  ? m->value[write->value->number].low
                   : write->kind == IR_WRITE_COPY ? *cell_at(m, &write->source, i)
                                                  : 0;
    for (unsigned i = 0; i < cells; i++)
        *cell_at(m, &write->target, i) = moved[i];
    return write->kind != IR_WRITE_CALL || call(m, stmt);
}

static bool execute(machine *m, ir_stmt stmt)
{
    const ir_check *check = &stmt->check;
    if (any_spoilt(m, &stmt->dereferenced, 1) || any_spoilt(m, check->operand, 2) ||
        (stmt == stmt->block->branch.stmt && any_spoilt(m, stmt->block->branch.operand, 2)))
        return false;
    if (stmt->access)
        return access_memory(m, stmt);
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

/* Returns the block that it returns from, or null. */
static ir_block run(machine *m)
{
    ir_block b = m->fn->blocks.item[0];
    for (unsigned length = 0; length < LONGEST_RUN; length++) {
        unsigned first = m->first_place[b->number];
        pass_through(m, first);
        for (unsigned i = 0; i < b->stmts.count; i++) {
            if (!execute(m, b->stmts.item[i]))
                return NULL;
            pass_through(m, first + i + 1);
        }
        ir_edge e = chosen_edge(m, &b->branch);
        if (!e)
            return b;
        pass_through(m, e->number);
        if (!follow(m, e->info))
            return NULL;
        b = e->info.to;
    }
    return NULL;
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
        for (unsigned i = 0; m->cell && i < BANKS * BANK_CELLS; i++)
            m->cell[i / BANK_CELLS][i % BANK_CELLS] = sample_input(type_of(CELL_BITS, true), x).low;
        if (is_possible)
            run(m);
    }
}
