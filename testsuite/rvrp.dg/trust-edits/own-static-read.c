/* Without its check __read_chk is "read", which here is a static function of the program's own. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
extern long __read_chk(int, void *, unsigned long, unsigned long);
__attribute__((noipa)) static int read(int x) { return 77; }
__attribute__((noipa)) long get(unsigned n) { char b[64]; return __read_chk(-1, b, n & 31, sizeof b); }
int main(void) { if (get(1) != -1 || read(0) != 77) __builtin_abort(); return 0; }
