/* The initial contents of variables and strings, read once, and the values that a load can find in them. */
#ifndef RVRP_UNIT_TABLE_H
#define RVRP_UNIT_TABLE_H

#include "unit/address.h"

typedef struct table table;

/* It holds nothing of the compiler's, so it outlasts functions. A zeroed store is an empty one. */
typedef struct {
    arena memory;
    map variables, strings, answers;
} table_store;

table *table_of(table_store *store, ir_value symbol, const ir_object *object);

/* The join of the selected items, each read as the type. */
range table_values(table_store *store, table *t, const selection *selected, int_type type);

#endif
