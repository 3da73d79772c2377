"""gfortran's intrinsics at their legal limits, and checks in pure functions."""
from __future__ import annotations

from ..parts import fill
from .case import Case, Writer, every

PART = """
    subroutine part_@(values) bind(c)
      use support
      integer(8) :: values(3)
      call note(int(subject@(int(values(1)), int(values(2))), 8))
    contains
    $text
    end subroutine
    """
# In each, n may be anything from 0 to the width.
INTRINSICS = [*["call mvbits(x, 0, n, r, 0)"] * 4, "call mvbits(x, $bits - n, n, r, 0)",
              "call mvbits(x, 0, $bits - n, r, n)", "r = ibits(x, 0, n)", "r = ibits(x, n, $bits - n)",
              "r = ishft(x, n)", "r = ishft(x, -n)", "r = ishftc(x, n)", "r = ishftc(x, -n)",
              "r = shiftl(x, n)",
              "r = shiftr(x, n)", "r = shifta(x, n)", "r = maskl(n, $kind)", "r = maskr(n, $kind)",
              "r = dshiftl(x, x, n)", "r = dshiftr(x, not(x), n)", "r = leadz(x) + trailz(x) - n",
              "r = ibset(x, min(n, $bits - 1))", "r = modulo(x, int(n + 1, $kind))", "r = sign(n, int(x))"]


def intrinsic(w: Writer) -> Case:
    kind = w.pick(1, 2, 4, 4, 4, 8)
    bits, statement = kind * 8, w.choice(INTRINSICS)
    return Case("mvbits" if "mvbits" in statement else "intrinsic", fill("""
        integer function subject@(n, b)
          integer, value :: n, b
          integer($kind) :: x, r
          subject@ = -1
          if (n < $least .or. n > $most) return
          x = $value
          r = 0
          $statement
          subject@ = popcnt(r) + merge(100, 0, btest(r, $bits - 2)) + merge(200, 0, r $test)
        end function
        """, kind=kind, bits=bits, least=w.pick(0, 1, bits - 8, bits - 1), most=bits - w.pick(0, 1),
        value=w.pick("-1", "-1", "b", "iand(b, 3)"), statement=statement,
        test=w.pick("< 0", "== 0", "== huge(r)")), every(range(bits + 1), [0, 1, -1]))


def check_in_function(w: Writer) -> Case:
    label, body = w.pick(("error-stop", "if (k < 1 .or. k > 4) error stop 3\ninner@ = k"),
                         ("bounds", "inner@ = small(k)"))
    prefix = w.pick("pure", "elemental", "")
    return Case(f"{label}-in-{prefix or 'plain'}-function", fill("""
        $prefix integer function inner@(k)
          integer, $passed :: k
          $body
        end function
        integer function subject@(a, b)
          integer, value :: a, b
          subject@ = merge(1, 0, inner@(a) > $limit) + inner@(b)
        end function
        """, prefix=prefix, passed=w.pick("value", "value", "intent(in)"), body=body, limit=w.pick(2, 9, 9)),
        every(range(6), [1]))
