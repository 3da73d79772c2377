/* Memory and calls for mock functions. Memory is a few banks of cells, each of which holds one value; an
   address wraps within its bank. Only accesses to different banks, or to two symbols, are known apart. */
#ifndef RVRP_TEST_MOCK_MEMORY_H
#define RVRP_TEST_MOCK_MEMORY_H

#include "host/aliasing.h"
#include "mock-ir.h"

enum { CELL_BITS = 64, BANK_CELLS = 16, BANKS = 2, SYMBOL_CELLS = 4, CALL_ARGUMENTS = 3 };

struct ir_version_handle {
    ir_write write;
};

/* What a statement does with memory. */
struct mock_access {
    ir_site loaded;
    bool writes;
    struct ir_version_handle after;
    ir_version before;
    ir_function *callee; /* a call without one changes some cell */
    ir_value argument[CALL_ARGUMENTS];
};

/* An object of SYMBOL_CELLS cells, from that cell of the bank on. */
ir_value mock_symbol(ir_function *fn, unsigned bank, unsigned cell);

/* Cell `offset` from a symbol, or from the cell that an integer name selects; the index may be null. */
ir_site mock_site(ir_value base, int offset, ir_value index, unsigned cells);

ir_value mock_load_from(ir_function *fn, ir_block b, int_type type, ir_site site);

/* Takes the kind, and what that kind needs. */
ir_stmt mock_write(ir_function *fn, ir_block b, ir_write write);

/* The result is null without a callee. It takes as many arguments as the callee has parameters. */
ir_value mock_call(ir_function *fn, ir_block b, ir_function *callee, const ir_value *arguments);

/* Gives each access its versions, with a merge wherever edges meet. mock_finish calls it. */
void mock_link_versions(ir_function *fn);

#endif
