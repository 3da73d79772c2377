/* Copying a struct with an unset member is valid, and nothing may be claimed of that member. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -fplugin-arg-rvrp-verify" } */
struct pair { long has_y, y; };
static struct pair kept[64];

__attribute__((noipa)) void put(int i, int c, long z, long junk1, long junk2, long junk3)
{
    struct pair p;
    p.has_y = c & 1;
    if (c & 1) {
        __asm__ volatile("" ::: "memory");
        p.y = z & 7;
    }
    __asm__ volatile("" ::: "memory");
    kept[i] = p;
}

__attribute__((noipa)) long get(int i) { return kept[i].has_y ? kept[i].y : -1; }

int main(void)
{
    put(1, 0, 123456, 1000, 1000, 1000); /* The junk fills the registers that the unset member may get. */
    put(2, 1, 123457, 1000, 1000, 1000);
    if (get(1) != -1 || get(2) != 1)
        __builtin_abort();
    return 0;
}
