/* Reads memory operands and initialisers. */
#include "gcc/floats.h"
#include "gcc/unit.h"

namespace
{

/* How many copies of an aggregate in an initialiser are spelled out. */
const uint64_t MAX_COPIES = 1 << 18;

bool add_index(ir_place *out, const ir_index &index)
{
    if (!index.step || index.step >> MAX_OBJECT_LOG || out->index_count == MAX_INDEXES)
        return false;
    out->index[out->index_count++] = index;
    return true;
}

uint64_t declared_count(tree element)
{
    uint64_t step = bits_in(TYPE_SIZE(TREE_TYPE(element)));
    return step ? bits_in(TYPE_SIZE(TREE_TYPE(TREE_OPERAND(element, 0)))) / step : 0;
}

/* GCC makes array accesses out of addresses, and until the main stage out of nothing else. Its front ends do
   so too, for a constant offset from a row; that offset then lies outside the row unless the row exists. */
bool is_as_written(tree part)
{
    for (; handled_component_p(part); part = TREE_OPERAND(part, 0)) {
        tree index = TREE_CODE(part) == ARRAY_REF ? TREE_OPERAND(part, 1) : NULL_TREE;
        if (TREE_CODE(TREE_TYPE(TREE_OPERAND(part, 0))) == UNION_TYPE ||
            (index && TREE_CODE(array_ref_low_bound(part)) != INTEGER_CST) ||
            (index && TREE_CODE(index) == INTEGER_CST &&
             !wi::ltu_p(wi::to_widest(index) - wi::to_widest(array_ref_low_bound(part)),
                        declared_count(part))))
            return false;
    }
    return VAR_P(part) && lookup_attribute(NEVER_ADDRESSED, DECL_ATTRIBUTES(part)) &&
           !(cfun->curr_properties & PAST_MAIN_STAGE) && !ir_survives_bad_access();
}

bool add_element(ir_place *out, tree element, bool is_written)
{
    tree index = TREE_OPERAND(element, 1), low = array_ref_low_bound(element);
    uint64_t step = bits_in(TYPE_SIZE(TREE_TYPE(element))), count = declared_count(element);
    if (!step || !tree_fits_shwi_p(low) || TREE_OPERAND(element, 3))
        return false;
    if (TREE_CODE(index) == INTEGER_CST) {
        out->offset +=
            i128(wi::sext(wi::to_offset(index) - wi::to_offset(low), POINTER_SIZE).to_shwi()) * step;
        return true;
    }
    /* An array of one element, or one that ends the variable's type, may stand for all that follows. */
    bool is_bounded = is_written && count > 1 && !compat::array_is_flexible(element);
    return add_index(out, {ours(index), tree_to_shwi(low), step, count, is_bounded, false});
}

bool add_component(ir_place *out, tree part, bool is_written)
{
    if (TREE_CODE(part) == ARRAY_REF)
        return add_element(out, part, is_written);
    if (TREE_CODE(part) != COMPONENT_REF || TREE_OPERAND(part, 2) ||
        !tree_fits_uhwi_p(DECL_FIELD_OFFSET(TREE_OPERAND(part, 1))))
        return false;
    out->offset += int_bit_position(TREE_OPERAND(part, 1));
    return true;
}

bool is_static(tree object)
{
    return TREE_CODE(object) == STRING_CST || TREE_CODE(object) == CONST_DECL ||
           (VAR_P(object) && is_global_var(object));
}

/* GCC trusts the initialiser of a constant that another shared object can replace, and of a variable that is
   read through a constant alias; rvrp does not. */
bool is_constant(tree object)
{
    varpool_node *variable = VAR_P(object) ? varpool_node::get(object) : nullptr;
    if (variable && variable->alias && !TREE_READONLY(variable->ultimate_alias_target()->decl))
        return false;
    return (!TREE_PUBLIC(object) || DECL_COMDAT(object) || !flag_semantic_interposition ||
            targetm.binds_local_p(object)) &&
           ctor_for_folding(object) != error_mark_node;
}

struct initial_reader {
    void read(tree value, uint64_t offset, uint64_t bits, uint64_t count, uint64_t copies) const;
    void read_list(tree list, uint64_t offset, uint64_t bits, uint64_t copies) const;

