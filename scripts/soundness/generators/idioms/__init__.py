"""What csmith never writes: twins, one access in many spellings, idioms at their legal limits, true premises,
calls that exit, nested sums, and checks that really fail. In C, in C++ and in Fortran."""
from __future__ import annotations

from dataclasses import replace
from typing import Callable, Sequence

from ..parts import ARITHMETIC, OVERFLOW, Part, Sanitizer, calls_of, fill, program_of
from ..program import Program, Request, by_chance
from . import checks, fortran, objects, values
from .case import Case, Writer

PARTS = 48
Family = Callable[[Writer], Case]
FAMILIES: list[Family] = [
    objects.twin_accessors, objects.twin_guards, objects.twin_attributes, objects.twin_enums,
    *[objects.pointer_forms] * 3, objects.trailing_array, objects.partly_set, objects.unseen_caller,
    *[values.rotation, values.bit_idiom, values.after_exit] * 2, values.replaced_value, values.guarded_loads,
    values.true_premise, values.nested_sum, values.tail_calls, values.two_entries,
    *[checks.check_in_callee] * 2, checks.unused_check, checks.wrapped_index, checks.fortified,
    checks.transaction]

START = """
#include "parts.h"
#include <assert.h>
#include <stdlib.h>
#include <string.h>
#define OPAQUE __attribute__((noipa))
#ifdef REFERENCE
#define WRAPS __attribute__((no_sanitize("signed-integer-overflow")))
#define FORTIFIED(is_too_long) if (is_too_long) __chk_fail()
#define DEEP 10
#else
#define WRAPS
#define FORTIFIED(is_too_long)
#define DEEP 2000000
#endif
$linkage void __chk_fail(void);
static const int small[4] = {1, 2, 4, 8};
char text[64] = "text";
volatile long seen;
unsigned last;
OPAQUE void sink(unsigned x) { last = x; }
OPAQUE long same(long x) { return x; }
OPAQUE const void *same_pointer(const void *p) { return p; }
OPAQUE void leave_if(int is_so) { if (is_so) stop(1); }
"""
ALLOCATOR = """
enum { LARGEST = 1000 };
__attribute__((noinline)) void *operator new[](size_t n) { if (n > LARGEST) throw 1; return malloc(n); }
__attribute__((noinline)) void operator delete[](void *p) noexcept { free(p); }
"""
FORTRAN_START = """
module support
  integer, parameter :: small(4) = [1, 2, 4, 8]
  interface
    subroutine note(value) bind(c)
      integer(8), value :: value
    end subroutine
  end interface
end module
"""
PART = """
    $text
    $linkage void part_@(const long *in) { note(subject@(in[0], in[1], in[2])); }
    """


def parts_of(w: Writer, families: Sequence[Family], template: str, linkage: str = "") -> list[Part]:
    parts = []
    for number in range(PARTS):
        case = w.choice(families)(w)
        text = case.text.replace("SUBJECT", "OPAQUE long subject@(long a, long b, long c)")
        parts.append(Part(fill(template, text=text, linkage=linkage).replace("@", str(number)),
                          calls_of(number, case.label, 1, case.inputs)))
    return parts


def in_fortran(w: Writer) -> Program:
    parts = parts_of(w, [fortran.intrinsic] * 3 + [fortran.check_in_function], fortran.PART)
    program = program_of(FORTRAN_START, ".f90", parts, Sanitizer([], "abort"), ["-fcheck=bounds"],
                         by_chance(w, {"-fno-inline": 0.6}))
    # UBSan takes the code of some intrinsics for undefined.
    return replace(program, reference_options=[])


def in_c(w: Writer) -> Program:
    w.sanitizer = Sanitizer.one_of(w,
                                   [[], [], [], ["bounds"], ["bounds"], ARITHMETIC, [*ARITHMETIC, "bounds"]])
    if "bounds" in w.sanitizer.checks and w.sanitizer.ending == "recover":
        w.sanitizer = replace(w.sanitizer, ending="trap")
    w.options = by_chance(w, {"-D_FORTIFY_SOURCE=2": 0.6})
    optimized = by_chance(w, {"-fno-inline": 0.1, "-fstrict-enums": 0.7 * w.is_cxx})
    if not w.sanitizer.checks:
        w.options += by_chance(w, {"-fgnu-tm": 0.25})
        optimized += w.pick([], [], [], ["-ftrapv"], ["-ftrapv"], ["-fwrapv"])
    linkage = 'extern "C"' if w.is_cxx else ""
    start = fill(START, linkage=linkage)
    if OVERFLOW in w.sanitizer.checks:
        start += "\n#undef WRAPS\n#define WRAPS"
    # A fault with a second name stops the link, which would hide all the others.
    families = FAMILIES + [objects.second_name] * (w.random() < 0.3)
    if w.is_cxx:
        families += [checks.allocation]
    elif w.random() < 0.3:
        w.options += ["-fopenmp"]
        families += [objects.late_caller, objects.library_name]
    program = program_of(start + ALLOCATOR * w.is_cxx, ".cc" if w.is_cxx else ".c",
                         parts_of(w, families, PART, linkage), w.sanitizer, w.options, optimized)
    # Names that only the assembler and the linker connect do not survive link-time optimization.
    return replace(program, chances={**program.chances, "-flto": 0})


def write(request: Request) -> Program:
    w = Writer(request.seed)
    w.is_cxx = request.seed % 7 in (3, 5)
    return in_fortran(w) if request.seed % 7 == 6 else in_c(w)
