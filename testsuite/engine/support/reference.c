#include "reference.h"

#define ROW(code, shape, arity) [OP_##code] = {#code, SHAPE_##shape, arity}

const reference_row reference_table[OP_INTEGER_COUNT] = {
    ROW(CONVERT, MIXED, 1),
    ROW(EXPECT, MIXED, 1),
    ROW(ADD, MIXED, 2),
    ROW(SUB, MIXED, 2),
    ROW(MUL, MIXED, 2),
    ROW(WIDEN_MUL, WIDENING, 2),
    ROW(NEGATE, MIXED, 1),
    ROW(ABS, MIXED, 1),
    ROW(DIV, UNIFORM, 2),
    ROW(DIV_FLOOR, UNIFORM, 2),
    ROW(DIV_CEIL, UNIFORM, 2),
    ROW(DIV_ROUND, UNIFORM, 2),
    ROW(DIV_EXACT, UNIFORM, 2),
    ROW(REM, UNIFORM, 2),
    ROW(REM_FLOOR, UNIFORM, 2),
    ROW(REM_CEIL, UNIFORM, 2),
    ROW(REM_ROUND, UNIFORM, 2),
    ROW(MIN, UNIFORM, 2),
    ROW(MAX, UNIFORM, 2),
    ROW(SELECT, SELECT, 3),
    ROW(AND, UNIFORM, 2),
    ROW(OR, UNIFORM, 2),
    ROW(XOR, UNIFORM, 2),
    ROW(NOT, UNIFORM, 1),
    ROW(SHIFT_LEFT, SHIFT, 2),
    ROW(SHIFT_RIGHT, SHIFT, 2),
    ROW(ROTATE_LEFT, SHIFT, 2),
    ROW(ROTATE_RIGHT, SHIFT, 2),
    ROW(BSWAP, BYTES, 1),
    ROW(LT, COMPARISON, 2),
    ROW(LE, COMPARISON, 2),
    ROW(GT, COMPARISON, 2),
    ROW(GE, COMPARISON, 2),
    ROW(EQ, COMPARISON, 2),
    ROW(NE, COMPARISON, 2),
    ROW(POINTER_PLUS, ADDRESS, 2),
    ROW(OBJECT_PLUS, ADDRESS, 2),
    ROW(POINTER_DIFF, DISTANCE, 2),
    ROW(POPCOUNT, BIT_COUNT, 1),
    ROW(PARITY, BIT_COUNT, 1),
    ROW(FFS, BIT_COUNT, 1),
    ROW(CLZ, BIT_COUNT, 1),
    ROW(CTZ, BIT_COUNT, 1),
    ROW(CLRSB, BIT_COUNT, 1),
    ROW(TOUPPER, LIBRARY, 1),
    ROW(TOLOWER, LIBRARY, 1),
    ROW(ADD_OVERFLOWS, OVERFLOW_FLAG, 2),
    ROW(SUB_OVERFLOWS, OVERFLOW_FLAG, 2),
    ROW(MUL_OVERFLOWS, OVERFLOW_FLAG, 2),
};

void big_from_number(mpz_t big, number n)
{
    uint64_t words[] = {(uint64_t)n.low, (uint64_t)(n.low >> 64), (uint32_t)n.high};
    mpz_import(big, 3, -1, sizeof *words, 0, 0, words);
    if (n.high < 0) {
        /* Reads the 160 bits as two's complement. */
        mpz_cdiv_r_2exp(big, big, 160);
    }
}

/* Reduces the value into the type. Returns whether it was there already. */
static bool wrap(mpz_t value, int_type type)
{
    mpz_t reduced;
    mpz_init(reduced);
    if (type.is_signed && mpz_tstbit(value, type.bits - 1U))
        mpz_cdiv_r_2exp(reduced, value, type.bits);
    else
        mpz_fdiv_r_2exp(reduced, value, type.bits);
    bool unchanged = !mpz_cmp(reduced, value);
    mpz_swap(value, reduced);
    mpz_clear(reduced);
    return unchanged;
}

