/* Integers that come from vectors, complex numbers and floating point are not what their operands say. */
/* { dg-do run } */
#include "../test.h"

typedef int four __attribute__((vector_size(16)));

OPAQUE int lane(int a) {
    if (a < 0 || a > 9) return -1;
    four v = (four){1, -2, 3, -4} * a, mask = v > 0;
    return (v[1] < 0) + (mask[0] < 0) * 2 + (v >> 1)[3] % 4 * 10;
}
OPAQUE int imaginary(int a) {
    if (a < 1 || a > 9) return 0;
    _Complex int z = a + 2i;
    z *= z;
    return (__real__ z < 0) + (__imag__ z > 9) * 2;
}
OPAQUE int through_float(int a, float f) {
    if (a < 0 || f < 0) return 0;
    union { float f; int32_t bits; } punned = {f};
    return ((long long)(float)a > INT32_MAX) + (punned.bits < 0) * 2 + !(f >= 0) * 4;
}
OPAQUE int vectorised(const int8_t *bytes, int n) {
    int count = 0;
    for (int i = 0; i < n; i++) count -= bytes[i] < 0 ? -1 : bytes[i] > 9 ? 1 : 0;
    return count < 0 ? -1 : count;
}
int main(void) {
    static const int8_t bytes[70] = {-1, -1, [40] = 10, 10, [69] = 10};
    CHECK(lane(3) == -17 && lane(0) == 0);
    CHECK(imaginary(1) == 1 && imaginary(3) == 2);
    CHECK(through_float(INT32_MAX, -0.0f) == 3 && through_float(1, __builtin_nanf("")) % 2 == 0);
    CHECK(vectorised(bytes, 40) == 2 && vectorised(bytes, 69) == 0 && vectorised(bytes, 70) == -1);
}
