/* Writes structured code over variables, and keeps the value that each has so as to place PHIs. */
#include "generator.h"

#include "accesses.h"

enum { MAX_PATHS = 8, MAX_NESTING = 3 };

/* An edge that has no destination yet. The slots after the variables hold values computed earlier. */
typedef struct {
    ir_block from;
    ir_edge *edge;
    ir_value slot[SLOTS];
} path;

typedef struct {
    unsigned count;
    path item[MAX_PATHS];
} paths;

typedef struct loop_scope {
    paths breaks, continues;
    struct loop_scope *outer;
} loop_scope;

static path leaving(const writer *w, ir_edge *edge)
{
    path p = {w->block, edge, {NULL}};
    for (unsigned i = 0; i < SLOTS; i++)
        p.slot[i] = w->slot[i];
    return p;
}

static path jumping(const writer *w)
{
    return leaving(w, &w->block->branch.if_false);
}

static ir_value new_phi(writer *w, ir_value like)
{
    ir_value phi = mock_phi(w->fn, w->block, type_of_value(like));
    phi->def.is_pointer = like->def.is_pointer;
    return phi;
}

/* Starts a block that the paths lead to. The variables in `carried` get a PHI even if the paths agree. */
static void merge(writer *w, const path *all, unsigned count, unsigned carried)
{
    w->block = mock_block(w->fn);
    for (unsigned n = 0; n < count; n++)
        *all[n].edge = mock_edge(w->fn, all[n].from, w->block);
    for (unsigned i = 0; i < SLOTS; i++) {
        bool differs = carried >> i & 1;
        for (unsigned n = 1; n < count; n++)
            differs |= all[n].slot[i] != all[0].slot[i];
        w->slot[i] = !differs ? all[0].slot[i] : i < VARIABLES ? new_phi(w, all[0].slot[i]) : NULL;
        for (unsigned n = 0; differs && i < VARIABLES && n < count; n++)
            mock_add_argument(w->fn, w->slot[i], all[n].slot[i]);
    }
}

/* Leads a path to a block that has been started already. */
static void go_back(writer *w, const path *p, const path *start, unsigned carried)
{
    *p->edge = mock_edge(w->fn, p->from, start->from);
    for (unsigned i = 0; i < VARIABLES; i++)
        if (carried >> i & 1)
            mock_add_argument(w->fn, start->slot[i], p->slot[i]);
}

/* Ends the block with the condition and goes on where it holds. Returns the other way. */
static path fork_on(writer *w, op_code code, ir_value first, ir_value second)
{
    bool is_inverted = chance(50);
    ir_branch *branch = &w->block->branch;
    mock_condition(w->fn, w->block, is_inverted ? op_comparison(op_ordering(code) ^ ORDER_ANY) : code, first,
                   second);
    path taken = leaving(w, is_inverted ? &branch->if_false : &branch->if_true);
    path other = leaving(w, is_inverted ? &branch->if_true : &branch->if_false);
    merge(w, &taken, 1, 0);
    return other;
}

static path fork_at_random(writer *w)
{
    ir_value operand[2];
    if (chance(w->slot[FLAG]->def.is_name ? 55 : 20)) {
        operand[0] = truth(w, 2);
        return fork_on(w, (op_code)ANY_OF(OP_NE, OP_EQ), operand[0],
                       mock_constant(w->fn, type_of(1, false), 0));
    }
    op_code code = comparands(w, 2, operand);
    return fork_on(w, code, operand[0], operand[1]);
}

static void step(writer *w, unsigned variable, op_code code)
{
    ir_value old = w->slot[variable];
    int_type type = type_of_value(old);
    ir_value by = chance(85) ? mock_constant(w->fn, type, ANY_OF(1, 1, 1, 1, 2, 3, -1)) : leaf(w, type);
    w->slot[variable] = code == OP_ADD || code == OP_SUB ? arithmetic(w, code, old, by)
                                                         : emit(w, plain(w, code, type), old, by, NULL);
}

static void write_assignment(writer *w)
{
    unsigned variable = sample_below(VARIABLES);
    while (!(w->assignable >> variable & 1))
        variable = sample_below(VARIABLES);
    int_type type = type_of_value(w->slot[variable]);
    if (variable == FLAG)
        w->slot[FLAG] = chance(70) ? constant(w, type) : truth(w, 1);
    else if (chance(w->loop ? 55 : 15))
        step(w, variable, (op_code)ANY_OF(OP_ADD, OP_ADD, OP_SUB));
    else
        w->slot[variable] = expression(w, type, 2);
}

static void write_statements(writer *w, unsigned most);

