/* Reads addresses and writes, and asks GCC's alias oracle. */
#include "gcc/restrict.h"
#include "gcc/unit.h"

#include "alias.h"
#include "varasm.h"

extern "C" {
#include "host/aliasing.h"
}

struct ir_probe_handle {
    ao_ref read;
    bool is_restricted; /* see is_sole_access_path */
};

namespace
{

/* How many definitions an address is followed through. Past that, the name reached is taken as it is. */
const unsigned ADDRESS_DEPTH = 5;

/* A larger offset or step, in bytes, makes an address unreadable. */
const unsigned OFFSET_LOG = 40;

/* An address in the making. Bytes wrap as the target's do once they are cut to its width. */
struct address_sum {
    bool add_term(tree name, uint64_t scale);
    bool add_integer(tree value, uint64_t scale, unsigned depth);
    bool add_definition(tree name, uint64_t scale, unsigned depth);
    bool add_pointer(tree pointer, unsigned depth);
    bool add_reference(tree reference, unsigned depth, HOST_WIDE_INT *size);
    bool finish(HOST_WIDE_INT size, ir_site *out) const;

    tree base, index[SITE_INDEXES];
    uint64_t step[SITE_INDEXES], bytes;
    HOST_WIDE_INT bits;
};

bool is_plain_name(tree value)
{
    return is_tracked_name(value) && !SSA_NAME_OCCURS_IN_ABNORMAL_PHI(value);
}

bool has_address_width(tree value)
{
    return TYPE_PRECISION(TREE_TYPE(value)) == TYPE_PRECISION(sizetype);
}

gassign *computation_of(tree name)
{
    gassign *assign = dyn_cast<gassign *>(SSA_NAME_DEF_STMT(name));
    return assign && !gimple_vuse(assign) ? assign : nullptr;
}

bool address_sum::add_term(tree name, uint64_t scale)
{
    if (!is_plain_name(name) || TYPE_PRECISION(TREE_TYPE(name)) > TYPE_PRECISION(sizetype))
        return false;
    for (unsigned i = 0; i < SITE_INDEXES; i++)
        if (!index[i] || index[i] == name) {
            index[i] = name;
            step[i] += scale;
            return true;
        }
    return false;
}

bool address_sum::add_definition(tree name, uint64_t scale, unsigned depth)
{
    gassign *assign = depth && has_address_width(name) ? computation_of(name) : nullptr;
    if (!assign)
        return false;
    tree first = gimple_assign_rhs1(assign), second = gimple_assign_rhs2(assign);
    tree_code code = gimple_assign_rhs_code(assign);
    if (CONVERT_EXPR_CODE_P(code))
        return add_integer(first, scale, depth - 1);
    if ((code != PLUS_EXPR && code != MULT_EXPR) || TREE_CODE(second) != INTEGER_CST)
        return false;
    bytes += code == PLUS_EXPR ? scale * TREE_INT_CST_LOW(second) : 0;
    return add_integer(first, code == PLUS_EXPR ? scale : scale * TREE_INT_CST_LOW(second), depth - 1);
}

/* Only arithmetic that is as wide as an address wraps like one, so a narrower name is a term. */
bool address_sum::add_integer(tree value, uint64_t scale, unsigned depth)
{
    if (!INTEGRAL_TYPE_P(TREE_TYPE(value)))
        return false;
    if (TREE_CODE(value) == SSA_NAME) {
        address_sum before = *this;
        return add_definition(value, scale, depth) || (*this = before).add_term(value, scale);
    }
    if (!has_address_width(value))
        return false;
    switch (TREE_CODE(value)) {
    case INTEGER_CST:
        bytes += scale * TREE_INT_CST_LOW(value);
        return true;
    CASE_CONVERT:
        return add_integer(TREE_OPERAND(value, 0), scale, depth);
    case PLUS_EXPR:
        return add_integer(TREE_OPERAND(value, 0), scale, depth) &&
               add_integer(TREE_OPERAND(value, 1), scale, depth);
    case MULT_EXPR:
        return TREE_CODE(TREE_OPERAND(value, 1)) == INTEGER_CST &&
               add_integer(TREE_OPERAND(value, 0), scale * TREE_INT_CST_LOW(TREE_OPERAND(value, 1)), depth);
    default:
        return false;
    }
}

bool address_sum::add_pointer(tree pointer, unsigned depth)
{
    HOST_WIDE_INT size;
    if (!POINTER_TYPE_P(TREE_TYPE(pointer)) || !has_address_width(pointer) ||
        !ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(TREE_TYPE(TREE_TYPE(pointer)))))
        return false;
    if (TREE_CODE(pointer) == ADDR_EXPR)
        return add_reference(TREE_OPERAND(pointer, 0), depth, &size);
    if (!is_plain_name(pointer))
        return false;
    if (gassign *assign = depth ? computation_of(pointer) : nullptr) {
        address_sum before = *this;
        tree_code code = gimple_assign_rhs_code(assign);
        if ((code == POINTER_PLUS_EXPR ? add_integer(gimple_assign_rhs2(assign), 1, depth - 1)
                                       : code == ADDR_EXPR || code == SSA_NAME) &&
            add_pointer(gimple_assign_rhs1(assign), depth - 1))
            return true;
        *this = before;
    }
    base = pointer;
    return true;
}