    ir_piece_visitor *visit;
    void *context;
};

void initial_reader::read_list(tree list, uint64_t offset, uint64_t bits, uint64_t copies) const
{
    tree type = TREE_TYPE(list), index, value;
    bool is_array = TREE_CODE(type) == ARRAY_TYPE;
    tree low = is_array && TYPE_DOMAIN(type) ? TYPE_MIN_VALUE(TYPE_DOMAIN(type)) : size_zero_node;
    uint64_t step = is_array ? bits_in(TYPE_SIZE(TREE_TYPE(type))) : 0, next = 0;
    unsigned i;
    FOR_EACH_CONSTRUCTOR_ELT (CONSTRUCTOR_ELTS(list), i, index, value) {
        if (is_array) {
            bool is_span = index && TREE_CODE(index) == RANGE_EXPR;
            tree first = is_span ? TREE_OPERAND(index, 0) : index;
            uint64_t count =
                is_span ? TREE_INT_CST_LOW(TREE_OPERAND(index, 1)) - TREE_INT_CST_LOW(first) + 1 : 1;
            next = first ? TREE_INT_CST_LOW(first) - TREE_INT_CST_LOW(low) : next;
            read(value, offset + next * step, step, count, copies);
            next += count;
        } else if (index && TREE_CODE(index) == FIELD_DECL) {
            tree size = DECL_SIZE(index) ? DECL_SIZE(index) : TYPE_SIZE(TREE_TYPE(value));
            read(value, offset + int_bit_position(index), size ? bits_in(size) : bits, 1, copies);
        } else {
            return read(error_mark_node, offset, bits, 1, copies);
        }
    }
}

void initial_reader::read(tree value, uint64_t offset, uint64_t bits, uint64_t count, uint64_t copies) const
{
    if (!value || (count > 1 && initializer_zerop(value)))
        return;
    ir_piece piece = {offset, count, bits, IR_PIECE_UNKNOWN, {0}};
    bool relies_on_overflow;
    tree type = TREE_TYPE(value);
    STRIP_NOPS(value);
    if (TREE_CODE(value) == CONSTRUCTOR && AGGREGATE_TYPE_P(TREE_TYPE(value)) &&
        !TYPE_REVERSE_STORAGE_ORDER(TREE_TYPE(value)) && count <= MAX_COPIES / copies) {
        for (uint64_t i = 0; i < count; i++)
            read_list(value, offset + i * bits, bits, copies * count);
        return;
    }
    if (TREE_CODE(value) == STRING_CST && count == 1) {
        piece = {offset,
                 MIN(uint64_t(TREE_STRING_LENGTH(value)), bits / BYTE_BITS),
                 BYTE_BITS,
                 IR_PIECE_BYTES,
                 {0}};
        piece.as.bytes = TREE_STRING_POINTER(value);
    } else if (TREE_CODE(value) == INTEGER_CST && (bits <= 64 || tree_fits_shwi_p(value))) {
        piece.kind = IR_PIECE_NUMBER;
        piece.as.number = wi::to_widest(value).elt(0);
    } else if (TREE_CODE(value) == REAL_CST && is_float(type) &&
               TYPE_MODE(type) == TYPE_MODE(TREE_TYPE(value)) && bits == TYPE_PRECISION(type)) {
        piece.kind = IR_PIECE_NUMBER;
        piece.as.number = int64_t(float_bits_in(value));
    } else if (TREE_CODE(value) == ADDR_EXPR && bits == POINTER_SIZE &&
               tree_single_nonzero_warnv_p(value, &relies_on_overflow)) {
        piece.kind = IR_PIECE_NONNULL;
    }
    visit(context, &piece);
}

bool takes_address(const ipa_ref *reference)
{
    gimple *user = reference->stmt;
    bool only_fills = user && gimple_call_builtin_p(user, BUILT_IN_MEMSET) && !gimple_call_lhs(user);
    return reference->use != IPA_REF_LOAD && reference->use != IPA_REF_STORE && !only_fills;
}

} // namespace

void mark_never_addressed(void *, void *)
{
    varpool_node *variable;
    FOR_EACH_DEFINED_VARIABLE (variable) {
        tree decl = variable->decl;
        bool is_addressed = in_lto_p || (flag_generate_lto && TREE_PUBLIC(decl));
        ipa_ref *reference;
        for (unsigned i = 0; !is_addressed && variable->iterate_referring(i, reference); i++)
            is_addressed = takes_address(reference);
        if (!is_addressed && AGGREGATE_TYPE_P(TREE_TYPE(decl)))
            DECL_ATTRIBUTES(decl) =
                tree_cons(get_identifier(NEVER_ADDRESSED), NULL_TREE, DECL_ATTRIBUTES(decl));
    }
}

