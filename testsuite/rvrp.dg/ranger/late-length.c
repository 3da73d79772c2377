/* GCC works out this length after the main stage, from the bytes that were copied. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-require-effective-target native } */
#include "../test.h"

extern char from[], to[];

void copied(void) {
    if (__builtin_strlen(from) < 5) return;
    __builtin_memcpy(to, from, 4);
    if (__builtin_strlen(to) < 4) dead();
}
void copied_less(void) {
    if (__builtin_strlen(from) < 5) return;
    __builtin_memcpy(to, from, 2);
    if (__builtin_strlen(to) < 4) live();
}
