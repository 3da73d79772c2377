/* A transaction takes no hold. */
/* { dg-do run } */
/* { dg-require-effective-target native } */
/* { dg-options "-w -fchecking -fgnu-tm -ftrapv" } */
int g, h;
__attribute__((noipa)) void f(int x, unsigned char c)
{
    __transaction_atomic { g += x; h = c + 1; }
}
int main(void) { f(1, 2); return 0; }
