/* How the engine reads the functions and variables of a whole unit. The compiler's adapter implements it.
   What speaks of a function's body holds only until that function has been compiled. */
#ifndef RVRP_HOST_PROGRAM_H
#define RVRP_HOST_PROGRAM_H

#include "host/inspect.h"
#include "host/memory.h"

/* A function can be read or changed only between these two. */
void ir_enter(ir_function *fn);
void ir_leave(ir_function *fn);

/* A function's own throughout the compilation, and never zero. */
unsigned ir_function_id(ir_function *fn);

typedef struct {
    const char *symbol;
    const char *exposure; /* why it may have callers that the unit does not show, or null */
    bool is_opaque;       /* nothing about it may be carried to or from its callers */
    bool is_optimized;
    bool may_stop; /* some path through it does not return */
    unsigned parameter_count;
} ir_function_info;

ir_function_info ir_function_info_of(ir_function *fn);

/* The integer and pointer parameters that the body uses; null in the place of the others. */
void ir_parameters(ir_function *fn, ir_value *names);

/* Negative for a hidden parameter. */
int ir_parameter_position(ir_function *fn, ir_value name);

/* The blocks that return, one by one, and then null. The value is null unless it is an integer or pointer. */
ir_block ir_returning_block(ir_function *fn, unsigned index, ir_value *value);

/* The id of the function whose body a call is certain to run, or zero. */
unsigned ir_callee_id(ir_stmt stmt);

/* Whether the arguments have the types that the callee's body takes. */
bool ir_call_matches(ir_stmt call, ir_function *callee);

/* Null unless the call has such an argument and it is an integer or pointer. */
ir_value ir_argument(ir_stmt call, unsigned position);

/* False if the compiler may delete the call, or move it. */
bool ir_call_stays(ir_stmt call);

/* Whether the name goes nowhere but into a return statement. */
bool ir_is_only_returned(ir_value name);

/* A statement calls a function, takes an address, or accesses a variable in static storage. */
typedef struct {
    ir_stmt stmt;
    unsigned id; /* of the function or the ir_object */
    const char *name;
    bool is_called;
} ir_symbol_use;

typedef void ir_symbol_visitor(void *context, const ir_symbol_use *use);
void ir_visit_symbols(ir_function *fn, ir_symbol_visitor *visit, void *context);

/* Whether the compiler made the function out of a loop or a region of another. */
bool ir_is_outlined(ir_function *fn);

bool ir_takes_frame_address(ir_stmt stmt);

/* The template of an asm statement, or null. */
const char *ir_asm_text(ir_stmt stmt);

typedef enum {
    IR_READS,
    IR_WRITES,
    IR_FORGETS,  /* marks memory as holding no value, and leaves it as it is */
    IR_DERIVES,  /* computes another value from the address */
    IR_INSPECTS, /* compares or checks the address */
    IR_LEAKS,
} ir_role;

/* What a statement does with a variable, or with a name that may hold its address. */
typedef struct {
    ir_stmt stmt;
    ir_block block;
    ir_value base;
    ir_role role;
    ir_reference reference; /* what is read or written */
    ir_value value;         /* the integer or pointer that is read or written, or what is derived; or null */
    ir_reference partner;   /* the other side of a copy from memory to memory, or null */
    int fill;               /* the value that every byte is given, or -1 */
    bool is_editable;       /* edit_reroute can change it */
} ir_mention;

typedef void ir_mention_visitor(void *context, const ir_mention *mention);

/* These visit a block's mentions of variables in static storage, and all mentions of one name. */
void ir_visit_variables(ir_block block, ir_mention_visitor *visit, void *context);
void ir_visit_mentions(ir_value name, ir_mention_visitor *visit, void *context);

/* A type of the compiler's. */
typedef struct ir_layout_handle *ir_layout;

typedef struct {
    const char *name; /* null if the compiler made it up */
    const char *symbol;
    ir_position position;
    ir_layout type;
    const char *exposure; /* why it may have accesses that the unit does not show, or null */
    const char *fixture;  /* why its layout must stay, or null */
} ir_variable_info;

ir_variable_info ir_variable_info_of(ir_value symbol);

typedef enum {
    IR_TYPE_INTEGER,
    IR_TYPE_POINTER,
    IR_TYPE_ARRAY,
    IR_TYPE_RECORD,
    IR_TYPE_OTHER
} ir_layout_kind;

typedef struct {
    ir_layout_kind kind;
    uint64_t bits;
    int_type integer; /* of an integer or pointer */
    ir_layout element;
    int64_t low; /* an array's first index */
} ir_layout_info;

ir_layout_info ir_layout_info_of(ir_layout type);

typedef struct {
    ir_layout type;
    uint64_t offset, bits;
    const char *name;
    bool is_bit_field;
} ir_member;

/* A record's members that take room, in order. Returns how many; zero if they are too many or overlap. */
unsigned ir_members_of(ir_layout record, ir_member *members, unsigned capacity);

#endif
