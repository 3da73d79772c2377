/* Replaces a static variable by one whose integers have the least types that hold their values. */
#include "explain/report.h"
#include "explain/verify.h"
#include "host/replace.h"
#include "unit/state.h"

#include <inttypes.h>

static uint64_t least_savings(const unit *u)
{
    const options *chosen = &u->session->options;
    return chosen->narrow == MODE_CONSERVATIVE && chosen->min_savings ? chosen->min_savings : 1;
}

static bool is_enabled(const unit *u)
{
    return u->session->options.narrow != MODE_OFF && unit_allows(u, RULE_NARROW_STORAGE);
}

bool storage_is_worth_a_look(const unit *u, const variable *v)
{
    return is_enabled(u) && v->object.bits / BYTE_BITS > least_savings(u);
}

static int_type least_type(const variable *v, const shape *field)
{
    return range_least_type(&v->field[field->first_field].values);
}

/* The part's own type if nothing in it shrinks. */
static ir_layout narrow_type(unit *u, const variable *v, const shape *part)
{
    if (part->type.kind == IR_TYPE_INTEGER && !part->member.is_bit_field &&
        least_type(v, part).bits < part->type.integer.bits)
        return edit_integer_type(least_type(v, part));
    ir_member *members = ARENA_ARRAY(&u->scratch, ir_member, part->child_count);
    bool shrinks = false;
    for (unsigned i = 0; i < part->child_count; i++) {
        const shape *child = &part->child[i];
        members[i] = child->member;
        members[i].type = narrow_type(u, v, child);
        shrinks |= members[i].type != child->member.type;
        if (child->member.is_bit_field)
            members[i].type = edit_integer_type(least_type(v, child));
    }
    if (!shrinks)
        return part->member.type;
    return part->type.kind == IR_TYPE_ARRAY ? edit_array_type(part->member.type, members[0].type)
                                            : edit_record_type(members, part->child_count);
}

/* Returns why the variable stays as it is, or null once it has a replacement. */
static const char *plan(unit *u, variable *v)
{
    if (v->info.exposure || v->obstacle)
        return v->info.exposure ? v->info.exposure : v->obstacle;
    if (!storage_is_worth_a_look(u, v))
        return "it is too small to be worth it";
    if (!v->is_read)
        return "nothing reads it";
    ir_layout type = narrow_type(u, v, v->shape);
    uint64_t bits = ir_layout_info_of(type).bits;
    if (bits >= v->object.bits)
        return "its values need the room";
    if ((v->object.bits - bits) / BYTE_BITS < least_savings(u))
        return arena_format(&u->scratch, "it would save %" PRIu64 " bytes, less than min-savings",
                            (v->object.bits - bits) / BYTE_BITS);
    ir_value replacement = edit_variable_like(v->symbol, type);
    if (!replacement)
        return "its initialiser cannot be converted";
    if (!session_permits(u->session, RULE_NARROW_STORAGE))
        return "the limit on changes is reached";
    v->replacement = replacement;
    v->narrow_shape = shape_of(&u->memory, type);
    return NULL;
}

static void announce(unit *u, const variable *v)
{
    session *s = u->session;
    uint64_t bits = v->narrow_shape->member.bits;
    const char *text = arena_format(&u->scratch, "%s: %s takes %" PRIu64 " bytes, not %" PRIu64,
                                    rule_table[RULE_NARROW_STORAGE].name, v->info.name, bits / BYTE_BITS,
                                    v->object.bits / BYTE_BITS);
    host_dump("%s %" PRIu64 ", line %u: %s\n", s->options.verify ? "verified change" : "change", s->changes,
              v->info.position.line, text);
    if (!s->options.verify)
        host_remark_on_variable(v->symbol, text);
    report_narrowing(s, NULL, v->info.position, RULE_NARROW_STORAGE, v->info.name, v->object.bits, bits);
}

static ir_value offset_constant(i128 value, bool is_signed)
{
    int_type type = type_of(ir_pointer_bits(), is_signed);
    return edit_constant(type, number_from_bits(type, (u128)value));
}

/* Arithmetic on offsets, which wraps as addresses do. */
static ir_value with_constant(edit_cursor *at, op_code code, ir_value value, i128 constant)
{
    if (constant == (code != OP_ADD))
        return value;
    int_type type = type_of(ir_pointer_bits(), code == OP_DIV_EXACT);
    ir_value operands[] = {edit_convert(at, value, type), offset_constant(constant, type.is_signed)};
    return edit_compute(at, (operation){.code = (uint8_t)code, .wraps = true, .type = type}, operands);
}

static ir_value sum_of(edit_cursor *at, ir_value total, ir_value added)
{
    operation add = {.code = OP_ADD, .wraps = true, .type = type_of(ir_pointer_bits(), false)};
    added = edit_convert(at, added, add.type);
    return total ? edit_compute(at, add, (ir_value[]){total, added}) : added;
}

/* The bytes that the shift moves by in the new array. */
static ir_value emit_shift(edit_cursor *at, const path_shift *shift, i128 old_bits, i128 new_bits)
{
    ir_value moved = edit_convert(at, shift->value, type_of(ir_pointer_bits(), false));
    i128 measure = shift->may_wrap || shift->step % old_bits || shift->bias % old_bits ? BYTE_BITS : old_bits;
    moved = with_constant(at, OP_MUL, moved, shift->step / measure);
    moved = with_constant(at, OP_ADD, moved, -shift->bias / measure);
    moved = with_constant(at, OP_DIV_EXACT, moved, old_bits / measure);
    return with_constant(at, OP_MUL, moved, new_bits / BYTE_BITS);
}

