/* A call in the loop can change the length: through a global, a callback, a returned struct or a pointer that escaped earlier. */
/* { dg-do run } */
/* { dg-options "-fchecking -fplugin-arg-rvrp-hoist=aggressive" } */
#include <setjmp.h>
#include <stddef.h>
#include <stdint.h>

#include "../test.h"

static jmp_buf out;
static uint64_t failed_at;
OPAQUE __attribute__((noreturn, cold)) void fail(uint64_t index) { failed_at = index; longjmp(out, 1); }
#define FAILS_AT(index, call) \
    do { if (!setjmp(out)) { call; __builtin_abort(); } CHECK(failed_at == (uint64_t)(index)); } while (0)
#define PASSES(ok) do { if (setjmp(out)) __builtin_abort(); CHECK(ok); } while (0)

struct array { size_t length; int *cells; };
static int cells[200];
static struct array shared, *remembered;

OPAQUE void remember(struct array *a) { remembered = a; }
OPAQUE void tick(size_t i) { if (i == 70) remembered->length = 75; }
OPAQUE struct array next_array(size_t i) { return (struct array){ i < 40 ? 200 : 20, cells }; }
static __attribute__((noinline)) void shrink_shared(void) { shared.length--; }

OPAQUE void through_global(size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (i >= shared.length) fail(i);
        shared.cells[i]++;
        shrink_shared();
    }
}

OPAQUE void through_callback(const struct array *a, void (*visit)(size_t), size_t count)
{
    if (count > a->length) return;
    for (size_t i = 0; i < count; i++) {
        if (i >= a->length) fail(i);
        a->cells[i]++;
        visit(i);
    }
}

OPAQUE void through_escaped_local(size_t count)
{
    struct array a;
    remember(&a);
    a = (struct array){ count, cells };
    for (size_t i = 0; i < count; i++) {
        if (i >= a.length) fail(i);
        a.cells[i]++;
        tick(i);
    }
}

OPAQUE void through_result(size_t count)
{
    struct array a = next_array(0);
    if (count > a.length) return;
    for (size_t i = 0; i < count; i++) {
        if (i >= a.length) fail(i);
        a.cells[i]++;
        a = next_array(i);
    }
}

int main(void)
{
    shared = (struct array){ 200, cells };
    FAILS_AT(100, through_global(200));
    shared.length = 200;
    remember(&shared);
    FAILS_AT(75, through_callback(&shared, tick, 200));
    FAILS_AT(75, through_escaped_local(200));
    FAILS_AT(41, through_result(200));
    CHECK(cells[40] == 4 && cells[41] == 3 && cells[74] == 3 && cells[75] == 1 && cells[100] == 0);
    return 0;
}
