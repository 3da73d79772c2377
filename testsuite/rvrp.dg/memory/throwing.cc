/* A callee's tests hold once it has returned, and not where what it throws is caught. */
extern "C" void dead(), live();

struct list { unsigned length; };

static __attribute__((noinline)) void require(const list *l, unsigned i)
{
    if (i >= l->length)
        throw 1;
}

void caught(const list *l, unsigned i)
{
    unsigned length = l->length;
    try {
        require(l, i);
    } catch (...) {
        if (i >= length)
            live();
    }
}

void passed_on(const list *l, unsigned i)
{
    unsigned length = l->length;
    require(l, i);
    if (i >= length)
        dead();
}
