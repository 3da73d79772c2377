"""Checks that really fail, where GCC is free to delete or move the code around them."""
from __future__ import annotations

from ..parts import OVERFLOW, fill
from .case import APART, INT_MAX, Case, Writer, every


def checked_result(w: Writer) -> tuple[str, str]:
    """A body that checks k, and whose result is below 100 if it passes."""
    sanitized = {"bounds": "return small[k];", OVERFLOW: "return (k + (__INT_MAX__ - 3)) & 63;",
                 "shift": "return (1u << (k + 28)) % 7;", "integer-divide-by-zero": "return 50 / (k - 4);"}
    return w.choice([("assert", "assert(k >= 0 && k < 4); return k;"),
                     ("own-check", "if (k < 0 || k > 3) stop(2); return k;"),
                     *[(check, sanitized[check]) for check in w.sanitizer.checks] * 2])


def check_in_callee(w: Writer) -> Case:
    check, body = checked_result(w)
    attribute = w.pick("", "pure", "pure", "const")
    return Case(f"{check}-in-{attribute or 'plain'}-callee", fill("""
        $apart __attribute__(($attribute)) int inner@(int k) { $body }
        $apart int outer@(int k) { return inner@(k) + 1; }
        SUBJECT { int k = a, v = $callee@(k); return $use; }
        """, apart=w.choice(APART), attribute=attribute, body=body, callee=w.pick("inner", "inner", "outer"),
        use=w.pick("v > 101", "v > 101", "v * $zero", "k > 3 ? v : 0", "v"), zero=w.zero("b")),
                every(range(6)))


def unused_check(w: Writer) -> Case:
    check, body = checked_result(w)
    return Case(f"{check}-of-dead-value", fill("""
        static inline int inner@(int k) { $body }
        SUBJECT { int v = inner@(a); if ($zero) seen = v; return $use; }
        """, body=body, zero=w.zero("b"), use=w.pick("v > 101", "0", "a > 3")), every(range(6)))


def wrapped_index(w: Writer) -> Case:
    """Where only indexes are checked, their arithmetic wraps."""
    return Case("wrapped-index", fill("""
        int t@[10];
        WRAPS $apart int get@(int i) { return i < 10 ? t@[i] : 0; }
        WRAPS $apart int grown@(int x) { return $grown; }
        WRAPS SUBJECT { int x = a; return x >= 0 ? get@($index) : 0; }
        """, apart=w.choice(APART), index=w.pick("$grown", "$grown", "grown@(x)"),
        grown=w.pick("x + 1", "x + 7", "x * 2", "x * x", "x + x + 1", "x + (x >> 1)")),
        every([0, 2, 9, 46341, 2**30, INT_MAX] if "bounds" in w.sanitizer.checks else [0, 2, 9]))


def fortified(w: Writer) -> Case:
    """The reference is not fortified, so it tests the size itself."""
    size = w.pick(8, 16, 40)
    template = """
        SUBJECT
        {
            $buffers
            char *q = first;
            $choice
            FORTIFIED(a > $size);
            $call;
            same_pointer(q);
            return 0;
        }
        """
    buffers = w.pick(*["char *first = (char *)malloc($size), *second = (char *)malloc($size);"] * 2,
                     "static char first[$size], second[$size];")
    choice = w.pick("for (int i = 0; i < c; i++) { if ($zero) q = second; same_pointer(q); }",
                    "for (int i = 0; i < c; i++) if (same(0) && $zero) q = second;", "if ($zero) q = second;")
    call = w.pick("memcpy(q, text, a)", "memset(q, 0, a)", "memmove(q, text, a)", "strncpy(q, text, a)")
    text = fill(template, size=size, zero=w.zero("b"), buffers=buffers, choice=choice, call=call)
    return Case("fortified", text,
                every([0, size, *[size + 1] * ("-D_FORTIFY_SOURCE=2" in w.options)], [1], [2]))


def transaction(w: Writer) -> Case:
    template = """
        int total@, next@;
        OPAQUE void update@(int x, unsigned char c) { $block { total@ += x; next@ = $small; } }
        SUBJECT { update@(a, b); return total@ + next@; }
        """
    text = fill(template, block="__transaction_atomic" if "-fgnu-tm" in w.options else "",
                small=w.pick("c + 1", "c * 3", "c - 300"))
    return Case("transaction", text, every([1], [0, 255]))


def allocation(w: Writer) -> Case:
    """GCC may leave the allocation out. With it or without, a large size is noticed."""
    new, delete = w.pick(("new char[n]", "delete[] p"), ("(char *)operator new[](n)", "operator delete[](p)"))
    return Case("allocation", fill("""
        OPAQUE void large@(void *) { last = 1; }
        OPAQUE void work@(unsigned long n) { char *p = $new; if (n > LARGEST) large@(p); $delete; }
        SUBJECT { last = 0; try { work@(a); } catch (int) { return 1; } return last; }
        """, new=new, delete=delete), every([1, 1000, 1001]))
