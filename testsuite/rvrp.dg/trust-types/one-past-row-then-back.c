/* The front end folds this valid access to t[rows][-1], where rows may be one past the end. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
static const unsigned char t[4][4] = {{1, 1, 1, 1}, {2, 2, 2, 2}, {3, 3, 3, 3}, {4, 4, 4, 90}};

__attribute__((noipa)) int ends_large(int rows) { return ((const unsigned char *)&t[rows])[-1] > 10; }

int main(void)
{
    if (!ends_large(4))
        __builtin_abort();
    return 0;
}
