/* Under verify a branch that would be folded stays, and so do the tests of what was claimed. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-fplugin-arg-rvrp-verify" } */
void live(void);

__attribute__((noipa)) void below(unsigned i, unsigned n, unsigned size) {
    if (i >= n || n > size) return;
    if (i >= size) /* { dg-no-change } */
        live();
}
int main(void) { below(1, 2, 3); }
/* { dg-final { scan-rvrp {verified change 1, line \d+: branch} } } */
/* { dg-final { scan-assembler {rvrp verify: in below} } } */
