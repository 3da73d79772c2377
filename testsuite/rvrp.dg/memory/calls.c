/* What a function of the unit does to the fields behind its parameters, and what it finds out about them. */
#include "../test.h"
#include <stdlib.h>
#include <string.h>

#define HELPER static __attribute__((noinline))

struct reader { const unsigned char *bytes; size_t at, size; };

HELPER int has(const struct reader *r, size_t n) { return r->at <= r->size && n <= r->size - r->at; }
HELPER size_t left(const struct reader *r) { return r->size - r->at; }
HELPER int next(struct reader *r) { return r->at < r->size ? r->bytes[r->at++] : -1; }
HELPER void skip_spaces(struct reader *r) { while (r->at < r->size && r->bytes[r->at] == ' ') r->at++; }
HELPER void skip_pairs(struct reader *r) { while (r->at < r->size && r->bytes[r->at] == ' ') r->at += 2; }

void validated(struct reader *r)
{
    if (has(r, 4) && r->at + 3 >= r->size) dead();
    if (has(r, 4) && r->at + 4 >= r->size) live();
}

void by_a_getter(struct reader *r, size_t k)
{
    if (r->at <= r->size && k < left(r) && r->at + k >= r->size) dead();
    if (k < left(r) && r->at + k >= r->size) live();
}

void consuming(struct reader *r)
{
    while (next(r) >= 0)
        if (r->at > r->size || r->at == 0) dead();
}

void consuming_blindly(struct reader *r)
{
    next(r);
    if (r->at == 0) live();
}

void after_a_loop(struct reader *r)
{
    size_t before = r->at;
    if (r->at > r->size) return;
    skip_spaces(r);
    if (r->at > r->size || r->at < before) dead();
    skip_pairs(r);
    if (r->at > r->size) live();
}

/* A size_t of 32 bits would alias the items, and errno. */
struct list { int *items; uint64_t length, capacity; };

HELPER void grow(struct list *l)
{
    uint64_t capacity = l->capacity ? l->capacity * 2 : 8;
    int *items = realloc(l->items, capacity * sizeof *items);
    if (!items) abort();
    l->items = items;
    l->capacity = capacity;
}

HELPER int ensure(struct list *l, uint64_t needed)
{
    uint64_t capacity = l->capacity ? l->capacity : 4;
    if (needed <= l->capacity) return 0;
    while (capacity < needed) capacity *= 2;
    int *items = malloc(capacity * sizeof *items);
    if (!items) return -1;
    memcpy(items, l->items, l->length * sizeof *items);
    free(l->items);
    l->items = items;
    l->capacity = capacity;
    return 0;
}

HELPER void push(struct list *l, int item) { l->items[l->length++] = item; }
HELPER void push_if_odd(struct list *l, int item) { if (item & 1) l->items[l->length++] = item; }
HELPER void append(struct list *l, int item) { if (l->length == l->capacity) grow(l); push(l, item); }
HELPER void require(const struct list *l, uint64_t i) { if (i >= l->length) abort(); }

void grown(struct list *l)
{
    if (l->capacity > 1U << 20 || l->length > l->capacity) return;
    if (l->length == l->capacity) grow(l);
    if (l->length >= l->capacity) dead();
}

void grown_until_it_wraps(struct list *l)
{
    if (l->length > l->capacity) return;
    if (l->length == l->capacity) grow(l);
    if (l->length >= l->capacity) live();
}

void ensured(struct list *l, int item)
{
    if (l->length > 1000000 || ensure(l, l->length + 2)) return;
    push(l, item);
    if (l->length >= l->capacity) dead();
    push(l, item);
    if (l->length >= l->capacity) live();
}

void pushed_in_a_loop(struct list *l, const int *from, uint64_t count)
{
    l->length = 0;
    for (uint64_t i = 0; i < count; i++) {
        if (l->length > i) dead();
        push_if_odd(l, from[i]);
    }
    if (l->length != count) live();
}

void through_two_calls(struct list *l, int item)
{
    if (l->length > 1000) return;
    append(l, item);
    if (l->length == 0) dead();
    if (l->length == 1) live();
}

void required(struct list *l, size_t i)
{
    require(l, i);
    if (i >= l->length) dead();
    if (i + 1 >= l->length) live();
}

HELPER void clamp(int *x, int low, int high)
{
    if (*x < low) *x = low;
    if (*x > high) *x = high;
}

void through_a_pointer_to_a_local(int x, int count)
{
    if (count > 0) {
        clamp(&x, 0, count - 1);
        if (x < 0 || x >= count) dead();
    } else {
        clamp(&x, 0, count);
        if (x < 0) live();
    }
}

static struct { int top, item[32]; } stack;

HELPER int pop(void) { return stack.top > 0 ? stack.item[--stack.top] : -1; }
void set_top(int top) { stack.top = top; }

int in_static_storage(void)
{
    if (stack.top < 1 || stack.top > 32) return 0;
    int popped = pop();
    if (stack.top >= 32) dead();
    if (stack.top == 0) live();
    return popped;
}

/* The two parameters may be one. */
HELPER void set_both(struct list *a, struct list *b)
{
    a->length = 1;
    b->length = 2;
}

void aliased_parameters(struct list *a, struct list *b)
{
    set_both(a, b);
    if (a->length != 1) live();
}

/* The caller takes the memory for another type than the callee first did. */
HELPER void retype(long *as_long, double *as_double, int *as_int)
{
    *as_long = 1;
    *as_double = 2;
    *as_int = 3;
}

void read_as_bytes(long *p, double *q, int *r)
{
    long found;
    retype(p, q, r);
    memcpy(&found, p, sizeof found);
    if (found != 1) live();
}

__attribute__((weak)) void replaceable(struct list *l) { l->length = 0; }
__attribute__((noipa)) static void kept_apart(struct list *l) { l->length &= 7; }

void not_trusted(struct list *l)
{
    replaceable(l);
    if (l->length) live();
    kept_apart(l);
    if (l->length > 7) live();
}
