#include "accesses.h"

#include "mock-memory.h"

void choose_bases(writer *w)
{
    w->base[0] = w->fn->parameters.item[0];
    w->base[1] = w->fn->id ? w->fn->parameters.item[1] : mock_symbol(w->fn, 0, SYMBOL_CELLS);
    w->base[2] = w->fn->id ? w->base[0] : mock_symbol(w->fn, 1, 0);
}

static ir_site any_site(writer *w, unsigned cells)
{
    ir_value index = chance(w->loop ? 25 : 10) ? w->slot[sample_below(FLAG)] : NULL;
    return mock_site(w->base[ANY_OF(0, 0, 0, 0, 1, 2, 2)], ANY_OF(0, 0, 1),
                     index && index->def.is_name ? index : NULL, cells);
}

static void store(writer *w, ir_site site, ir_value value)
{
    mock_write(w->fn, w->block,
               (ir_write){IR_WRITE_VALUE, .target = site, .value = converted(w, value, w->type)});
}

static ir_value call(writer *w)
{
    ir_value arguments[CALL_ARGUMENTS] = {w->base[0], leaf(w, w->type), leaf(w, w->type)};
    return mock_call(w->fn, w->block, chance(85) ? w->callee : NULL, arguments);
}

ir_value write_access(writer *w)
{
    unsigned kind = sample_below(w->callee ? 100 : 82), cells = 1 + sample_below(SYMBOL_CELLS);
    ir_site site = any_site(w, kind >= 70 ? cells : 1);
    if (kind >= 80)
        return call(w);
    if (kind >= 70) {
        mock_write(w->fn, w->block,
                   (ir_write){kind >= 75 ? IR_WRITE_COPY : IR_WRITE_FILL, .target = site,
                              .source = any_site(w, cells)});
        return NULL;
    }
    if (kind >= 55) {
        store(w, site, chance(50) ? constant(w, w->type) : expression(w, w->type, 1));
        return NULL;
    }
    ir_value loaded = mock_load_from(w->fn, w->block, w->type, site);
    if (kind >= 40)
        store(
            w, site,
            arithmetic(w, (op_code)ANY_OF(OP_ADD, OP_ADD, OP_SUB), loaded, mock_constant(w->fn, w->type, 1)));
    return loaded;
}
