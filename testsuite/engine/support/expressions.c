#include "expressions.h"

#include "generator.h"

static bool generated[OP_INTEGER_COUNT];

bool was_generated(op_code code)
{
    return generated[code];
}

int_type other_type(const writer *w)
{
    unsigned bits = w->type.bits;
    bits = bits > 8 ? (unsigned)ANY_OF(8, 32, 64, bits, 128) : bits + (unsigned)ANY_OF(-1, 0, 0, 1, 2, bits);
    return type_of(bits, chance(50));
}

ir_value constant(writer *w, int_type type)
{
    return mock_constant(w->fn, type,
                         chance(75) ? ANY_OF(0, 0, 1, 1, 2, 3, 4, -1) : (i128)sample_value(type).low);
}

ir_value emit(writer *w, operation op, ir_value first, ir_value second, ir_value third)
{
    generated[op.code] = true;
    ir_value v = mock_operation(w->fn, w->block, op, (ir_value[]){first, second, third});
    w->slot[VARIABLES + sample_below(SLOTS - VARIABLES)] = v;
    return v;
}

operation plain(const writer *w, op_code code, int_type type)
{
    return (operation){
        .code = (uint8_t)code, .wraps = !type.is_signed || w->signed_wraps, .type = type, .subject = type};
}

ir_value converted(writer *w, ir_value v, int_type type)
{
    return type_equal(type_of_value(v), type) ? v : emit(w, plain(w, OP_CONVERT, type), v, NULL, NULL);
}

static ir_value any_name(writer *w)
{
    ir_value earlier = chance(20) ? w->slot[VARIABLES + sample_below(SLOTS - VARIABLES)] : NULL;
    ir_value v = earlier ? earlier : w->slot[sample_below(FLAG)];
    return v->def.is_name ? v : w->slot[sample_below(FLAG)];
}

ir_value leaf(writer *w, int_type type)
{
    return chance(8) ? constant(w, type) : converted(w, any_name(w), type);
}

static op_code overflow_test(op_code code)
{
    return code == OP_ADD ? OP_ADD_OVERFLOWS : code == OP_SUB ? OP_SUB_OVERFLOWS : OP_MUL_OVERFLOWS;
}

/* An addition, a subtraction or a multiplication, perhaps as an address or under a sanitizer. */
ir_value arithmetic(writer *w, op_code code, ir_value first, ir_value second)
{
    operation op = plain(w, code, type_of_value(first));
    if (first->def.is_pointer && code == OP_ADD) {
        op.code = (uint8_t)ANY_OF(OP_POINTER_PLUS, OP_OBJECT_PLUS);
        op.wraps = w->signed_wraps;
        ir_value address = emit(w, op, first, second, NULL);
        address->def.is_pointer = true;
        return address;
    }
    bool is_checked = op.type.is_signed && chance(15);
    op.wraps |= is_checked;
    ir_value v = emit(w, op, first, second, NULL);
    if (is_checked) {
        operation test = {
            .code = (uint8_t)overflow_test(code), .type = type_of(1, false), .subject = op.type};
        v->def.is_checked = chance(80);
        mock_make_check(w->fn, v->def.stmt,
                        (ir_check){IR_CHECK_OVERFLOW, v->def.is_checked, true, test, {first, second}});
    }
    return v;
}

