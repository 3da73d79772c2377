/* The insides of what is known across functions, shared by the files of this folder. */
#ifndef RVRP_UNIT_STATE_H
#define RVRP_UNIT_STATE_H

#include "unit/shape.h"
#include "unit/table.h"
#include "unit/unit.h"

typedef struct routine routine;

/* The values of a parameter, a result or a field. While the unit is being solved, those found so far. */
typedef struct {
    range values;
    LIST(routine *) readers; /* whose sources rest on the values as they now are */
} cell;

/* A value in some function that goes into a cell. */
typedef struct {
    cell *into;
    ir_value value;
    ir_block block;
    ir_stmt stmt;       /* null for the end of the block */
    bool is_narrowable; /* the cell is a field of a variable that may get narrower types */
    unsigned growths;
} source;

typedef struct {
    routine *callee;
    ir_block block;
    ir_stmt stmt;
} call_site;

/* A null cell stands for "unknown". */
typedef struct {
    ir_value name;
    cell *on_entry, *on_return;
} parameter;

/* A function. Only its cells mean anything once the unit has been analysed. */
struct routine {
    ir_function *fn;
    ir_function_info info;
    parameter *parameter;
    cell *result;
    LIST(call_site) calls;
    LIST(source) sources;
    LIST(struct access *) accesses;
    unsigned size;            /* in statements */
    unsigned rank, component; /* callees come before their callers, but for those of one component */
    bool is_called, has_odd_call, can_vouch, takes_frame_address;
};

/* Likewise only the shape and the cells of a variable last. */
typedef struct {
    ir_value symbol;
    ir_variable_info info;
    ir_object object;
    const shape *shape; /* null if others can reach it */
    cell *field;
    unsigned field_count;
    const char *obstacle; /* to narrowing, the first that was met */
    bool is_read;
    ir_value replacement;
    const shape *narrow_shape;
} variable;

/* A statement that narrowing a variable has to change or discard. */
typedef struct access {
    variable *subject;
    ir_mention mention;
    path *way; /* null if the statement is to be discarded */
} access;

typedef struct {
    session *session;
    outside_facts facts;
    table_store tables;
    arena memory;
    map routines, variables; /* by id */
    map seen;                /* by the ids of a function and of what it calls or accesses */
    bool is_solved;
    bool
        is_closed; /* something rests on having seen all calls of a function, or all accesses to a variable */

    /* These last only for the analysis. */
    arena scratch;
    ranger_setup setup;
    LIST(routine *) routine_list; /* by rank, once they have one */
    LIST(variable *) variable_list;
    map asm_words;
    routine *evaluated;
    const cell *doubted; /* taken as unknown for the moment */
    bool doubts_all;
} unit;

/* facts.c */

outside_facts facts_of(unit *u);
cell *cell_new(unit *u, int_type type);

/* A ranger over a function that has been entered. */
ranger *unit_ranger(unit *u, ir_function *fn);

static inline bool unit_allows(const unit *u, rule kind)
{
    return !u->session->options.disabled[kind];
}

/* asm.c */

bool is_named_in_asm(const unit *u, const char *symbol);

/* calls.c: notes a call; and when all are known and the routines ranked, makes cells and sources of them. */
void calls_note(unit *u, routine *caller, ir_block b, ir_stmt stmt);
void calls_connect(unit *u);

/* variables.c: likewise for the accesses in a function that has been entered. */
void variables_note(unit *u, routine *user, const ir_block *blocks, unsigned block_count);
void variables_connect(unit *u);

/* closure.c: notes that the analysis has seen the function use the symbol; and, once it is done, whether
   that matters. */
void closure_note(unit *u, const routine *user, unsigned id);
void closure_conclude(unit *u);

/* order.c: sorts the list of routines, and gives each its rank and component. */
void rank_routines(unit *u);

/* solve.c: grows the cells until they hold all that their sources can give. */
void solve_unit(unit *u);

/* storage.c */

bool storage_is_worth_a_look(const unit *u, const variable *v);
void narrow_storage(unit *u);

#endif
