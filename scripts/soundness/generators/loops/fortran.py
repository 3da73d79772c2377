"""Loops over Fortran's arrays, under -fcheck=bounds."""
from __future__ import annotations

from ..parts import fill
from .nest import Nest

# The numbers are those of inputs.py, counted from 1.
START = """
#ifdef REFERENCE
#define ROUND call count_round()
#else
#define ROUND
#endif
module state
  integer, target :: cells(128), more(64), square(16, 16)
  integer(2) :: samples(64)
  integer, pointer :: window(:)
  integer, allocatable :: heap(:)
  real(8) :: total(1)
  interface
    subroutine note(value) bind(c)
      integer(8), value :: value
    end subroutine
    subroutine watch(start, bytes) bind(c)
      type(*) :: start(*)
      integer(8), value :: bytes
    end subroutine
    subroutine count_round() bind(c)
    end subroutine
  end interface
contains
  subroutine reset(v)
    integer(8) :: v(11)
    integer, parameter :: fresh(128) = [(mod(n * 7, 64), n = 1, 128)]
    cells = fresh; more = 0; square = 0; total = 0
    samples = int(iand(fresh(:64), 3) + v(11) * 32764, 2)
    window(iand(v(9), 3_8) - 1:) => more(:v(3))
    if (allocated(heap)) deallocate (heap)
    allocate (heap(0:v(2) - 1), source=2)
    call watch(cells, 512_8); call watch(more, 256_8); call watch(square, 1024_8); call watch(total, 8_8)
  end subroutine
  subroutine touch()
    window => more(:size(window) / 2)
  end subroutine
end module
"""
PART = """
subroutine subject@(out, grid, in, length, v)
  use state
  implicit none
  integer(8), intent(in) :: v(11)
  integer, intent(in) :: length
  integer$contiguous :: out($out)
  integer :: grid($grid)
  integer(2), intent(in) :: in(0:)
  integer($kind) :: start, stop, width, scale, offset, bias, cursor, sum, i, j, k
  start = v(4); stop = v(5); width = v(6); scale = v(7); offset = v(8); bias = v(9)
  cursor = offset; sum = bias
    $nest
  call note(ieor(int(sum, 8), int(cursor, 8)))
end subroutine
"""
CALLER = """
subroutine part_@(v) bind(c)
  use state
  use loops@
  integer(8) :: v(11)
  call reset(v)
  call subject@(cells(1:v(1) * $stride:$stride), square(:v(3) / 4, :v(1) / 4), samples(:v(2)), int(v(1)), v)
end subroutine
"""


class FortranNest(Nest):
    def loop(self, counter: str, low: str, high: str) -> tuple[str, str]:
        head = self.dice.pick(*["do $i = $first, $high"] * 5, "do $i = $low + 1, $high, $step",
                              "do $i = $high, $first, -$step")
        if self.odd(0.3):
            head = self.dice.pick("$i = $low - 1; do while ($i < $high); $i = $i + $step",
                                  "do $i = lbound(window, 1), ubound(window, 1)", "do $i = $low, size(out)",
                                  "do $i = $low, $high, merge(scale, scale + 1, scale /= 0)")
        return fill(f"{head}; ROUND", i=counter, low=low, first=low.replace("0", "1"), high=high,
                    step=self.dice.pick(1, 2, 3)), "end do"

    def checked(self) -> str:
        dice, i, at = self.dice, self.counters[-1], self.index()
        if self.odd(0.1):
            at = f"cells(iand(int({i}), 63) + 1)"
        row = dice.choice([*self.counters[:-1], "width"])
        element = dice.pick(*[f"out({at})"] * 3, f"window({at})", f"grid({at}, {row})", f"grid({row}, {at})",
                            f"more({at})")
        statement = dice.pick(*[f"{element} = {element} + 1 + iand(int({i}), 7)"] * 5,
                              f"sum = sum + in({at})",
                              f"{element} = heap({self.index()}) + in({i})", f"out({at}:width) = in({i}) + 1",
                              f"total = total + in({at}) * 0.1d0", f"grid(:, {i}) = out(1:width) + 1")
        if at == "cursor":
            return f"if (btest({i}, 0)) then; cursor = cursor + 1; {statement}; end if"
        if self.odd(0.1):
            return f"if ({at} > length) error stop {dice.randrange(100)}"
        return f"if ({dice.pick(f'btest({i}, 0)', f'{i} > offset')}) " * self.odd(0.3) + statement

    def disturbance(self) -> str:
        i = self.counters[-1]
        when = self.dice.pick(f"{i} == offset", f"mod(int({i}), 3) == 1")
        what = self.dice.pick("return", "exit", "cycle", "call touch()", "offset = offset + 1",
                              "width = width - 1",
                              "window => more(9:17)", "heap = [1, 2, 3]")
        return f"if ({when}) {what}"

    def part(self) -> str:
        out = self.dice.pick(":", ":", "0:", "length", "-2:length - 3")
        is_packed = "length" in out or self.dice.random() < 0.4
        contiguous = ", contiguous" * (is_packed and "length" not in out)
        text = fill(PART, nest=self.text(), kind=self.dice.pick(4, 4, 8), out=out, contiguous=contiguous,
                    grid=self.dice.pick(":, :", "0:, 0:"))
        return f"module loops@\ncontains\n{text}\nend module\n" + fill(CALLER, stride=1 if is_packed else 2)
