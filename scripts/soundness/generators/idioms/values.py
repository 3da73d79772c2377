"""Computations at their legal limits, and facts that hold at one point only."""
from __future__ import annotations

from ..parts import fill
from .case import INT_MAX, Case, Writer, every

UNSIGNED = {8: "unsigned char", 16: "unsigned short", 32: "unsigned", 64: "unsigned long"}


def rotation(w: Writer) -> Case:
    bits = w.pick(8, 8, 16, 16, 32, 64)
    forms = [("-n & $last", 0, bits - 1), ("$bits - n", 1, bits - 1), ("($bits - n) & $last", 0, bits - 1)]
    # Promotion makes both ends legal.
    back, least, most = w.choice(forms + [("$bits - n", w.pick(0, 1, bits - 1), bits)] * 6 * (bits < 32))
    there, again = w.sample(["<<", ">>"], 2)
    return Case("rotation", fill("""
        SUBJECT
        {
            $counter n = a;
            $type x = $value;
            if (n < $least || n > $most) return -1;
            $type r = (x $there n) $join (x $again ($back));
            return $probes;
        }
        """, counter=w.pick("unsigned", "int"), type=UNSIGNED[bits], bits=bits, last=bits - 1, least=least,
        most=most, there=there, again=again, back=back, join=w.pick("|", "|", "^", "+"),
        value=w.pick("b ? 1 : 3", "b ? 1 : 3", "b & 3", "b | 1"), probes=w.probes("r", [1, 2, 3])),
        every(range(bits + 2), [0, 1]))


BIT_IDIOMS = [
    "n < 32 ? (1u << n) - 1 : ~0u", "n ? ~0u >> (32 - n) : 0", "n < 32 && (1u << n & 0x80000401)",
    "n == 0 || n == 9 || n == 31 || n == 20", "x ? __builtin_clz(x) : 32", "x ? __builtin_ctz(x) : 32",
    "x ? 31 - __builtin_clz(x) : -1", "__builtin_ffs(x)", "n ? (int)(x << (32 - n)) >> (32 - n) : 0",
    "n < 32 ? x / (1u << n) : 0", "n < 32 ? x % (1u << n) : x", "(int)x < 0 ? -x : x", "x & -x",
    "x + n < x ? ~0u : x + n", "x > n ? x - n : 0", "n && x * n / n != x", "(x << 24 | x >> 24) & 0xff0000ff",
    "(x >> 1 >> (n ? n - 1 : 0)) & 1", "((int)x >> 31 ^ x) - ((int)x >> 31)", "(int)x < 0 ? -1 : x > 0"]


def bit_idiom(w: Writer) -> Case:
    return Case("bits", fill("""
        SUBJECT
        {
            unsigned n = a, x = $value;
            if (n < $least || n > 32) return -1;
            long r = $idiom;
            return $probes;
        }
        """, value=w.pick("b", "b & 0x80000001", "b ? 1 : 0", "b | 0x80000000"),
        least=w.pick(0, 0, 1, 24, 31),
        idiom=w.choice(BIT_IDIOMS), probes=w.probes("r", [0, 1, 31, 32, INT_MAX, INT_MAX + 1, 2**32 - 1])),
        every([0, 1, 9, 24, 31, 32], [0, 1, INT_MAX, INT_MAX + 1, -1]))


def replaced_value(w: Writer) -> Case:
    """GCC drops a choice whose uses cannot tell its arms apart."""
    special = w.pick(0, 0, 1, -1, 7)
    return Case("replaced-value", fill("""
        OPAQUE long choose@(const $type *p)
        {
            $type x = *p, y = $other;
            if (x != $special) y = x;
            seen = y $test;
            return $probes + 8 * (x == $special);
        }
        SUBJECT { $type v = a; return choose@(&v); }
        """, type=w.pick("int", "int", "long"), special=special, other=special + 1,
        test=w.pick(f">= {special}", f"< {special}", f"> {special + 1}"), probes=w.probes("x", [special])),
        every(range(special - 1, special + 3)))


def guarded_loads(w: Writer) -> Case:
    """GCC may make both loads ahead of the guard."""
    split = w.randint(1, 3)
    rows = ", ".join(f"{{{n + 100 * (n >= split)}, {n + 100 * (n < split)}}}" for n in range(4))
    return Case("guarded-loads", fill("""
        static const struct { $type a, b; } t@[4] = {$rows};
        SUBJECT
        {
            $index i = a;
            $type x;
            if (i < $split) x = t@[i].a; else x = t@[i].b;
            seen = x;
            return t@[i].$field > 50;
        }
        """, type=w.pick("int", "int", "long", "short"), index=w.pick("unsigned", "unsigned long", "int"),
        rows=rows, split=split, field=w.pick("a", "b")), every(range(4)))


