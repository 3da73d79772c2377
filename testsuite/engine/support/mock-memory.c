#include "mock-memory.h"

#include "host/program.h"

struct ir_probe_handle {
    ir_site site;
};

ir_value mock_symbol(ir_function *fn, unsigned bank, unsigned cell)
{
    ir_value symbol = mock_constant(fn, type_of(8, false), cell);
    symbol->def.kind = IR_SYMBOL;
    symbol->bank = bank;
    return symbol;
}

ir_site mock_site(ir_value base, int offset, ir_value index, unsigned cells)
{
    return (ir_site){
        base, {index}, {index ? CELL_BITS : 0}, (int64_t)offset * CELL_BITS, (int64_t)cells * CELL_BITS};
}

static struct mock_access *add_access(ir_function *fn, ir_stmt stmt)
{
    return stmt->access = ARENA_NEW(&fn->memory, struct mock_access);
}

ir_value mock_load_from(ir_function *fn, ir_block b, int_type type, ir_site site)
{
    ir_value loaded = mock_load(fn, b, type);
    add_access(fn, loaded->def.stmt)->loaded = site;
    return loaded;
}

static ir_stmt make_write(ir_function *fn, ir_stmt stmt, ir_write write)
{
    write.block = stmt->block;
    write.stmt = stmt;
    *add_access(fn, stmt) = (struct mock_access){.writes = true, .after = {write}};
    return stmt;
}

ir_stmt mock_write(ir_function *fn, ir_block b, ir_write write)
{
    return make_write(fn, mock_statement(fn, b), write);
}

ir_value mock_call(ir_function *fn, ir_block b, ir_function *callee, const ir_value *arguments)
{
    ir_value result = callee ? mock_load(fn, b, callee->result_type) : NULL;
    ir_stmt stmt =
        make_write(fn, result ? result->def.stmt : mock_statement(fn, b), (ir_write){IR_WRITE_CALL});
    stmt->access->callee = callee;
    for (unsigned i = 0; callee && i < callee->parameters.count; i++)
        stmt->access->argument[i] = arguments[i];
    if (result)
        result->def.kind = IR_CALL;
    return result;
}

/* A block with one edge into it comes after that edge's source. */
void mock_link_versions(ir_function *fn)
{
    for (unsigned n = 0; n < fn->blocks.count; n++) {
        ir_block b = fn->blocks.item[n];
        if (b->predecessors.count == 1) {
            b->last_version = b->predecessors.item[0]->info.from->last_version;
        } else {
            ir_stmt merge = n ? ARENA_NEW(&fn->memory, struct ir_stmt_handle) : NULL;
            b->last_version = ARENA_NEW(&fn->memory, struct ir_version_handle);
            if (merge) {
                merge->block = b;
                b->last_version->write = (ir_write){IR_WRITE_MERGE, b, merge};
            }
        }
        for (unsigned i = 0; i < b->stmts.count; i++) {
            struct mock_access *access = b->stmts.item[i]->access;
            if (!access)
                continue;
            access->before = access->after.write.previous = b->last_version;
            b->last_version = access->writes ? &access->after : b->last_version;
        }
    }
}

bool ir_has_versions(ir_function *fn)
{
    return true;
}

ir_version ir_version_before(ir_stmt stmt)
{
    return stmt->access ? stmt->access->before : NULL;
}

ir_version ir_version_after(ir_stmt stmt)
{
    return stmt->access && stmt->access->writes ? &stmt->access->after : NULL;
}

ir_version ir_version_returned(ir_block block)
{
    return block->last_version;
}

void ir_write_of(ir_function *fn, ir_version version, ir_write *out)
{
    *out = version->write;
}

ir_version ir_merged_version(ir_stmt merge, unsigned index)
{
    return merge->block->predecessors.item[index]->info.from->last_version;
}

bool ir_load_site(ir_stmt stmt, ir_site *out)
{
    *out = stmt->access ? stmt->access->loaded : (ir_site){0};
    return out->base;
}

bool ir_pointed_site(ir_value pointer, ir_site *out)
{
    *out = (ir_site){pointer};
    return pointer->def.kind != IR_CONSTANT;
}

ir_alias_class ir_access_class(ir_stmt stmt)
{
    return 0;
}

ir_probe ir_probe_load(ir_function *fn, ir_stmt load, arena *memory)
{
    ir_probe probe = ARENA_NEW(memory, struct ir_probe_handle);
    probe->site = load->access->loaded;
    return probe;
}