static ir_value any_operation(writer *w, int_type type, unsigned depth)
{
    op_code code =
        (op_code)(chance(30) ? (int)sample_below(OP_INTEGER_COUNT)
                             : ANY_OF(OP_DIV, OP_REM, OP_AND, OP_MIN, OP_MAX, OP_SELECT, OP_MUL,
                                      OP_SHIFT_RIGHT, OP_SHIFT_LEFT, OP_CONVERT, OP_ABS, OP_NOT, OP_BSWAP));
    if (code == OP_CONVERT || (code == OP_BSWAP && type.bits % 16) || !op_can_be_evaluated(code))
        return converted(w, expression(w, other_type(w), depth), type);
    if (op_ordering(code) || code >= OP_ADD_OVERFLOWS)
        return converted(w, truth(w, depth), type);
    ir_value first = expression(w, type, depth), second = NULL;
    if (op_arity(code) > 1)
        second = chance(45) ? constant(w, type) : expression(w, type, depth);
    if (code == OP_DIV && chance(35)) {
        second = leaf(w, type);
        ir_value product = arithmetic(w, OP_MUL, chance(50) ? second : leaf(w, type), leaf(w, type));
        first = chance(50) ? product : first;
    }
    operation op = plain(w, code, type);
    if (code == OP_SELECT)
        return emit(w, op, truth(w, depth), first, second);
    if (code == OP_MUL || code == OP_POINTER_PLUS || code == OP_OBJECT_PLUS)
        return arithmetic(w, code == OP_MUL ? code : OP_ADD, first, second);
    if (code == OP_WIDEN_MUL && type.bits <= MAX_BITS / 2)
        op.type.bits *= 2;
    else if (code == OP_POINTER_DIFF || (code >= OP_POPCOUNT && code <= OP_CLRSB))
        op = (operation){code, chance(30), false, type_of(code == OP_POINTER_DIFF ? type.bits : 9, true),
                         type};
    else if (code == OP_DIV || code == OP_REM || code == OP_SHIFT_LEFT || code == OP_SHIFT_RIGHT)
        op.wraps |= op.lenient = chance(10);
    return converted(w, emit(w, op, first, second, NULL), type);
}

ir_value expression(writer *w, int_type type, unsigned depth)
{
    if (!depth || chance(40))
        return leaf(w, type);
    if (chance(w->oddity))
        return chance(8) ? mock_load(w->fn, w->block, type) : any_operation(w, type, depth - 1);
    ir_value first = expression(w, type, depth - 1);
    return arithmetic(w, (op_code)ANY_OF(OP_ADD, OP_SUB), first,
                      chance(55) ? constant(w, type) : leaf(w, type));
}

op_code comparands(writer *w, unsigned depth, ir_value operand[2])
{
    int_type type = type_of_value(any_name(w));
    if (chance(w->residues)) {
        op_code code = (op_code)ANY_OF(OP_AND, OP_REM);
        ir_value by = mock_constant(w->fn, type, code == OP_AND ? ANY_OF(1, 1, 3) : ANY_OF(2, 3));
        operand[0] = emit(w, plain(w, code, type), leaf(w, type), by, NULL);
        operand[1] = mock_constant(w->fn, type, sample_below(2));
        return (op_code)ANY_OF(OP_EQ, OP_EQ, OP_NE);
    }
    /* A test that has one outcome leaves code that no run reaches. */
    for (unsigned tries = 0; !tries || (tries < 4 && (operand[0] == operand[1] || !operand[0]->def.is_name));
         tries++) {
        operand[0] = expression(w, type, chance(40) ? depth : 0);
        operand[1] = chance(20) ? constant(w, type) : expression(w, type, chance(20) ? depth : 0);
    }
    return (op_code)ANY_OF(OP_LT, OP_LT, OP_LT, OP_LE, OP_LE, OP_GT, OP_GE, OP_EQ, OP_NE, OP_NE);
}

ir_value truth(writer *w, unsigned depth)
{
    ir_value operand[2];
    operation op = plain(w, (op_code)ANY_OF(OP_AND, OP_AND, OP_OR, OP_OR, OP_XOR, OP_NOT), type_of(1, false));
    if (w->slot[FLAG]->def.is_name && chance(55))
        return w->slot[FLAG];
    if (depth && chance(50)) {
        operand[0] = truth(w, depth - 1);
        return emit(w, op, operand[0], op.code == OP_NOT ? NULL : truth(w, depth - 1), NULL);
    }
    op.code = (uint8_t)comparands(w, depth, operand);
    op.subject = chance(70) ? type_of_value(operand[0]) : other_type(w);
    if (chance(15))
        op.code = (uint8_t)overflow_test((op_code)ANY_OF(OP_ADD, OP_SUB, OP_MUL));
    return emit(w, op, operand[0], operand[1], NULL);
}