def true_premise(w: Writer) -> Case:
    most = w.randint(3, 30)
    steps = [w.pick("if (i > $most) __builtin_unreachable();",
                    "if (i < 0 || i > $most) __builtin_unreachable();"),
             w.pick("if (same(1)) n++;", "if (same(i + 1)) n++;", "n += same(i) >= 0;", "n++;")]
    return Case("premise-in-loop", fill("""
        static int left@;
        OPAQUE int more@(void) { return left@-- > 0; }
        SUBJECT
        {
            $type i = 0, n = 0;
            left@ = a;
            $loop
            return $probes + 8 * ($count > $most);
        }
        """, most=most, type=w.pick("int", "int", "long"), body=" ".join(w.pick(steps, steps, steps[::-1])),
        loop=w.pick("while (more@()) { $body i++; }", "for (;; i++) { if (!more@()) break; $body }",
                    "if (more@()) do { $body i++; } while (more@());"),
        probes=w.probes("n", [most, most + 1]), count=w.pick("n", "n", "i")), every([0, 1, most, most + 1]))


def after_exit(w: Writer) -> Case:
    """What a later statement rules out may well be so ahead of a call that does not come back."""
    label, start, leaves, rest = w.pick(
        ("dereference",
         "int *p = (int *)same_pointer(a ? small : 0); unsigned long x = (unsigned long)p, more = 0;",
         w.pick("x < (k & 1)", "x == 0"),
         "int v = *p; if ($zero_k) seen = more = k; seen = x + more; return v;"),
        ("overflow", "int x = *(int *)same_pointer(&a), up = $step + $zero_j, down = $step + $zero_k;",
         "x > __INT_MAX__ - $step", "int t = x + up; seen = t - down; return 0;"),
        ("division", "int x = same(a);", "x == 0", "seen = 1000 / x; seen = x + $zero_k; return x != 0;"),
        ("shift", "unsigned x = same(a);", "x > 31", "seen = 1u << x; seen = x + $zero_k; return x < 32;"),
        ("index", "unsigned x = same(a);", "x > 3", "seen = small[x]; seen = x + $zero_k; return x < 4;"),
        ("premise", "int x = same(a);", "x > $step",
         "if (x > $step) __builtin_unreachable(); seen = x + $zero_k; return x == $step;"))
    template = """
        SUBJECT
        {
            unsigned j = b, k = c;
            $start
            leave_if($leaves);
            $rest
        }
        """
    text = fill(template, start=start, leaves=leaves, rest=rest, step=w.pick(1, 100), zero_j=w.zero("j"),
                zero_k=w.zero("k"))
    return Case(f"{label}-after-exit", text, every([0, 1, 4, 32, 101, INT_MAX], [1], [1]))


def nested_sum(w: Writer) -> Case:
    outer, inner, (element, most) = w.pick(2, 4, 8), w.pick(40, 200), w.pick(("unsigned char", 255),
                                                                             ("short", 32767))
    total = outer * inner * most
    template = """
        $element t@[$inner][$outer];
        OPAQUE long add@(void)
        {
            $type sum = 0;
            $nest
            return $probes + 8 * (sum > $nearly);
        }
        OPAQUE void set@(int v) { for (int n = 0; n < $inner * $outer; n++) t@[n / $outer][n % $outer] = v; }
        SUBJECT { set@(a); return add@(); }
        """
    nest = w.pick("int i = 0; do { int j = 0; do $add while (++j < $inner); } while (++i < $outer);",
                  "for (int i = 0; i < $outer; i++) for (int j = 0; j < $inner; j++) $add")
    text = fill(template, element=element, outer=outer, inner=inner, nest=nest, most=most,
                type=w.pick("unsigned", "unsigned", "unsigned long", "int"), nearly=total - most * outer,
                add=w.pick("sum += t@[j][i];", "sum += t@[j][i];", "sum += t@[j][i] & $most;"),
                probes=w.probes("sum", [total, total - inner * most]))
    return Case("nested-sum", text, every([0, 1, most]))


def tail_calls(w: Writer) -> Case:
    """Where GCC alone makes them jumps, they need no stack."""
    return Case("tail-calls", fill("""
        static int odd@(long n);
        static __attribute__((noinline)) int even@(long n) { return n > 0 ? odd@(n - 1 - $zero) : @; }
        static __attribute__((noinline)) int odd@(long n) { return n > 0 ? even@(n - 1) : 0; }
        SUBJECT { return even@(a + DEEP); }
        """, zero=w.zero("n")), every([0]))


def two_entries(w: Writer) -> Case:
    """A flag comes round a loop that has no header, and tells of the value of the round before."""
    template = """
        SUBJECT
        {
            unsigned flags = $start, rounds = 0;
            long value;
            if ($skips) goto middle;
            for (;;) {
                value = same(rounds == 1 ? a : 1);
                $padding
                if (flags & 1) { sink(0); if (value >= b) stop(1); }
                if (rounds > 2) return 0;
                $sets
            middle:
                $padding
                if (same(++rounds) > 4) return 1;
            }
        }
        """
    start, sets = w.pick(("c & 6", "flags = (c & 12) | (value < b);"),
                         ("0", "if (value >= b) return 2; flags = 1;"))
    text = fill(template, start=start, sets=sets, padding=w.padding(),
                skips=w.pick("c & 16", f"{w.zero('c')} & (b > 5)"))
    return Case("two-entries", text, every([1, 50], [10], [0, 16]))