ir_reference ir_loaded(ir_stmt load)
{
    return as_reference(gimple_assign_rhs1(theirs(load)));
}

ir_reference ir_addressed(ir_value pointer)
{
    tree value = theirs(pointer);
    if (TREE_CODE(value) == SSA_NAME && gimple_assign_single_p(SSA_NAME_DEF_STMT(value)))
        value = gimple_assign_rhs1(SSA_NAME_DEF_STMT(value));
    return TREE_CODE(value) == ADDR_EXPR ? as_reference(TREE_OPERAND(value, 0)) : nullptr;
}

bool ir_place_of(ir_reference reference, ir_place *out)
{
    tree part = theirs(reference), base = part;
    while (handled_component_p(base))
        base = TREE_OPERAND(base, 0);
    /* GCC's ivopts takes any address in a sum for its base, also one that the rest of the sum cancels. */
    if (TREE_CODE(base) == TARGET_MEM_REF)
        return false;
    base = get_base_address(base);
    bool is_indirect = base && TREE_CODE(base) == MEM_REF;
    if (!base || !(is_indirect || is_static(base)) || reverse_storage_order_for_component_p(part))
        return false;
    /* Most pointers are parameters or come from memory, and lead nowhere. */
    if (is_indirect &&
        (TREE_CODE(TREE_OPERAND(base, 0)) != SSA_NAME || SSA_NAME_IS_DEFAULT_DEF(TREE_OPERAND(base, 0)) ||
         gimple_vuse(SSA_NAME_DEF_STMT(TREE_OPERAND(base, 0)))))
        return false;
    out->offset = 0;
    out->index_count = 0;
    out->bits = bits_in(TREE_CODE(part) == COMPONENT_REF ? DECL_SIZE(TREE_OPERAND(part, 1))
                                                         : TYPE_SIZE(TREE_TYPE(part)));
    for (bool is_written = !is_indirect && is_as_written(part); handled_component_p(part);
         part = TREE_OPERAND(part, 0))
        if (!add_component(out, part, is_written))
            return false;
    if (TREE_CODE(part) == MEM_REF) {
        if (TREE_CODE(TREE_OPERAND(part, 1)) != INTEGER_CST)
            return false;
        out->offset += i128(wi::to_wide(TREE_OPERAND(part, 1)).to_shwi()) * BYTE_BITS;
        part = TREE_OPERAND(part, 0);
    }
    out->offset = ir_wrapped_offset(out->offset);
    out->base =
        ours(TREE_CODE(part) == ADDR_EXPR && DECL_P(TREE_OPERAND(part, 0)) ? TREE_OPERAND(part, 0) : part);
    return true;
}

bool ir_object_of(ir_value symbol, ir_object *out)
{
    tree object = theirs(symbol);
    if (!is_static(object))
        return false;
    if (TREE_CODE(object) == STRING_CST) {
        uint64_t bits = bits_in(TYPE_SIZE(TREE_TYPE(object)));
        *out = {0, bits, true, TREE_STRING_POINTER(object),
                MIN(size_t(TREE_STRING_LENGTH(object)), size_t(bits / BYTE_BITS))};
        return out->byte_count;
    }
    uint64_t bits = bits_in(VAR_P(object) ? DECL_SIZE(object) : TYPE_SIZE(TREE_TYPE(object)));
    *out = {id_of(object), bits, is_constant(object), nullptr, 0};
    return true;
}

void ir_visit_initial(ir_value symbol, ir_piece_visitor *visit, void *context)
{
    tree initial = theirs(symbol);
    ir_object object = {};
    ir_object_of(symbol, &object);
    if (object.id)
        initial =
            object.is_constant ? ctor_for_folding(initial) : varpool_node::get(initial)->get_constructor();
    initial_reader{visit, context}.read(initial, 0, object.bits, 1, 1);
}

unsigned ir_pointer_bits(void)
{
    return POINTER_SIZE;
}

bool ir_is_big_endian(void)
{
    return BYTES_BIG_ENDIAN;
}

bool ir_survives_bad_access(void)
{
    for (unsigned kind : {SANITIZE_BOUNDS, SANITIZE_OBJECT_SIZE})
        if (flag_sanitize & kind && sanitizer_recovers(kind))
            return true;
    return flag_sanitize & (SANITIZE_ADDRESS | SANITIZE_HWADDRESS);
}