bool address_sum::add_reference(tree reference, unsigned depth, HOST_WIDE_INT *size)
{
    poly_int64 own_size, own_position;
    HOST_WIDE_INT position;
    tree offset;
    machine_mode mode;
    int is_unsigned, is_reversed = 0, is_volatile = 0;
    if (TREE_CODE(reference) == WITH_SIZE_EXPR)
        return false;
    tree object = get_inner_reference(reference, &own_size, &own_position, &offset, &mode, &is_unsigned,
                                      &is_reversed, &is_volatile);
    if (is_reversed || is_volatile || !own_position.is_constant(&position) || !own_size.is_constant(size) ||
        (offset && !add_integer(offset, 1, depth)))
        return false;
    bytes += uint64_t(position >> LOG2_BITS_PER_UNIT);
    bits += position & (BITS_PER_UNIT - 1);
    if (TREE_CODE(object) == MEM_REF) {
        bytes += TREE_INT_CST_LOW(TREE_OPERAND(object, 1));
        return add_pointer(TREE_OPERAND(object, 0), depth);
    }
    base = object;
    return (VAR_P(object) && !DECL_HARD_REGISTER(object)) || TREE_CODE(object) == PARM_DECL ||
           TREE_CODE(object) == RESULT_DECL || TREE_CODE(object) == STRING_CST;
}

bool to_bits(uint64_t bytes, int64_t *out)
{
    int64_t value = sext_hwi(HOST_WIDE_INT(bytes), TYPE_PRECISION(sizetype));
    *out = int64_t(uint64_t(value) * BITS_PER_UNIT);
    return !(absu_hwi(value) >> OFFSET_LOG);
}

bool address_sum::finish(HOST_WIDE_INT size, ir_site *out) const
{
    ir_site site = {ours(base)};
    bool fits = to_bits(bytes, &site.offset) && size >= 0 && !(size >> OFFSET_LOG);
    for (unsigned i = 0; i < SITE_INDEXES && index[i]; i++) {
        site.index[i] = ours(index[i]);
        fits &= to_bits(step[i], &site.step[i]) && site.step[i];
    }
    site.offset += bits;
    site.bits = size;
    *out = fits ? site : ir_site();
    return fits;
}

bool read_site(tree reference, ir_site *out)
{
    address_sum sum = {};
    HOST_WIDE_INT size;
    *out = ir_site();
    return sum.add_reference(reference, ADDRESS_DEPTH, &size) && size > 0 && sum.finish(size, out);
}

