/* Loop interchange keeps the name of the outer PHI of a sum, but changes its values. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -O3" } */
unsigned char a[200][4];
__attribute__((noipa)) int f(void)
{
    unsigned sum = 0;
    int i = 0;
    do {
        int j = 0;
        do
            sum += a[j][i];
        while (++j < 200);
    } while (++i < 4);
    return sum > 200000;
}
int main(void) { __builtin_memset(a, 255, sizeof a); if (!f()) __builtin_abort(); return 0; }