static number number_from_big(const mpz_t big)
{
    uint64_t words[2] = {0, 0};
    mpz_export(words, NULL, -1, sizeof *words, 0, 0, big);
    u128 magnitude = (u128)words[1] << 64 | words[0];
    return mpz_sgn(big) < 0 ? (number){-magnitude, -1} : (number){magnitude, 0};
}

static void divide(op_code code, mpz_t r, const mpz_t a, const mpz_t b)
{
    if (code == OP_DIV_FLOOR || code == OP_REM_FLOOR) {
        mpz_fdiv_q(r, a, b);
    } else if (code == OP_DIV_CEIL || code == OP_REM_CEIL) {
        mpz_cdiv_q(r, a, b);
    } else if (code == OP_DIV_ROUND || code == OP_REM_ROUND) {
        /* Counts halves, then rounds an odd count away from zero. */
        mpz_mul_2exp(r, a, 1);
        mpz_tdiv_q(r, r, b);
        (mpz_sgn(r) < 0 ? mpz_fdiv_q_2exp : mpz_cdiv_q_2exp)(r, r, 1);
    } else {
        mpz_tdiv_q(r, a, b);
    }
}

static definedness move_bits(operation op, mpz_t r, const mpz_t a, const mpz_t b)
{
    unsigned bits = op.type.bits;
    if (mpz_sgn(b) < 0 || mpz_cmp_ui(b, bits) >= 0)
        return INVALID_OPERAND;
    unsigned count = (unsigned)mpz_get_ui(b);
    if (op.code == OP_SHIFT_LEFT)
        mpz_mul_2exp(r, a, count);
    else if (op.code == OP_SHIFT_RIGHT)
        mpz_fdiv_q_2exp(r, a, count);
    else
        for (unsigned bit = 0; bit < bits; bit++)
            if (mpz_tstbit(a, bit))
                mpz_setbit(r, op.code == OP_BSWAP         ? bits - 8 - bit / 8 * 8 + bit % 8
                              : op.code == OP_ROTATE_LEFT ? (bit + count) % bits
                                                          : (bit + bits - count) % bits);
    return DEFINED;
}

static definedness count_bits(operation op, mpz_t r, const mpz_t a)
{
    unsigned bits = op.subject.bits, ones = 0, trailing = 0, leading = 0;
    int skipped = op.code == OP_CLRSB && mpz_tstbit(a, bits - 1);
    for (unsigned bit = 0; bit < bits; bit++)
        ones += (unsigned)mpz_tstbit(a, bit);
    while (trailing < bits && !mpz_tstbit(a, trailing))
        trailing++;
    while (leading < bits && mpz_tstbit(a, bits - 1 - leading) == skipped)
        leading++;
    mpz_set_ui(r, op.code == OP_POPCOUNT ? ones
                  : op.code == OP_PARITY ? ones % 2
                  : op.code == OP_FFS    ? (ones ? trailing + 1 : 0)
                  : op.code == OP_CTZ    ? trailing
                  : op.code == OP_CLZ    ? leading
                                         : leading - 1);
    return (op.code == OP_CLZ || op.code == OP_CTZ) && !ones && !op.wraps ? INVALID_OPERAND : DEFINED;
}

static bool compare(op_code code, int sign)
{
    return code == OP_LT   ? sign < 0
           : code == OP_LE ? sign <= 0
           : code == OP_GT ? sign > 0
           : code == OP_GE ? sign >= 0
           : code == OP_EQ ? sign == 0
                           : sign != 0;
}