bool is_plain_access(gimple *stmt)
{
    return gimple_assign_single_p(stmt) && !gimple_has_volatile_ops(stmt);
}

void read_store(gassign *store, ir_write *out)
{
    tree from = gimple_assign_rhs1(store);
    if (!read_site(gimple_assign_lhs(store), &out->target))
        return;
    if ((out->value = scalar_or_null(from)))
        out->kind = IR_WRITE_VALUE;
    else if (TREE_CODE(from) == CONSTRUCTOR && !CONSTRUCTOR_NELTS(from))
        out->kind = IR_WRITE_FILL;
    else if (gimple_assign_load_p(store) && read_site(from, &out->source) &&
             out->source.bits == out->target.bits)
        out->kind = IR_WRITE_COPY;
}

/* The C library's own function, not one that the unit defines under its name. */
bool calls_library(gimple *stmt, built_in_function which)
{
    return gimple_call_builtin_p(stmt, which) &&
           is_library_name(DECL_ASSEMBLER_NAME(gimple_call_fndecl(stmt)));
}

bool read_block(tree pointer, tree size, tree count, ir_site *out)
{
    address_sum sum = {};
    uint64_t bytes = bits_in(size), times = bits_in(count);
    return pointer && bytes && times && !((bytes | times) >> OFFSET_LOG / 2) &&
           sum.add_pointer(pointer, ADDRESS_DEPTH) &&
           sum.finish(HOST_WIDE_INT(bytes * times * BITS_PER_UNIT), out);
}

void read_call(gcall *call, ir_write *out)
{
    tree result = gimple_call_lhs(call);
    if (result && TREE_CODE(result) != SSA_NAME)
        return;
    out->kind = IR_WRITE_CALL;
    if (calls_library(call, BUILT_IN_MEMSET) && TREE_CODE(gimple_call_arg(call, 1)) == INTEGER_CST &&
        read_block(gimple_call_arg(call, 0), gimple_call_arg(call, 2), size_one_node, &out->target)) {
        out->kind = IR_WRITE_FILL;
        out->fill = uint8_t(TREE_INT_CST_LOW(gimple_call_arg(call, 1)));
    }
}

/* Without strict aliasing an access has a set all the same, which GCC then does not go by. */
ir_alias_class class_of(tree access_or_type)
{
    return flag_strict_aliasing ? get_alias_set(access_or_type) : 0;
}

tree innermost(tree reference)
{
    while (handled_component_p(reference))
        reference = TREE_OPERAND(reference, 0);
    return reference;
}

ir_probe new_probe(tree reference, arena *memory)
{
    ir_probe probe = ARENA_NEW(memory, ir_probe_handle);
    ao_ref_init(&probe->read, reference);
    return probe;
}

void add_fields(tree record, int64_t offset, ir_field *fields, unsigned capacity, unsigned *count)
{
    if (TREE_CODE(record) != RECORD_TYPE || TYPE_REVERSE_STORAGE_ORDER(record))
        return;
    for (tree field = TYPE_FIELDS(record); field && *count < capacity; field = DECL_CHAIN(field)) {
        if (TREE_CODE(field) != FIELD_DECL || DECL_BIT_FIELD_TYPE(field) || !bits_in(DECL_SIZE(field)) ||
            !tree_fits_shwi_p(bit_position(field)))
            continue;
        tree type = TREE_TYPE(field);
        int64_t place = offset + int_bit_position(field);
        if (is_tracked(type))
            fields[(*count)++] = {place, int64_t(bits_in(DECL_SIZE(field))), int_type_of(type),
                                  POINTER_TYPE_P(type), class_of(type)};
        else
            add_fields(type, place, fields, capacity, count);
    }
}

} // namespace

bool ir_has_versions(ir_function *fn)
{
    return !fn->fun->calls_setjmp && !fn->fun->has_nonlocal_label && !flag_tm && !need_ssa_update_p(fn->fun);
}