/* How many of the outermost arrays the access may move through other than by an index within their bounds. */
static unsigned displaced_arrays(const variable *v, const path *way)
{
    unsigned depth = 0;
    bool is_displaced = way->shift_count;
    for (const shape *s = v->shape; depth < way->depth && shape_is_sequence(s); s = s->child, depth++)
        is_displaced |= way->step[depth].position < 0 || way->step[depth].position >= shape_length(s);
    return is_displaced ? depth : 0;
}

static ir_value emit_displacement(edit_cursor *at, const variable *v, const path *way, unsigned arrays)
{
    const shape *old = v->shape, *narrow = v->narrow_shape;
    ir_value total = NULL;
    i128 constant = 0;
    for (unsigned depth = 0; depth < arrays; depth++, old = old->child, narrow = narrow->child) {
        i128 old_bits = old->child->member.bits, new_bits = narrow->child->member.bits;
        path_shift index = {way->step[depth].index, depth, old_bits, old->type.low * old_bits};
        if (index.value)
            total = sum_of(at, total, emit_shift(at, &index, old_bits, new_bits));
        for (unsigned i = 0; i < way->shift_count; i++)
            if (way->shift[i].depth == depth)
                total = sum_of(at, total, emit_shift(at, &way->shift[i], old_bits, new_bits));
        constant += way->step[depth].position * new_bits / BYTE_BITS;
    }
    return total ? with_constant(at, OP_ADD, total, constant) : offset_constant(constant, false);
}

static void reroute(ir_function *fn, const access *changed)
{
    const variable *v = changed->subject;
    const path *way = changed->way;
    edit_cursor at = {.fn = fn, .anchor = changed->mention.stmt};
    edit_step steps[MAX_SHAPE_DEPTH];
    for (unsigned i = 0; i < way->depth; i++)
        steps[i] = (edit_step){way->step[i].index, (uint64_t)way->step[i].position};
    edit_route route = {v->replacement, steps, way->depth, displaced_arrays(v, way),
                        .keeps_type = way->part->type.kind == IR_TYPE_OTHER};
    if (route.skipped)
        route.displacement = emit_displacement(&at, v, way, route.skipped);
    edit_reroute(&at, changed->mention.role == IR_WRITES, &route);
}

static void rewrite(const routine *f)
{
    for (unsigned i = 0; i < f->accesses.count; i++)
        if (f->accesses.item[i]->way)
            reroute(f->fn, f->accesses.item[i]);
    for (unsigned i = f->accesses.count; i--;)
        if (!f->accesses.item[i]->way)
            edit_discard(f->fn, f->accesses.item[i]->mention.stmt);
}

/* Makes the program test that each stored value fits the type that its field would have. */
static void verify_stores(unit *u, const routine *f)
{
    pass p = {.session = u->session, .fn = f->fn, .r = unit_ranger(u, f->fn)};
    p.pool = ranger_pool(p.r);
    p.memory = ranger_memory(p.r);
    for (unsigned i = 0; i < f->accesses.count; i++) {
        const access *store = f->accesses.item[i];
        const ir_mention *mention = &store->mention;
        if (mention->role != IR_WRITES || !mention->value || store->way->part->type.kind != IR_TYPE_INTEGER)
            continue;
        int_type narrow = least_type(store->subject, store->way->part), own = store->way->part->type.integer;
        point at = point_before(block_of(p.r, mention->block), mention->stmt);
        node *stored = node_converted(p.r, node_of(p.r, mention->value, at), own, at);
        const range *fitting = pool_between(p.pool, own, type_min(narrow), type_max(narrow));
        if (!range_is_full(fitting) &&
            (stored->kind != IR_CONSTANT || !range_is_subset(stored->recorded, fitting)))
            LIST_PUSH(
                p.memory, p.claims,
                ((change){
                    .stmt = mention->stmt, .verify = verify_before, .subject = stored, .holds = fitting}));
    }
    verify_all(&p);
    ranger_close(p.r);
}

static void change_function(unit *u, routine *f)
{
    unsigned kept = 0;
    for (unsigned i = 0; i < f->accesses.count; i++)
        if (f->accesses.item[i]->subject->replacement)
            f->accesses.item[kept++] = f->accesses.item[i];
    f->accesses.count = kept;
    if (!kept)
        return;
    ir_enter(f->fn);
    if (u->session->options.verify)
        verify_stores(u, f);
    else
        rewrite(f);
    ir_leave(f->fn);
}

/* The later stages know as much of the new variable as they would have of the old. */
static void hand_over(unit *u, const variable *old)
{
    edit_replace_variable(old->symbol, old->replacement);
    ir_object object;
    ir_object_of(old->replacement, &object);
    variable *v = map_add(&u->variables, &u->memory, map_key(object.id), NULL, sizeof *v);
    v->shape = old->narrow_shape;
    v->field = old->field;
    for (unsigned i = 0; i < v->shape->field_count; i++) {
        const shape *field = shape_field(v->shape, i);
        if (shape_is_scalar(field))
            v->field[i].values = range_convert(&v->field[i].values, field->type.integer);
    }
}

void narrow_storage(unit *u)
{
    if (!is_enabled(u))
        return;
    for (unsigned i = 0; i < u->variable_list.count; i++) {
        variable *v = u->variable_list.item[i];
        const char *refusal = v->info.name ? plan(u, v) : NULL;
        if (refusal)
            host_dump("%s keeps its layout: %s\n", v->info.name, refusal);
        else if (v->replacement)
            announce(u, v);
    }
    for (unsigned i = 0; i < u->routine_list.count; i++)
        change_function(u, u->routine_list.item[i]);
    for (unsigned i = 0; i < u->variable_list.count && !u->session->options.verify; i++)
        if (u->variable_list.item[i]->replacement)
            hand_over(u, u->variable_list.item[i]);
}