static definedness exact_result(operation op, mpz_t r, const mpz_t a, const mpz_t b, const mpz_t c)
{
    switch (op.code) {
    case OP_CONVERT:
    case OP_EXPECT:
        mpz_set(r, a);
        return DEFINED;
    case OP_ADD:
    case OP_POINTER_PLUS:
    case OP_ADD_OVERFLOWS:
        mpz_add(r, a, b);
        return DEFINED;
    case OP_OBJECT_PLUS:
        mpz_add(r, a, b);
        return mpz_sgn(a) && !mpz_sgn(r) && !op.wraps ? UNDEFINED : DEFINED;
    case OP_SUB:
    case OP_POINTER_DIFF:
    case OP_SUB_OVERFLOWS:
        mpz_sub(r, a, b);
        return DEFINED;
    case OP_MUL:
    case OP_WIDEN_MUL:
    case OP_MUL_OVERFLOWS:
        mpz_mul(r, a, b);
        return DEFINED;
    case OP_NEGATE:
        mpz_neg(r, a);
        return DEFINED;
    case OP_ABS:
        mpz_abs(r, a);
        return DEFINED;
    case OP_DIV:
    case OP_DIV_FLOOR:
    case OP_DIV_CEIL:
    case OP_DIV_ROUND:
    case OP_DIV_EXACT:
        if (!mpz_sgn(b))
            return INVALID_OPERAND;
        divide(op.code, r, a, b);
        return op.code == OP_DIV_EXACT && !mpz_divisible_p(a, b) ? UNDEFINED : DEFINED;
    case OP_REM:
    case OP_REM_FLOOR:
    case OP_REM_CEIL:
    case OP_REM_ROUND:
        if (!mpz_sgn(b))
            return INVALID_OPERAND;
        divide(op.code, r, a, b);
        mpz_mul(r, r, b);
        mpz_sub(r, a, r);
        return DEFINED;
    case OP_MIN:
    case OP_MAX:
        mpz_set(r, (mpz_cmp(a, b) < 0) == (op.code == OP_MIN) ? a : b);
        return DEFINED;
    case OP_SELECT:
        mpz_set(r, mpz_sgn(a) ? b : c);
        return DEFINED;
    case OP_AND:
        mpz_and(r, a, b);
        return DEFINED;
    case OP_OR:
        mpz_ior(r, a, b);
        return DEFINED;
    case OP_XOR:
        mpz_xor(r, a, b);
        return DEFINED;
    case OP_NOT:
        mpz_com(r, a);
        return DEFINED;
    case OP_SHIFT_LEFT:
    case OP_SHIFT_RIGHT:
    case OP_ROTATE_LEFT:
    case OP_ROTATE_RIGHT:
    case OP_BSWAP:
        return move_bits(op, r, a, b);
    case OP_LT:
    case OP_LE:
    case OP_GT:
    case OP_GE:
    case OP_EQ:
    case OP_NE:
        mpz_set_ui(r, compare(op.code, mpz_cmp(a, b)));
        return DEFINED;
    case OP_POPCOUNT:
    case OP_PARITY:
    case OP_FFS:
    case OP_CLZ:
    case OP_CTZ:
    case OP_CLRSB:
        return count_bits(op, r, a);
    default:
        return UNDEFINED;
    }
}

static bool is_modular(op_code code)
{
    op_shape shape = reference_table[code].shape;
    return code == OP_CONVERT || code == OP_EXPECT || code == OP_NOT || shape == SHAPE_SHIFT ||
           shape == SHAPE_BYTES || shape == SHAPE_COMPARISON || shape == SHAPE_OVERFLOW_FLAG;
}

void reference_evaluate(operation op, outcome *o)
{
    mpz_t x[MAX_OPERANDS], r;
    mpz_inits(r, x[0], x[1], x[2], NULL);
    for (unsigned i = 0; i < reference_table[op.code].arity; i++)
        big_from_number(x[i], o->operand[i]);
    o->status = exact_result(op, r, x[0], x[1], x[2]);
    if (reference_table[op.code].shape == SHAPE_OVERFLOW_FLAG)
        mpz_set_ui(r, !wrap(r, op.subject));
    o->fits = wrap(r, op.type);
    if (o->status == DEFINED && !o->fits && !op.wraps && !is_modular(op.code))
        o->status = UNDEFINED;
    o->result = number_from_big(r);
    mpz_clears(r, x[0], x[1], x[2], NULL);
}