static void write_arm(writer *w)
{
    if (w->assignable >> FLAG & 1 && chance(35))
        w->slot[FLAG] = constant(w, type_of(1, false));
    write_statements(w, 2);
}

static void write_if(writer *w)
{
    path ways[3];
    unsigned count = 0;
    ways[count++] = fork_at_random(w);
    if (chance(25))
        ways[count++] = fork_at_random(w);
    write_arm(w);
    ways[count++] = jumping(w);
    if (chance(50)) {
        merge(w, ways, count - 1, 0);
        write_arm(w);
        ways[0] = ways[count - 1];
        ways[1] = jumping(w);
        count = 2;
    }
    merge(w, ways, count, 0);
}

static void write_switch(writer *w)
{
    enum { CASES = 3 };
    ir_value index = expression(w, w->type, 2);
    mock_switch(w->fn, w->block, index);
    ir_stmt stmt = w->block->branch.stmt;
    path start = jumping(w), ends[CASES + 1] = {start};
    ir_edge edge = NULL;
    unsigned count = 1;
    i128 next = w->type.is_signed ? -2 : 0;
    for (unsigned i = 0; i < CASES; i++) {
        i128 low = next + sample_below(2), high = low + sample_below(2);
        if (!number_fits(number_of(high), w->type))
            break;
        if (!edge || chance(70)) {
            start.edge = &edge;
            merge(w, &start, 1, 0);
            write_arm(w);
            ends[count++] = jumping(w);
        }
        LIST_PUSH(&w->fn->memory, stmt->cases, ((ir_case){number_of(low), number_of(high), edge}));
        next = high + 1;
    }
    merge(w, ends, count, 0);
}

static void add_path(paths *all, path p)
{
    all->item[all->count++] = p;
}

static void set_result(writer *w)
{
    if (w->fn->id)
        w->block->returned = chance(60) ? mock_constant(w->fn, w->type, sample_below(2)) : leaf(w, w->type);
}

/* What is read goes into a variable that may be assigned, or else among the values computed earlier. */
static void write_memory_statement(writer *w)
{
    ir_value read = write_access(w);
    unsigned slot = sample_below(SLOTS);
    if (slot < VARIABLES &&
        !(w->assignable >> slot & 1 && read && type_equal(type_of_value(w->slot[slot]), w->type)))
        slot = VARIABLES;
    w->slot[slot] = read ? read : w->slot[slot];
}

/* A return, a break or a continue, under a condition. */
static void write_escape(writer *w)
{
    loop_scope *loop = w->loop && w->loop->outer && chance(20) ? w->loop->outer : w->loop;
    paths *target = !loop || chance(20) ? NULL : chance(50) ? &loop->breaks : &loop->continues;
    path away = fork_at_random(w);
    if (target && target->count < MAX_PATHS - 1) {
        add_path(target, away);
        return;
    }
    writer returning = *w;
    merge(&returning, &away, 1, 0);
    set_result(&returning);
}

static void write_check(writer *w)
{
    ir_check check = {IR_CHECK_BOUNDS, chance(85), true, {.type = type_of(1, false)}};
    check.test.code = (uint8_t)comparands(w, 2, check.operand);
    if (check.operand[0]->def.is_pointer && chance(50))
        mock_dereference(w->fn, w->block, check.operand[0]);
    else
        mock_make_check(w->fn, mock_statement(w->fn, w->block), check);
}

static void return_unless(writer *w, op_code code, ir_value first, ir_value second)
{
    path away = fork_on(w, code, first, second);
    writer returning = *w;
    merge(&returning, &away, 1, 0);
    set_result(&returning);
}

static void rejoin(writer *w, path other)
{
    merge(w, (path[]){other, jumping(w)}, 2, 0);
}

/* Conditions set or clear bits of a word. Then the word is tested, and one of the conditions again. */
static void write_flag_word(writer *w, unsigned variable)
{
    int_type type = type_of_value(w->slot[variable]);
    ir_value operand[2], again[2];
    op_code repeated = comparands(w, 1, again);
    w->slot[variable] = constant(w, type);
    for (unsigned n = 0, count = 1 + sample_below(3); n < count; n++) {
        op_code code = n ? comparands(w, 1, operand) : repeated;
        path other = fork_on(w, code, n ? operand[0] : again[0], n ? operand[1] : again[1]);
        operation change = plain(w, (op_code)ANY_OF(OP_OR, OP_OR, OP_OR, OP_AND, OP_XOR, OP_ADD), type);
        w->slot[variable] = emit(w, change, w->slot[variable],
                                 mock_constant(w->fn, type, ANY_OF(1 << n, 1 << n, 3, -2)), NULL);
        rejoin(w, other);
    }
    ir_value masked = emit(w, plain(w, OP_AND, type), w->slot[variable], constant(w, type), NULL);
    path other = fork_on(w, (op_code)ANY_OF(OP_EQ, OP_NE), masked, constant(w, type));
    rejoin(w, fork_on(w, chance(70) ? repeated : OP_LE, again[0], again[1]));
    rejoin(w, other);
}

