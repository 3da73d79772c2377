/* Ranges that GCC has stored on a name are not read. Here only its analysis of the callers knows them. */
/* { dg-do run } */
/* { dg-options "-fno-ipa-icf -fplugin-arg-rvrp-disable=across-calls -fplugin-arg-rvrp-dump=details" } */
volatile int sink;

#define TAKES(name)                                                                                          \
    static __attribute__((noinline, noclone)) void name(int name##_value)                                    \
    {                                                                                                        \
        if (name##_value > sink)                                                                             \
            sink = name##_value;                                                                             \
    }

TAKES(bounded)
TAKES(negative)
TAKES(aligned)
TAKES(nonzero)

__attribute__((noipa)) void call_all(int x)
{
    bounded(17), bounded(42);
    negative(-9), negative(-3);
    aligned(x & 0xf0);
    if (x)
        nonzero(x);
}

int main(void)
{
    call_all(0), call_all(-1), call_all(1), call_all(__INT_MAX__), call_all(-__INT_MAX__ - 1);
}

/* { dg-final { scan-rvrp-not {bounded_value_\d+[^\n]*\[17, (17\] \[42, )?42\]} } } */
/* { dg-final { scan-rvrp-not {negative_value_\d+[^\n]*\[-9, (-9\] \[-3, )?-3\]} } } */
/* { dg-final { scan-rvrp-not {aligned_value_\d+[^\n]*\[0, 240\]} } } */
