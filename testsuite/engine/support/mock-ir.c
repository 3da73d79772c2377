#include "mock-ir.h"

#include "mock-memory.h"
#include "report.h"

ir_block mock_block(ir_function *fn)
{
    ir_block b = ARENA_NEW(&fn->memory, struct ir_block_handle);
    b->number = fn->blocks.count;
    LIST_PUSH(&fn->memory, fn->blocks, b);
    return b;
}

ir_edge mock_edge(ir_function *fn, ir_block from, ir_block to)
{
    ir_edge e = ARENA_NEW(&fn->memory, struct ir_edge_handle);
    *e = (struct ir_edge_handle){{from, to, to->info.predecessor_count++}, fn->edge_count++};
    LIST_PUSH(&fn->memory, to->predecessors, e);
    return e;
}

static ir_value new_value(ir_function *fn, ir_kind kind, int_type type, ir_stmt stmt)
{
    ir_value v = ARENA_NEW(&fn->memory, struct ir_value_handle);
    v->def = (ir_definition){.kind = kind, .is_name = kind != IR_CONSTANT, .op.type = type, .stmt = stmt};
    v->number = fn->values.count;
    LIST_PUSH(&fn->memory, fn->values, v);
    if (stmt) {
        stmt->result = v;
        v->def.block = stmt->block;
    }
    return v;
}

static ir_stmt new_statement(ir_function *fn, ir_block b, unsigned position)
{
    ir_stmt stmt = ARENA_NEW(&fn->memory, struct ir_stmt_handle);
    stmt->block = b;
    stmt->position = position;
    return stmt;
}

ir_stmt mock_statement(ir_function *fn, ir_block b)
{
    ir_stmt stmt = new_statement(fn, b, b->stmts.count + 1);
    LIST_PUSH(&fn->memory, b->stmts, stmt);
    return stmt;
}

static void add_use(ir_function *fn, ir_value used, ir_stmt stmt, ir_use use)
{
    use.stmt = stmt;
    use.block = stmt->block;
    use.argument = -1;
    LIST_PUSH(&fn->memory, used->uses, use);
}

ir_value mock_constant(ir_function *fn, int_type type, i128 value)
{
    ir_value v = new_value(fn, IR_CONSTANT, type, NULL);
    v->def.constant = number_from_bits(type, (u128)value);
    return v;
}

ir_value mock_parameter(ir_function *fn, int_type type)
{
    ir_value v = new_value(fn, IR_PARAMETER, type, NULL);
    LIST_PUSH(&fn->memory, fn->parameters, v);
    return v;
}

ir_value mock_load(ir_function *fn, ir_block b, int_type type)
{
    return new_value(fn, IR_LOAD, type, mock_statement(fn, b));
}

ir_value mock_operation(ir_function *fn, ir_block b, operation op, const ir_value *operands)
{
    ir_value v = new_value(fn, IR_OPERATION, op.type, mock_statement(fn, b));
    v->def.op = op;
    for (unsigned i = 0; i < op_arity(op.code); i++) {
        v->def.operand[i] = operands[i];
        add_use(fn, operands[i], v->def.stmt, (ir_use){.result = v});
    }
    return v;
}

ir_value mock_binary(ir_function *fn, ir_block b, op_code code, ir_value first, ir_value second)
{
    int_type type = op_ordering(code) ? type_of(1, false) : first->def.op.type;
    return mock_operation(fn, b, (operation){.code = (uint8_t)code, .wraps = !type.is_signed, .type = type},
                          (ir_value[]){first, second});
}

ir_value mock_phi(ir_function *fn, ir_block b, int_type type)
{
    ir_value phi = new_value(fn, IR_PHI, type, new_statement(fn, b, 0));
    phi->next_phi = b->first_phi;
    return b->first_phi = phi;
}

void mock_add_argument(ir_function *fn, ir_value phi, ir_value argument)
{
    LIST_PUSH(&fn->memory, phi->def.stmt->arguments, argument);
}

