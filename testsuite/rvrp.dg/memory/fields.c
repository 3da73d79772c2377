/* A field is followed like a variable: through merges, round loops, and past writes that cannot reach it. */
#include "../test.h"
#include <stdlib.h>
#include <string.h>

struct parser { int depth; long total; };

void nesting(struct parser *p, const short *text, int count)
{
    p->depth = 0;
    for (int i = 0; i < count; i++) {
        if (text[i] == 1 && p->depth < 16)
            p->depth++;
        else if (text[i] == 2 && p->depth > 0)
            p->depth--;
        if (p->depth < 0 || p->depth > 16)
            dead();
        p->total += p->depth;
    }
}

void nesting_one_too_deep(struct parser *p, const short *text, int count)
{
    p->depth = 0;
    for (int i = 0; i < count; i++) {
        if (text[i] == 1 && p->depth <= 16)
            p->depth++;
        if (p->depth > 16)
            live();
    }
}

/* An int would alias a size_t of 32 bits. */
struct list { short *items; size_t length, capacity; };

void filter(struct list *l, const int *from, size_t count)
{
    if (count > l->capacity)
        return;
    l->length = 0;
    for (size_t i = 0; i < count; i++)
        if (from[i] > 0) {
            if (l->length >= l->capacity)
                dead();
            l->items[l->length++] = from[i];
        }
}

void filter_into_bytes(struct list *l, const int *from, size_t count, char *to)
{
    if (count > l->capacity)
        return;
    l->length = 0;
    for (size_t i = 0; i < count; i++)
        if (from[i] > 0) {
            if (l->length >= l->capacity)
                live();
            to[l->length++] = (char)from[i];
        }
}

struct packed { unsigned mode : 3, count : 5; };

void bit_field(struct packed *b, int rounds)
{
    b->count = 0;
    for (int i = 0; i < rounds; i++) {
        b->mode = i;
        if (b->count < 20)
            b->count++;
        if (b->count > 20)
            dead();
    }
}

void bit_field_under_its_byte(union { struct packed bits; unsigned char byte; } *u, int rounds)
{
    u->bits.count = 0;
    for (int i = 0; i < rounds; i++) {
        if (i == 7)
            u->byte = rounds;
        if (u->bits.count < 20)
            u->bits.count++;
        if (u->bits.count > 20)
            live();
    }
}

void kept_across_free(struct list *l, size_t i)
{
    if (i >= l->length)
        return;
    free(l->items);
    if (i >= l->length)
        dead();
}

void shown(size_t);

void restricted(const struct list *restrict l)
{
    for (size_t i = 0; i < l->length; i++) {
        shown(i);
        if (i >= l->length)
            dead();
    }
}

struct list *last_seen;

void restricted_but_handed_on(struct list *restrict l)
{
    last_seen = l;
    for (size_t i = 0; i < l->length; i++) {
        shown(i);
        if (i >= l->length)
            live();
    }
}

void restricted_across_a_fence(const struct list *restrict l)
{
    for (size_t i = 0; i < l->length; i++) {
        __atomic_thread_fence(__ATOMIC_SEQ_CST);
        if (i >= l->length)
            live();
    }
}

/* Each report would spoil the field for the other, if either could be the first. */
void two_reports(struct parser *p, int rounds)
{
    p->depth = 0;
    for (int i = 0; i < rounds; i++) {
        if (p->depth > 9)
            dead();
        p->depth = p->depth == 9 ? 0 : p->depth + 1;
        if (p->depth < 0)
            dead();
    }
}

void one_report_is_made(struct parser *p, int rounds)
{
    p->depth = 0;
    for (int i = 0; i < rounds; i++) {
        if (p->depth > 9)
            live();
        p->depth = p->depth == 9 ? 0 : p->depth + 1;
        if (p->depth == 5)
            shown(5);
    }
}

void volatile_field(volatile struct parser *p, int rounds)
{
    p->depth = 0;
    for (int i = 0; i < rounds; i++) {
        if (p->depth > 9)
            live();
        p->depth = i & 7;
    }
}

void atomic_field(_Atomic int *depth, int rounds)
{
    *depth = 0;
    for (int i = 0; i < rounds; i++) {
        if (*depth > 9)
            live();
        *depth = i & 7;
    }
}

void across_a_lock(struct parser *p, int *lock, int rounds)
{
    p->total = 0;
    for (int i = 0; i < rounds; i++) {
        __atomic_store_n(lock, 0, __ATOMIC_RELEASE);
        while (__atomic_exchange_n(lock, 1, __ATOMIC_ACQUIRE))
            continue;
        if (p->total > 9)
            live();
        p->total = i & 7;
    }
}

void across_a_barrier(struct parser *p, int rounds)
{
    p->total = 0;
    for (int i = 0; i < rounds; i++) {
        __asm__ volatile("" : : : "memory");
        if (p->total > 9)
            live();
        p->total = i & 7;
    }
}

/* The same field of the next node is another location. */
struct node { struct node *next; int depth; };

void along_a_list(struct node *n)
{
    for (n->depth = 0; n; n = n->next) {
        if (n->depth > 9)
            live();
        n->depth = 3;
    }
}
