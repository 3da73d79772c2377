/* Arithmetic in a bit-field's own width wraps there, and an enumeration can hold more than its enumerators. */
/* { dg-do run } */
#include "../test.h"

struct fields { unsigned long long wide : 40; long long negative : 35; unsigned tiny : 2; };
enum colour { RED, GREEN, BLUE };

OPAQUE int wraps(struct fields f) { return f.wide > 5 && f.wide + 3 < 3; }
OPAQUE long long halved(struct fields f) { return f.negative >= 0 ? f.negative / 4 % 1024 : f.negative / 4; }
OPAQUE unsigned long long shifted(struct fields f) { return f.wide < 1024 ? (f.wide << 35) >> 35 : 0; }
OPAQUE int counted(struct fields f) {
    int rounds = 0;
    for (f.tiny = 1; f.tiny != 0; f.tiny++) rounds++;
    return rounds;
}
OPAQUE int labelled(struct fields f) {
    switch (f.negative % 3) {
    case -2: return 1;
    case 0: return 2;
    case 3: return 3;
    default: return 4;
    }
}
OPAQUE int beyond(enum colour c) { return c > BLUE ? c / 2 : -1; }

int main(void) {
    struct fields f = {(1ULL << 40) - 2, -5, 0}, small = {1023, 4100, 0};
    CHECK(wraps(f) && !wraps(small) && halved(f) == -1 && halved(small) == 1 && shifted(small) == 31);
    CHECK(counted(f) == 3 && labelled(f) == 1 && labelled(small) == 4 && beyond(100) == 50);
}