ir_version ir_version_before(ir_stmt stmt)
{
    return reinterpret_cast<ir_version>(gimple_vuse(theirs(stmt)));
}

ir_version ir_version_after(ir_stmt stmt)
{
    return reinterpret_cast<ir_version>(gimple_vdef(theirs(stmt)));
}

ir_version ir_version_returned(ir_block block)
{
    gimple *last = gsi_stmt(gsi_last_nondebug_bb(theirs(block)));
    return last && gimple_code(last) == GIMPLE_RETURN ? ir_version_before(ours(last)) : nullptr;
}

void ir_write_of(ir_function *fn, ir_version version, ir_write *out)
{
    tree name = reinterpret_cast<tree>(version);
    gimple *stmt = SSA_NAME_DEF_STMT(name);
    *out = ir_write();
    if (SSA_NAME_IS_DEFAULT_DEF(name))
        return;
    out->block = ours(gimple_bb(stmt));
    out->stmt = ours(stmt);
    out->kind = gimple_code(stmt) == GIMPLE_PHI ? IR_WRITE_MERGE : IR_WRITE_OTHER;
    if (out->kind == IR_WRITE_MERGE)
        return;
    out->previous = ir_version_before(ours(stmt));
    /* Its version also goes down the edge that is taken if it does not finish. */
    if (stmt_ends_bb_p(stmt))
        return;
    if (gcall *call = dyn_cast<gcall *>(stmt))
        read_call(call, out);
    else if (is_plain_access(stmt))
        read_store(as_a<gassign *>(stmt), out);
}

ir_version ir_merged_version(ir_stmt merge, unsigned index)
{
    return reinterpret_cast<ir_version>(gimple_phi_arg_def(theirs(merge), index));
}

bool ir_load_site(ir_stmt handle, ir_site *out)
{
    gimple *stmt = theirs(handle);
    return gimple_vuse(stmt) && is_plain_access(stmt) && is_plain_name(gimple_assign_lhs(stmt)) &&
           read_site(gimple_assign_rhs1(stmt), out) &&
           TYPE_PRECISION(TREE_TYPE(gimple_assign_lhs(stmt))) <= out->bits;
}

bool ir_pointed_site(ir_value pointer, ir_site *out)
{
    address_sum sum = {};
    return sum.add_pointer(theirs(pointer), ADDRESS_DEPTH) && sum.finish(0, out);
}

ir_alias_class ir_access_class(ir_stmt handle)
{
    gimple *stmt = theirs(handle);
    return class_of(gimple_vdef(stmt) ? gimple_assign_lhs(stmt) : gimple_assign_rhs1(stmt));
}

ir_probe ir_probe_load(ir_function *fn, ir_stmt load, arena *memory)
{
    tree reference = gimple_assign_rhs1(theirs(load)), object = innermost(reference);
    bool is_indirect = TREE_CODE(object) == MEM_REF;
    /* The restrict of an inlined function holds for one call, and the write may belong to an earlier one. */
    if (is_indirect && MR_DEPENDENCE_CLIQUE(object) > 1) {
        object = innermost(reference = unshare_expr(reference));
        MR_DEPENDENCE_CLIQUE(object) = MR_DEPENDENCE_BASE(object) = 0;
    }
    ir_probe probe = new_probe(reference, memory);
    probe->is_restricted = is_indirect && is_sole_access_path(fn->fun, TREE_OPERAND(object, 0));
    return probe;
}

bool ir_loads_are_alike(ir_stmt a, ir_stmt b)
{
    tree first = gimple_assign_rhs1(theirs(a)), second = gimple_assign_rhs1(theirs(b));
    if (!operand_equal_p(first, second, 0) || get_alias_set(first) != get_alias_set(second))
        return false;
    first = innermost(first);
    second = innermost(second);
    return TREE_CODE(first) == TREE_CODE(second) && get_alias_set(first) == get_alias_set(second) &&
           (TREE_CODE(first) != MEM_REF || (MR_DEPENDENCE_CLIQUE(first) == MR_DEPENDENCE_CLIQUE(second) &&
                                            MR_DEPENDENCE_BASE(first) == MR_DEPENDENCE_BASE(second)));
}

