/* The locations that a function reads, and who reads each. It holds nothing that was worked out, so several
   graphs of one function can share it. */
#ifndef RVRP_GRAPH_LOCATIONS_H
#define RVRP_GRAPH_LOCATIONS_H

#include "graph/effect.h"

/* A load that is unlike this many others of its location is not followed. */
enum { MAX_PROBES = 4 };

/* A load, or a call whose effect speaks of the location. */
typedef struct {
    ir_stmt stmt;
    ir_value result; /* null for a call */
} reader;

typedef struct location {
    ir_site site;
    int_type type;
    bool is_pointer;
    bool is_settled; /* writes have been judged by its probes, so it can gain no other */
    unsigned probe_count;
    struct {
        ir_stmt load;  /* that it stands for, or null */
        ir_value base; /* else what it is `offset` from */
        int64_t offset;
        ir_alias_class alias_class;
        ir_probe made, anywhere;
    } probe[MAX_PROBES];
    LIST(reader) readers;
    struct location *next; /* with the same base and offset */
} location;

typedef struct {
    ir_stmt stmt;
    ir_block block;
    const effect *effect;
    ir_site site[MAX_PLACES];   /* of the effect's places, in the caller's terms */
    location *read[MAX_PLACES]; /* null where that is not needed, or not known */
} known_call;

typedef struct locations {
    ir_function *fn;
    arena *memory;
    bool doubts_addresses; /* a read that is no load may be of anything of its class */
    map by_address, by_load, calls, writes;
    LIST(const known_call *) known_calls;
} locations;

/* Reads the whole function, once. Null if its memory cannot be followed. `effects` may be null. */
locations *locations_open(ir_function *fn, const effect_store *effects, arena *memory);

/* Null if the statement is no load that is followed. */
location *location_of_load(const locations *all, ir_stmt stmt);

/* Null unless the statement is a call whose effect is known. */
const known_call *known_call_of(const locations *all, ir_stmt stmt);

/* The last such call in the block, or before that one in it. */
const known_call *known_call_before(const locations *all, ir_block block, const known_call *later);

/* A location for any read of that class at a site without indexes. */
location *location_at(locations *all, const ir_site *site, const ir_field *field);

const ir_write *write_of(locations *all, ir_version version);

/* Whether the write may change what one of the location's readers finds. */
bool location_is_exposed_to(locations *all, location *where, const ir_write *write);

/* Whether what holds for a read of that class holds for all the location's readers. */
bool location_has_class(const location *where, ir_alias_class wanted);

/* Whether two sites lie a constant distance apart: the difference of their offsets. */
bool sites_move_together(const ir_site *a, const ir_site *b);

#endif