bool ir_loads_are_alike(ir_stmt a, ir_stmt b)
{
    return true;
}

ir_probe ir_probe_at(ir_value base, int64_t offset, int64_t bits, ir_alias_class known, arena *memory)
{
    ir_probe probe = ARENA_NEW(memory, struct ir_probe_handle);
    probe->site = (ir_site){base, .offset = offset, .bits = bits};
    return probe;
}

static bool is_within_symbol(const ir_site *site)
{
    return site->base->def.kind == IR_SYMBOL && !site->index[0] && site->bits && site->offset >= 0 &&
           site->offset + site->bits <= (int64_t)SYMBOL_CELLS * CELL_BITS;
}

bool ir_may_change(ir_function *fn, ir_stmt write, ir_probe probe)
{
    const ir_site *target = &write->access->after.write.target, *site = &probe->site;
    fn->alias_queries++;
    if (!target->base)
        return !site->base->bank;
    return target->base->bank == site->base->bank &&
           (target->base == site->base || !is_within_symbol(target) || !is_within_symbol(site));
}

bool ir_is_call(ir_stmt stmt)
{
    return stmt->is_check || (stmt->access && stmt->access->after.write.kind == IR_WRITE_CALL);
}

bool ir_is_release(ir_stmt stmt)
{
    return false;
}

bool ir_gives_zeroed_block(ir_stmt stmt)
{
    return false;
}

bool ir_is_static(ir_value symbol)
{
    return false;
}

unsigned ir_fields_behind(ir_value pointer, ir_field *fields, unsigned capacity)
{
    return 0;
}

bool ir_has_exclusive_pointers(ir_function *fn)
{
    return false;
}

bool ir_has_later_callers(ir_function *fn)
{
    return fn->id;
}

bool ir_call_is_regular(ir_stmt call)
{
    return true;
}

unsigned ir_function_id(ir_function *fn)
{
    return fn->id;
}

ir_function_info ir_function_info_of(ir_function *fn)
{
    return (ir_function_info){.is_optimized = true, .parameter_count = fn->parameters.count};
}

int ir_parameter_position(ir_function *fn, ir_value name)
{
    int position = 0;
    while (fn->parameters.item[position] != name)
        position++;
    return position;
}

ir_block ir_returning_block(ir_function *fn, unsigned index, ir_value *value)
{
    for (unsigned i = 0; i < fn->blocks.count; i++)
        if (!fn->blocks.item[i]->branch.if_false && !index--) {
            *value = fn->blocks.item[i]->returned;
            return fn->blocks.item[i];
        }
    return NULL;
}

unsigned ir_callee_id(ir_stmt stmt)
{
    return stmt->access && stmt->access->callee ? stmt->access->callee->id : 0;
}

ir_value ir_argument(ir_stmt call, unsigned position)
{
    return position < CALL_ARGUMENTS ? call->access->argument[position] : NULL;
}

bool ir_call_stays(ir_stmt call)
{
    return true;
}

ir_block ir_next_block(ir_function *fn, ir_block previous)
{
    unsigned next = previous ? previous->number + 1 : 0;
    return next < fn->blocks.count ? fn->blocks.item[next] : NULL;
}

unsigned ir_blocks_in_order(ir_function *fn, arena *memory, ir_block **blocks)
{
    *blocks = fn->blocks.item;
    return fn->blocks.count;
}

ir_stmt ir_next_stmt(ir_block block, ir_stmt previous)
{
    unsigned next = previous ? previous->position : 0;
    return next < block->stmts.count ? block->stmts.item[next] : NULL;
}

ir_value ir_result(ir_stmt stmt)
{
    return stmt->result;
}

ir_stmt ir_first_call(ir_block block)
{
    ir_stmt first = ir_next_stmt(block, NULL);
    return first && !first->is_check && ir_is_call(first) ? first : NULL;
}

/* An access may wrap round its bank, so no object bounds it. */
uint64_t ir_object_size(ir_value value)
{
    return 0;
}

bool ir_object_of(ir_value symbol, ir_object *out)
{
    return false;
}

void ir_visit_initial(ir_value symbol, ir_piece_visitor *visit, void *context) {}

unsigned ir_pointer_bits(void)
{
    return bit_length(BANK_CELLS * CELL_BITS / BYTE_BITS - 1);
}

bool ir_survives_bad_access(void)
{
    return true;
}