ir_probe ir_probe_at(ir_value base, int64_t offset, int64_t bits, ir_alias_class known, arena *memory)
{
    tree object = base ? theirs(base) : create_tmp_var_raw(ptr_type_node);
    /* GCC takes only an int for errno. */
    if (!base || TREE_CODE(object) == SSA_NAME)
        object = build2(MEM_REF, bits && bits != INT_TYPE_SIZE ? char_type_node : integer_type_node, object,
                        null_pointer_node);
    ir_probe probe = new_probe(NULL_TREE, memory);
    probe->read.base = object;
    probe->read.offset = offset;
    probe->read.size = probe->read.max_size = bits ? bits : -1;
    probe->read.ref_alias_set = known;
    probe->read.base_alias_set = 0;
    return probe;
}

bool ir_is_call(ir_stmt stmt)
{
    return is_gimple_call(theirs(stmt));
}

bool ir_is_release(ir_stmt stmt)
{
    return calls_library(theirs(stmt), BUILT_IN_FREE) || calls_library(theirs(stmt), BUILT_IN_REALLOC);
}

bool ir_may_change(ir_function *fn, ir_stmt write, ir_probe probe)
{
    gimple *stmt = theirs(write);
    if (gcall *call = dyn_cast<gcall *>(stmt)) {
        tree result = gimple_call_lhs(call);
        bool is_ordinary = !gimple_call_internal_p(call) && !gimple_call_builtin_p(call, BUILT_IN_NORMAL);
        if (probe->is_restricted && is_ordinary && (!result || TREE_CODE(result) == SSA_NAME))
            return false;
        /* Beside errno, GCC has it write only the block that goes, which no valid read is in. */
        if (ir_is_release(write) && !(flag_sanitize & (SANITIZE_ADDRESS | SANITIZE_HWADDRESS)))
            return targetm.ref_may_alias_errno(&probe->read);
    } else if (!is_gimple_assign(stmt)) {
        return true;
    }
    return stmt_may_clobber_ref_p_1(stmt, &probe->read);
}

bool ir_gives_zeroed_block(ir_stmt stmt)
{
    return calls_library(theirs(stmt), BUILT_IN_CALLOC);
}

bool ir_is_static(ir_value symbol)
{
    return VAR_P(theirs(symbol)) && is_global_var(theirs(symbol));
}

unsigned ir_fields_behind(ir_value pointer, ir_field *fields, unsigned capacity)
{
    unsigned count = 0;
    tree object = theirs(pointer);
    add_fields(DECL_P(object) ? TREE_TYPE(object) : TREE_TYPE(TREE_TYPE(object)), 0, fields, capacity,
               &count);
    return count;
}

bool ir_has_later_callers(ir_function *fn)
{
    tree decl = fn->fun->decl;
    cgraph_node *own = cgraph_node::get(decl);
    return own && (own->callers || own->has_aliases_p()) && !(DECL_COMDAT(decl) && TREE_PUBLIC(decl)) &&
           !flag_live_patching && (own->has_aliases_p() || decl_binds_to_current_def_p(decl));
}

bool ir_call_is_regular(ir_stmt handle)
{
    gcall *call = as_a<gcall *>(theirs(handle));
    tree type = TREE_TYPE(cgraph_node::get(gimple_call_fndecl(call))->ultimate_alias_target()->decl);
    return !stmt_ends_bb_p(call) && prototype_p(type) && prototype_p(gimple_call_fntype(call)) &&
           types_compatible_p(type, gimple_call_fntype(call));
}
