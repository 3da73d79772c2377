/* Makes a name of what a location holds from one write to the next.

       p->n = 0;                             n0 = 0
       while (p->n < 10) {                   n1 = PHI (n0, n2);  x = n1
           *q = 1.5;                         (cannot change it)
           p->n++;                           y = n1;  n2 = y + 1
       }

   A load becomes a copy of such a name, with it as its one operand. The names have no ir_value. */
#ifndef RVRP_GRAPH_CONTENTS_H
#define RVRP_GRAPH_CONTENTS_H

#include "graph/graph.h"
#include "graph/locations.h"

typedef enum {
    CONTENT_UNKNOWN, /* from before its address was computed, or left by a write that may have changed it */
    CONTENT_STORED,
    CONTENT_MERGED,
    CONTENT_RETURNED, /* left by a call whose effect is known */
    CONTENT_COPIED,   /* only a note of a copy: its readers have the content that was copied */
} content_kind;

typedef struct content {
    content_kind kind;
    const location *where;
    const ir_write *write; /* null if it is as old as its address */
    block *block;
    ir_stmt stmt;
    unsigned place;            /* in the call's effect */
    const location *source;    /* of a copy */
    struct content **incoming; /* of a merge, by arc; null on a dead one */
    LIST(reader) readers;
    bool is_incoming; /* to a merge */
    bool is_vague;    /* on some path it is unknown, and nothing else has read it there */

    struct content *same; /* what stands for a merge that has turned out to merge nothing */
    node *node, **arguments;
} content;

typedef LIST(content *) content_list;

/* From now on the graph follows memory. Call it before any node is read. Each reader of a location pays for
   `steps` writes to be looked at; where none are left, the content is unknown. */
void contents_follow(graph_ref in, locations *all, unsigned steps);

/* Whom the graph asks whether the ranges of a write's indexes keep it off a site in the same object. */
typedef struct {
    bool (*misses)(void *context, const ir_write *write, const ir_site *site);
    void *context;
} index_judge;

void contents_set_judge(graph_ref in, index_judge judge);

/* Null if the graph does not follow memory. */
locations *contents_locations(graph_ref in);

/* How often the steps ran out. */
unsigned contents_exhausted(graph_ref in);

/* What the location holds in that version, which must be live at a point that its address dominates. */
content *content_in(graph_ref in, location *where, ir_version version);

/* Null if the statement is no load that is followed. */
content *content_loaded(graph_ref in, ir_stmt load);

node *content_node(graph_ref in, content *held);

/* The contents that the node stands for, one by one, and then null. */
const content *content_of_node(graph_ref in, const node *n, unsigned index);

/* All contents so far, likewise; merges that merge nothing are among them. */
const content *content_by_number(graph_ref in, unsigned number);

/* The write that a location's bits come from byte by byte, as a number of the type. */
number fill_value(uint8_t fill, int_type type);

/* Whether the write runs after the names in the site's address got their values, given that it and they
   have all run. */
bool write_follows_address(graph_ref in, const ir_write *write, const ir_site *site);

/* What the graph needs. */
void contents_adopt(graph *g, node *n);
node *contents_argument(graph *g, node *phi, const arc *a);
node *contents_phi(graph *g, block *b, unsigned index);

#endif
