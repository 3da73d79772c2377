#include "unit/shape.h"

static void read_shape(arena *memory, shape *s, unsigned depth, unsigned *fields);

static void read_children(arena *memory, shape *s, unsigned depth, unsigned *fields)
{
    ir_member members[MAX_FIELDS];
    if (s->type.kind == IR_TYPE_ARRAY) {
        members[0] = (ir_member){s->type.element, 0, ir_layout_info_of(s->type.element).bits};
        s->child_count = members[0].bits && s->member.bits;
    } else if (s->type.kind == IR_TYPE_RECORD && *fields < MAX_FIELDS) {
        s->child_count = ir_members_of(s->member.type, members, MAX_FIELDS - *fields);
    }
    s->child = ARENA_ARRAY(memory, shape, s->child_count);
    for (unsigned i = 0; i < s->child_count; i++) {
        s->child[i] = (shape){.member = members[i], .parent = s};
        read_shape(memory, &s->child[i], depth + 1, fields);
    }
}

static void read_shape(arena *memory, shape *s, unsigned depth, unsigned *fields)
{
    s->type = ir_layout_info_of(s->member.type);
    s->first_field = *fields;
    if (!shape_is_scalar(s) && depth < MAX_SHAPE_DEPTH)
        read_children(memory, s, depth, fields);
    if (!shape_is_scalar(s) && !s->child_count)
        s->type.kind = IR_TYPE_OTHER;
    *fields += !s->child_count;
    s->field_count = *fields - s->first_field;
}

shape *shape_of(arena *memory, ir_layout type)
{
    shape *root = ARENA_NEW(memory, shape);
    unsigned fields = 0;
    root->member = (ir_member){type, 0, ir_layout_info_of(type).bits};
    read_shape(memory, root, 0, &fields);
    return root;
}

const shape *shape_field(const shape *root, unsigned field)
{
    const shape *s = root;
    while (s->child_count)
        for (s = s->child; field >= s->first_field + s->field_count;)
            s++;
    return s;
}

selection shape_selection(const shape *field)
{
    selection all = {.bits = field->member.bits};
    for (const shape *s = field; s->parent; s = s->parent)
        all.count += s->parent->type.kind == IR_TYPE_ARRAY;
    unsigned next = all.count;
    for (const shape *s = field; s->parent; s = s->parent) {
        all.offset += s->member.offset;
        if (s->parent->type.kind == IR_TYPE_ARRAY)
            all.spread[--next] = (spread){
                range_between(type_of(64, true), number_of(0), number_of(shape_length(s->parent) - 1)),
                s->member.bits};
    }
    return all;
}

const char *shape_path_text(arena *memory, const shape *part)
{
    const char *text = "";
    for (const shape *s = part; s->parent; s = s->parent)
        if (s->parent->type.kind == IR_TYPE_ARRAY)
            text = arena_format(memory, "[]%s", text);
        else if (s->member.name)
            text = arena_format(memory, ".%s%s", s->member.name, text);
    return text;
}

/* An access on its way down a shape. */
typedef struct {
    ranger *r;
    const address *target;
    i128 offset;
    i128 grain[MAX_INDEXES]; /* zero once the term is accounted for */
    i128 residue[MAX_INDEXES];
    bool is_outermost; /* only sequences have been entered */
} descent;

/* How far from its offset the access reaches; negative if there is no telling. */
static i128 reach_of(const descent *d)
{
    i128 reach = d->target->bits;
    for (unsigned i = 0; i < d->target->term_count; i++) {
        uint64_t count = d->grain[i] ? address_count(d->r, d->target, i) : 0;
        if (d->grain[i] && !count)
            return -1;
        reach += d->grain[i] ? d->grain[i] * (count - 1) : 0;
    }
    return reach;
}

static bool lies_within(const descent *d, i128 start, uint64_t bits)
{
    i128 reach = reach_of(d);
    return reach >= 0 && start <= d->offset && d->offset + reach <= start + bits;
}

static void take_term(descent *d, unsigned which, const shape *array, path *out)
{
    const address_term *added = &d->target->term[which];
    const ir_index *index = &added->index;
    path_step *step = &out->step[out->depth];
    d->grain[which] = 0;
    if (!step->index && !step->position && index->count == shape_length(array) &&
        index->step == array->child->member.bits && index->low == array->type.low) {
        step->index = index->value;
        return;
    }
    path_shift shift = {index->value, out->depth, index->step,
                        (i128)index->low * index->step + d->residue[which], address_may_wrap(d->r, added)};
    out->shift[out->shift_count++] = shift;
    out->is_traceable &= d->is_outermost && added->value->kind != IR_OPAQUE && !added->repeats;
}

static const shape *enter_array(descent *d, const shape *array, path *out)
{
    const shape *element = array->child;
    i128 size = element->member.bits, position = floor_quotient(d->offset, size);
    out->step[out->depth] = (path_step){position, NULL};
    d->offset -= position * size;
    for (unsigned i = 0; i < d->target->term_count; i++)
        if (d->grain[i] && d->grain[i] % size == 0)
            take_term(d, i, array, out);
    /* Arrays of arrays repeat their fields with one period, wherever in them an access lies. */
    bool is_periodic = d->is_outermost && shape_is_sequence(element);
    return is_periodic || lies_within(d, 0, element->member.bits) ? element : NULL;
}

static const shape *enter_record(descent *d, const shape *record, path *out)
{
    if (d->is_outermost && shape_is_sequence(record)) {
        out->step[out->depth] = (path_step){0, NULL};
        return record->child;
    }
    d->is_outermost = false;
    for (unsigned i = 0; i < record->child_count; i++) {
        const shape *member = &record->child[i];
        if (d->offset < member->member.offset + member->member.bits) {
            if (!lies_within(d, member->member.offset, member->member.bits))
                break;
            out->step[out->depth] = (path_step){i, NULL};
            d->offset -= member->member.offset;
            return member;
        }
    }
    return NULL;
}

void shape_find(ranger *r, const shape *root, const address *target, bool is_scalar, path *out)
{
    descent d = {r, target, target->offset, .is_outermost = true};
    for (unsigned i = 0; i < target->term_count; i++) {
        d.grain[i] = address_grain(r, &target->term[i], &d.residue[i]);
        d.offset += d.residue[i];
    }
    out->part = root;
    out->is_exact = false;
    out->is_traceable = !target->is_chosen;
    out->depth = out->shift_count = 0;
    if (!target->bits || (root->type.kind == IR_TYPE_RECORD && !shape_is_sequence(root) &&
                          !lies_within(&d, 0, root->member.bits)))
        return;
    for (const shape *s = root; s; out->depth += s != NULL) {
        out->part = s;
        bool is_whole = !d.offset && target->bits == s->member.bits && reach_of(&d) == target->bits;
        if (!s->child_count || (is_whole && !is_scalar)) {
            out->is_exact = is_whole;
            return;
        }
        s = s->type.kind == IR_TYPE_ARRAY ? enter_array(&d, s, out) : enter_record(&d, s, out);
    }
}
