// Virtual functions, thunks, inline functions and exceptions.
// { dg-do run }
#define CHECK(ok) ((ok) ? (void)0 : __builtin_abort())

volatile int unknown = 300;

namespace
{

struct first {
    virtual ~first() {}
    long padding = 0;
};

struct second {
    virtual int is_large(int n) = 0;
};

struct both : first, second {
    __attribute__((noinline)) int is_large(int n) override
    {
        return n > 7;
    }
};

__attribute__((noinline)) void require(int n)
{
    if (n > 7)
        throw n;
}

int initialised_late = unknown;

} // namespace

__attribute__((noipa)) int through_base(second *object, int n)
{
    return object->is_large(n);
}

int main()
{
    int n = unknown;
    both object;
    CHECK(!object.is_large(n & 7) && through_base(&object, n));
    CHECK(initialised_late == 300);
    try {
        require(n);
    } catch (int) {
        return n > 7 ? 0 : 1;
    }
    return 2;
}
