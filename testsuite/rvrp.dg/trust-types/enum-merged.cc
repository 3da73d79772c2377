/* GCC merges functions whose parameters are different enumerations. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -fstrict-enums" } */
enum Small { A, B, C, D };
enum Large { X, Y = 1000 };
__attribute__((noinline)) static unsigned f(Small e) { return (unsigned)e / 5 + 1; }
__attribute__((noinline)) static unsigned g(Large e) { return (unsigned)e / 5 + 1; }
volatile Small small = B;
volatile Large large = Y;
int main() { if (f(small) != 1 || g(large) != 201) __builtin_abort(); }
