/* GCC turns a promoted rotation of a byte, valid for a count of 8, into a rotation by its width. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
__attribute__((noipa)) int f(unsigned n, int c)
{
    unsigned char x = c ? 1 : 3;
    if (n < 1 || n > 8)
        return -1;
    unsigned char r = (x << n) | (x >> (8 - n));
    return r == 1;
}
int main(void)
{
    if (f(8, 1) != 1)
        __builtin_abort();
    return 0;
}
