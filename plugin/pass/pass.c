/* Queues changes, and turns expressions into statements. */
#include "pass/pass.h"

lemma_list *pass_lemmas(pass *p)
{
    p->lemmas = (lemma_list){0};
    return p->session->options.verify ? &p->lemmas : NULL;
}

bool pass_is_watched(const pass *p)
{
    return host_dump_level() || host_wants_remarks();
}

bool pass_propose(pass *p, change c, const char *description)
{
    if (!pass_allows(p, c.rule) || !session_permits(p->session, c.rule))
        return false;
    c.lemmas = p->lemmas;
    p->lemmas = (lemma_list){0};
    LIST_PUSH(p->memory, p->changes, c);
    if (!pass_is_watched(p))
        return true;
    bool is_made = !p->session->options.verify;
    const char *text = arena_format(p->memory, "%s: %s", rule_table[c.rule].name, description);
    host_dump("%s %llu, line %u: %s\n", is_made ? "change" : "verified change",
              (unsigned long long)p->session->changes, ir_position_of(c.stmt).line, text);
    if (is_made)
        host_remark_optimized(c.stmt, text);
    return true;
}

ir_value pass_emit(pass *p, edit_cursor *at, node *expression)
{
    if (expression->kind == IR_CONSTANT)
        return edit_constant(expression->op.type, range_min(expression->recorded));
    if (expression->is_name || expression->kind != IR_OPERATION) {
        ir_value value = edit_convert(at, expression->value, expression->op.type);
        return at->is_test ? edit_conceal(at, value) : value;
    }
    ir_value operands[MAX_OPERANDS];
    for (unsigned i = 0; i < expression->arity; i++)
        operands[i] = pass_emit(p, at, node_operand(p->r, expression, i));
    return edit_compute(at, expression->op, operands);
}