/* x is tested against limit / y, or nearly so, unless y is zero. Then their product is tested. */
static void write_guarded_product(writer *w)
{
    int_type type = w->type, truth_type = type_of(1, false);
    ir_value x = leaf(w, type), y = leaf(w, type), zero = mock_constant(w->fn, type, 0);
    ir_value limit = chance(50) ? mock_constant(w->fn, type, (i128)type_max(type).low) : leaf(w, type);
    for (unsigned i = 0; type.is_signed && i < 3; i++)
        if (chance(85))
            return_unless(w, OP_GE, (ir_value[]){x, y, limit}[i], zero);
    bool is_flagged = w->assignable >> FLAG & 1 && chance(50);
    if (is_flagged)
        w->slot[FLAG] = mock_constant(w->fn, truth_type, 1);
    path skipped = fork_on(w, OP_GT, y, mock_constant(w->fn, type, 2 * chance(15)));
    ir_value quotient = emit(w, plain(w, OP_DIV, type), limit, y, NULL);
    op_code code = (op_code)ANY_OF(OP_LE, OP_LE, OP_LE, OP_LT, OP_GT, OP_GE);
    if (is_flagged)
        w->slot[FLAG] = emit(w, plain(w, code, truth_type), x, quotient, NULL);
    else
        return_unless(w, code, x, quotient);
    if (chance(30))
        rejoin(w, fork_on(w, OP_GT, arithmetic(w, OP_MUL, x, y), limit));
    rejoin(w, skipped);
    if (is_flagged)
        return_unless(w, chance(85) ? OP_NE : OP_EQ, w->slot[FLAG], mock_constant(w->fn, truth_type, 0));
    operation overflows = {
        .code = OP_MUL_OVERFLOWS, .type = truth_type, .subject = chance(85) ? type : other_type(w)};
    rejoin(w, fork_on(w, OP_NE, emit(w, overflows, x, y, NULL), mock_constant(w->fn, truth_type, 0)));
}

static path test_counter(writer *w, unsigned counter, unsigned limit, op_code direction)
{
    if (chance(10))
        return fork_at_random(w);
    int_type type = type_of_value(w->slot[counter]);
    ir_value bound = chance(15) || w->slot[limit] == w->slot[counter]
                         ? mock_constant(w->fn, type, direction == OP_ADD ? 3 + sample_below(5) : 0)
                         : converted(w, w->slot[limit], type);
    op_code code = (op_code)(direction == OP_ADD ? ANY_OF(OP_LT, OP_LT, OP_LT, OP_LE, OP_NE, OP_NE)
                                                 : ANY_OF(OP_GT, OP_GT, OP_GT, OP_GE, OP_NE, OP_NE));
    return fork_on(w, code, w->slot[counter], bound);
}

static void write_loop(writer *w, unsigned counter)
{
    unsigned outside = w->assignable, limit = (counter + 1 + sample_below(FLAG - 1)) % FLAG;
    unsigned carried =
        (outside & sample_below(1 << VARIABLES) & ~((unsigned)chance(70) << limit)) | 1 << counter;
    op_code direction = (op_code)ANY_OF(OP_ADD, OP_ADD, OP_ADD, OP_ADD, OP_SUB, OP_SUB, OP_SHIFT_RIGHT);
    bool tests_first = chance(60);
    loop_scope scope = {.outer = w->loop};
    paths entries = {0};
    for (unsigned i = 0; i < FLAG; i++)
        if (carried >> i & 1 && chance(35))
            w->slot[i] =
                chance(60) ? constant(w, type_of_value(w->slot[i])) : leaf(w, type_of_value(w->slot[i]));
    if (chance(tests_first ? 20 : 75))
        add_path(&scope.breaks, test_counter(w, counter, limit, direction));
    w->assignable = carried;
    if (chance(10)) {
        add_path(&entries, fork_at_random(w));
        write_assignment(w);
    }
    add_path(&entries, jumping(w));
    merge(w, entries.item, entries.count, carried);
    path header = jumping(w);
    w->loop = &scope;
    if (tests_first)
        add_path(&scope.breaks, test_counter(w, counter, limit, direction));
    write_statements(w, 3);
    if (scope.continues.count && chance(60)) {
        add_path(&scope.continues, jumping(w));
        merge(w, scope.continues.item, scope.continues.count, 0);
        scope.continues.count = 0;
    }
    step(w, counter, direction);
    if (!tests_first)
        add_path(&scope.breaks, test_counter(w, counter, limit, direction));
    add_path(&scope.continues, jumping(w));
    for (unsigned i = 0; i < scope.continues.count; i++)
        go_back(w, &scope.continues.item[i], &header, carried);
    w->loop = scope.outer;
    w->assignable = outside;
    merge(w, scope.breaks.item, scope.breaks.count, 0);
}

