/* A static function in a section of its own is also called through the linker's __start_ symbol. */
/* { dg-do run } */
/* { dg-require-effective-target x86_64-*-* } */
/* { dg-options "-w -fchecking" } */
static const int small[4] = {1, 2, 3, 4};
static __attribute__((noinline, section("handlers"))) int is_large(int n) { return n > 15; }
extern int __start_handlers(int);
volatile int big = 100;

int main(void)
{
    if (is_large(small[big & 3]) || !__start_handlers(big))
        __builtin_abort();
    return 0;
}