void mock_make_check(ir_function *fn, ir_stmt stmt, ir_check check)
{
    stmt->is_check = true;
    stmt->check = check;
    for (unsigned i = 0; i < 2; i++)
        add_use(fn, check.operand[i], stmt, (ir_use){.is_check = true});
}

void mock_dereference(ir_function *fn, ir_block b, ir_value pointer)
{
    ir_stmt stmt = mock_statement(fn, b);
    stmt->dereferenced = pointer;
    add_use(fn, pointer, stmt, (ir_use){.needs_object = true});
}

void mock_switch(ir_function *fn, ir_block b, ir_value index)
{
    b->branch = (ir_branch){.kind = IR_SWITCH, .stmt = mock_statement(fn, b), .operand = {index}};
    add_use(fn, index, b->branch.stmt, (ir_use){.is_branch = true});
}

void mock_condition(ir_function *fn, ir_block b, op_code comparison, ir_value first, ir_value second)
{
    mock_switch(fn, b, first);
    b->branch.kind = IR_CONDITION;
    b->branch.comparison = comparison;
    b->branch.operand[1] = second;
    add_use(fn, second, b->branch.stmt, (ir_use){.is_branch = true});
}

/* A block's dominator comes before it, so the later of two is never the answer. */
ir_block ir_common_dominator(ir_function *fn, ir_block a, ir_block b)
{
    while (a != b)
        if (a->number > b->number)
            a = a->info.dominator;
        else
            b = b->info.dominator;
    return a;
}

static bool improve_dominators(ir_function *fn)
{
    bool changed = false;
    for (unsigned n = 1; n < fn->blocks.count; n++) {
        ir_block b = fn->blocks.item[n], above = NULL;
        for (unsigned i = 0; i < b->predecessors.count; i++) {
            ir_block from = b->predecessors.item[i]->info.from;
            if (!from->number || from->info.dominator)
                above = above ? ir_common_dominator(fn, above, from) : from;
        }
        changed |= above != b->info.dominator;
        b->info.dominator = above;
    }
    return changed;
}

void mock_finish(ir_function *fn)
{
    mock_link_versions(fn);
    while (improve_dominators(fn))
        continue;
    for (unsigned n = fn->blocks.count; --n;) {
        ir_block b = fn->blocks.item[n];
        b->next_sibling = b->info.dominator->first_child;
        b->info.dominator->first_child = b;
    }
    unsigned position = 0;
    for (ir_block b = fn->blocks.item[0]; b;) {
        b->info.first = position++;
        ir_block next = b->first_child;
        for (; b && !next; b = b->info.dominator) {
            b->info.last = position++;
            next = b->next_sibling;
        }
        b = next;
    }
}

void mock_release(ir_function *fn)
{
    arena_release(&fn->memory);
}

bool ir_define(ir_function *fn, ir_value value, ir_definition *out)
{
    *out = value->def;
    return true;
}

bool ir_recall(ir_function *fn, ir_value value, ir_recorded *out)
{
    *out = value->recorded;
    return value->has_recorded;
}

void ir_visit_uses(ir_function *fn, ir_value name, ir_use_visitor *visit, void *context)
{
    for (unsigned i = 0; i < name->uses.count; i++)
        visit(context, &name->uses.item[i]);
}

bool ir_check_of(ir_function *fn, ir_stmt stmt, ir_check *out)
{
    *out = stmt->check;
    return stmt->is_check;
}

void ir_branch_of(ir_function *fn, ir_block block, ir_branch *out)
{
    *out = block->branch;
    out->case_count = out->stmt ? out->stmt->cases.count : 0;
}

ir_case ir_case_of(ir_function *fn, ir_stmt switch_stmt, unsigned index)
{
    return switch_stmt->cases.item[index];
}

ir_block ir_entry_block(ir_function *fn)
{
    return fn->blocks.item[0];
}

ir_block_info ir_block_of(ir_function *fn, ir_block block)
{
    return block->info;
}

ir_edge ir_predecessor(ir_block block, unsigned index)
{
    return block->predecessors.item[index];
}

ir_edge_info ir_edge_of(ir_edge edge)
{
    return edge->info;
}