/* A cycle that can be entered at its start or in its middle. */
static void write_irreducible(writer *w)
{
    path middle[2] = {fork_at_random(w)}, entry = jumping(w);
    merge(w, &entry, 1, w->assignable);
    path start = jumping(w);
    write_statements(w, 2);
    middle[1] = jumping(w);
    merge(w, middle, 2, 0);
    write_statements(w, 2);
    path again = fork_at_random(w);
    go_back(w, &again, &start, w->assignable);
    /* What was computed on the way to one entry does not dominate the other. */
    for (unsigned i = VARIABLES; i < SLOTS; i++)
        w->slot[i] = NULL;
}

static void write_statements(writer *w, unsigned most)
{
    w->nesting++;
    for (unsigned count = 1 + sample_below(most); count-- && w->fuel-- > 0;) {
        unsigned kind = sample_below(w->nesting > MAX_NESTING ? 55 : 100), counter = sample_below(FLAG);
        if (w->base[0] && chance(50))
            write_memory_statement(w);
        else if (kind >= 96)
            write_irreducible(w);
        else if (kind >= 92)
            write_switch(w);
        else if (kind >= 72 && w->assignable >> counter & 1)
            write_loop(w, counter);
        else if (kind >= 55)
            write_if(w);
        else if (kind >= 38)
            write_escape(w);
        else if (kind >= 30)
            write_check(w);
        else if (kind == 29)
            write_guarded_product(w);
        else if (kind >= 27 && w->assignable >> counter & 1 && !w->has_pointers)
            write_flag_word(w, counter);
        else
            write_assignment(w);
    }
    w->nesting--;
}

static ir_value parameter(writer *w)
{
    ir_value v = mock_parameter(w->fn, chance(10) ? other_type(w) : w->type);
    number one = sample_value(type_of_value(v)), other = sample_value(type_of_value(v));
    v->def.is_pointer = w->has_pointers && !type_of_value(v).is_signed && chance(70);
    v->has_recorded = chance(15);
    v->recorded = (ir_recorded){true, chance(30), false, number_min(one, other), number_max(one, other)};
    return v;
}

static void generate(ir_function *fn, int_type type, bool has_memory, ir_function *callee)
{
    writer w = {.fn = fn,
                .block = mock_block(fn),
                .type = type,
                .assignable = (1 << VARIABLES) - 1,
                .callee = callee};
    unsigned bits = type.bits;
    w.signed_wraps = chance(20);
    w.has_pointers = chance(25) && !has_memory;
    w.oddity = (unsigned)ANY_OF(0, 15, 40, 85);
    w.residues = (unsigned)ANY_OF(0, 5, 30);
    w.fuel = fn->id ? ANY_OF(2, 4, 7) : ANY_OF(3, 5, 8, 12, 20) * (1 + has_memory);
    unsigned inputs = bits == 3 || bits > 6 ? 3 : 2;
    for (unsigned i = 0; i < FLAG; i++)
        w.slot[i] = i < inputs   ? (has_memory ? mock_parameter(fn, type) : parameter(&w))
                    : chance(50) ? constant(&w, w.type)
                                 : w.slot[i - 2];
    w.slot[FLAG] = constant(&w, type_of(1, false));
    if (has_memory)
        choose_bases(&w);
    path entry = jumping(&w);
    merge(&w, &entry, 1, 0);
    while (w.fuel > 0)
        write_statements(&w, 3);
    set_result(&w);
    mock_finish(fn);
}

void generate_function(ir_function *fn, unsigned bits)
{
    generate(fn, type_of(bits, chance(55)), false, NULL);
}

void generate_with_memory(ir_function *fn, ir_function *callee, unsigned bits)
{
    callee->id = 1;
    callee->result_type = type_of(bits, chance(55));
    generate(callee, callee->result_type, true, NULL);
    generate(fn, callee->result_type, true, callee);
}
