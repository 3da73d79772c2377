/* "!= 0" keeps the caller's frame alive, although the callee returns 0 or 1. GCC 14 sees that by itself. */
__attribute__((noinline)) static int is_below(const char *frame)
{
    volatile char local = 0;
    return (const char *)&local < frame;
}

int grows_down(void)
{
    return is_below(__builtin_frame_address(0)) != 0;
}
/* { dg-final { scan-optimized-not "tail call" { target { ! gcc14+ } } } } */