ir_block ir_next_dominated(ir_function *fn, ir_block block, ir_block previous)
{
    return previous ? previous->next_sibling : block->first_child;
}

ir_value ir_next_phi(ir_block block, ir_value previous)
{
    return previous ? previous->next_phi : block->first_phi;
}

ir_value ir_phi_argument(ir_stmt phi, unsigned index)
{
    return phi->arguments.item[index];
}

bool ir_precedes(ir_function *fn, ir_stmt a, ir_stmt b)
{
    return a->position < b->position;
}

static void print_value(ir_value v, FILE *out)
{
    if (v->def.is_name)
        fprintf(out, " v%u", v->number);
    else
        fprintf(out, " %s", NUMBER_TEXT(v->def.constant));
}

static void print_definition(ir_value v, FILE *out)
{
    operation op = v->def.op;
    fprintf(out, " v%u:%c%u =", v->number, v->def.is_pointer ? 'p' : "us"[op.type.is_signed], op.type.bits);
    if (v->def.kind == IR_OPERATION) {
        fprintf(out, " %s%s%s", op_name(op.code), op.wraps ? "" : " (no wrap)",
                op.lenient ? " (lenient)" : "");
        for (unsigned i = 0; i < op_arity(op.code); i++)
            print_value(v->def.operand[i], out);
    } else {
        fputs(v->def.kind == IR_PHI ? " phi" : " input", out);
    }
    for (unsigned i = 0; v->def.stmt && i < v->def.stmt->arguments.count; i++)
        print_value(v->def.stmt->arguments.item[i], out);
    if (v->has_recorded)
        fprintf(out, " %s [%s, %s]", v->recorded.bounds_excluded ? "outside" : "in",
                NUMBER_TEXT(v->recorded.low), NUMBER_TEXT(v->recorded.high));
}

static void print_test(const char *word, op_code code, const ir_value *operands, FILE *out)
{
    fprintf(out, " %s %s", word, op_name(code));
    print_value(operands[0], out);
    print_value(operands[1], out);
}

static void print_statement(ir_stmt stmt, FILE *out)
{
    const ir_branch *branch = &stmt->block->branch;
    fprintf(out, "\n  %u:", stmt->position);
    if (stmt->result)
        print_definition(stmt->result, out);
    if (stmt->dereferenced)
        fprintf(out, " dereference v%u", stmt->dereferenced->number);
    if (stmt->is_check)
        print_test(stmt->check.stops ? "check" : "recovering check", stmt->check.test.code,
                   stmt->check.operand, out);
    if (stmt == branch->stmt && branch->kind == IR_CONDITION) {
        print_test("if", branch->comparison, branch->operand, out);
        fprintf(out, " to b%u, else", branch->if_true->info.to->number);
    } else if (stmt == branch->stmt) {
        print_value(branch->operand[0], out);
    }
    for (unsigned i = 0; i < stmt->cases.count; i++)
        fprintf(out, " in [%s, %s] to b%u,", NUMBER_TEXT(stmt->cases.item[i].low),
                NUMBER_TEXT(stmt->cases.item[i].high), stmt->cases.item[i].edge->info.to->number);
}

void mock_print(const ir_function *fn, FILE *out)
{
    for (unsigned i = 0; i < fn->parameters.count; i++)
        print_definition(fn->parameters.item[i], out);
    for (unsigned n = 0; n < fn->blocks.count; n++) {
        ir_block b = fn->blocks.item[n];
        fprintf(out, "\nb%u, from", n);
        for (unsigned i = 0; i < b->predecessors.count; i++)
            fprintf(out, " b%u", b->predecessors.item[i]->info.from->number);
        for (ir_value phi = b->first_phi; phi; phi = phi->next_phi)
            print_statement(phi->def.stmt, out);
        for (unsigned i = 0; i < b->stmts.count; i++)
            print_statement(b->stmts.item[i], out);
        if (b->branch.if_false)
            fprintf(out, " to b%u", b->branch.if_false->info.to->number);
    }
    fputc('\n', out);
}
