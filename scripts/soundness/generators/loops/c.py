"""Loops in C, under UBSan, assert and checks of their own."""
from __future__ import annotations

from ..parts import OVERFLOW, Dice, Sanitizer, fill
from .nest import Nest

TYPES = ["int", "int", "int", "long", "unsigned", "unsigned long", "unsigned long"]
SMALL_TYPES = ["short", "unsigned char"]
# The numbers are those of inputs.py.
SHARED = """
#include "parts.h"
#include <assert.h>
#include <stddef.h>
#include <string.h>
#define OPAQUE __attribute__((noipa))
static __attribute__((noinline, noreturn)) void fail(int why) { stop(why); }
#ifdef REFERENCE
#define ROUND count_round();
#define REAL(passes) if (at + 0UL >= 64 && (passes)) undefined();
#else
#define ROUND
#define REAL(passes)
#endif
/* A recovering check goes on past the ends, into the margins. Byte stores may lie over the length. */
static struct memory { unsigned before[20], cells[64], more[64], after[20]; } memory, fresh;
static short samples[2][64];
static unsigned char octets[64];
struct view { unsigned *cells; unsigned char before[64]; long length; unsigned char after[64]; };
static struct view view;
static unsigned fixed[24];
static double total;

OPAQUE static void reset(const long *v)
{
    for (int n = fresh.cells[1] ? 64 : 0; n < 64; n++) {
        fresh.cells[n] = n * 7 % 64;
        samples[0][n] = n * 5 % 4;
        samples[1][n] = n % 5 == 4 ? -32768 : 32767;
    }
    memory = fresh, total = 0;
    memset(&view, 0, sizeof view), memset(octets, 0, sizeof octets), memset(fixed, 0, sizeof fixed);
    view.cells = memory.cells, view.length = v[0];
    watch(&memory, sizeof memory), watch(octets, sizeof octets), watch(fixed, sizeof fixed);
    watch(&total, sizeof total), watch(view.before, sizeof view - offsetof(struct view, before));
}
static unsigned char *bytes_for(const long *v)
{
    return v[9] < 0 ? octets : (unsigned char *)&view.length - v[9];
}
"""
START = SHARED + """
struct input { const short *cells; int length; };
struct window { unsigned char *cells; unsigned long length; };
OPAQUE void touch(void) { if (view.cells[5] % 4 == 3 && view.length > 0) view.length--; }
typedef long subject(struct view *, const struct input *, struct window *, const long *);
OPAQUE void call(subject *loops, const long *v)
{
    reset(v);
    struct input in = {samples[v[10]], v[1]};
    struct window bytes = {bytes_for(v), v[2]};
    /* A loop of no rounds reads none of them. */
    note(v[3] == v[4] && v[10] ? loops(0, 0, 0, v) : loops(&view, &in, &bytes, v));
}
"""
VARIABLES = """
    $type start = v[3], stop = v[4];
    $other width = v[5], scale = v[6], offset = v[7], bias = v[8], cursor = v[7];
    $sum sum = v[8];
"""
PART = """
OPAQUE long subject@(struct view *out, const struct input *in, struct window *bytes, const long *v)
{
    $variables
    $type length = v[0];
    unsigned *cells = memory.cells;
    $sized
    $nest
    return sum + 0UL + cursor;
}
void part_@(const long *v) { call(subject@, v); }
"""


class CNest(Nest):
    template = PART
    auto = "__auto_type"

    def __init__(self, dice: Dice, sanitizer: Sanitizer) -> None:
        super().__init__(dice)
        self.checks = sanitizer.checks
        self.recovers = sanitizer.ending == "recover"
        self.type = dice.choice(SMALL_TYPES if self.odd(0.2) else TYPES)

    def loop(self, counter: str, low: str, high: str) -> tuple[str, str]:
        forms = [("for ($type $i = $low; $i < $high; $i++) {", "}")] * 6 + [
            ("for ($type $i = $low; $i $below $high; $i += $step) {", "}"),
            ("for ($type $i = $high; $i $above $low; $i -= $step) {", "}"),
            ("for ($type $i = $high; $i-- > $low;) {", "}")]
        if self.odd(0.6):
            forms = [("for ($type $i = $low; $i + 2 < $high; $i += $step) {", "}"),
                     ("{ $type $i = $low; do {", "} while (++$i $below $high); }"),
                     ("{ $type $i = $high; do {", "} while (--$i $above $low); }"),
                     ("for ($type $i = $low; $i < $high; $i = $i * 2 + 1) {", "}"),
                     ("for ($type $i = $low, left = $high; left > $low; left--, $i += $step) {", "}"),
                     ("for ($type $i = $low; $i < $high && sum != offset; $i++) {", "}"), *self.own_loops()]
        words = {"type": self.type, "i": counter, "low": low, "high": high,
                 "step": self.dice.pick(1, 1, 2, 3, "scale"), "below": self.dice.pick("<", "<=", "!="),
                 "above": self.dice.pick(">", ">=", "!=")}
        head, foot = self.dice.choice(forms)
        return fill(f"{head} ROUND", **words), fill(foot, **words)

    def own_loops(self) -> list[tuple[str, str]]:
        return [("for ($type $i = $low; $i < out->length; $i++) {", "}"),
                ("for (const short *p = in->cells; p != in->cells + in->length; p++) { "
                 "$type $i = p - in->cells;", "}")]

    def own_check(self, length: str) -> str:
        return self.dice.pick(f"if ((unsigned long)at >= (unsigned long){length}) {self.failure()}",
                              f"if (at < 0 || at >= {length}) {self.failure()}",
                              f"assert(at >= 0 && at < {length});") + " REAL(1)"

    def failure(self) -> str:
        return self.dice.pick(f"fail({self.dice.randrange(100)});", "fail(at);", "__builtin_trap();",
                              "__builtin_abort();")

    def access(self, i: str) -> str:
        """Of the element `at`."""
        if "bounds" in self.checks and self.dice.random() < 0.7:
            array = self.dice.pick("(*sized)", "(*sized)", "(*(unsigned (*)[24])cells)",
                                   "(*sized)" if self.recovers else "fixed")
            return self.dice.pick(f"{array}[at] += {i} + 1u;", f"sum += {array}[at] & 3;")
        length, statement = self.dice.pick(
            ("out->length", f"out->cells[at] = out->cells[at] * 3 + {i};"),
            ("length", f"cells[at] += {i} + 1u;"),
            ("out->length", "out->cells[at] ^= sum + 1u;"), ("in->length", self.use("in->cells[at]")),
            ("bytes->length", f"bytes->cells[at] = {self.dice.pick(0, 3, f'{i} & 1')};"))
        return f"{self.own_check(length)} {statement}"

    def use(self, element: str) -> str:
        return self.dice.pick(f"sum += {element};", f"sum += {element} * {element};",
                              f"sum -= {element} * scale;",
                              f"total += {element} * 0.1;", f"if ({element} & 1) cursor++;")

    def arithmetic(self, i: str) -> str:
        forms = {OVERFLOW: [f"{i} + bias", f"{i} * scale + bias", f"bias - {i}", f"-({i} + offset)"],
                 "shift": [f"1ul << ({i} + offset)", f"bias >> ({i} - start)", f"{i} << width"],
                 "integer-divide-by-zero": [f"1000 / ({i} - offset)", f"{i} % width",
                                            f"bias / (stop - 2 - {i})"]}
        value = self.dice.choice([form for check in self.checks for form in forms.get(check, [])] or [i])
        return f"memory.more[{i} & 63] += {value};"

    def checked(self) -> str:
        dice, i = self.dice, self.counters[-1]
        if dice.random() < 0.25 * (OVERFLOW in self.checks):
            return self.arithmetic(i)
        index, when = self.index(), ""
        if self.odd(0.15):
            index = dice.pick(f"memory.cells[{i} & 63]", f"({dice.choice(TYPES + SMALL_TYPES)})({index})")
        if index == "cursor" or self.odd(0.3):
            when = dice.pick(f"if ({i} & 1) ", f"if ({i} > offset) ", f"if (memory.cells[{i} & 63] & 4) ", "")
        index += "++" * (index == "cursor")
        return f"{when}{{ {dice.pick(self.auto, self.auto, 'long')} at = {index}; {self.access(i)} }}"

    def changes(self) -> list[str]:
        return ["out->length /= 2;", "length /= 2;", "out->cells = memory.more, out->length = 9;",
                "bytes->length /= 2;"]

    def disturbance(self) -> str:
        dice, i = self.dice, self.counters[-1]
        when = dice.pick(f"if ({i} == offset)", f"if ({i} % 3 == 1)", f"if (memory.cells[{i} & 63] > 50)")
        what = dice.pick("return -1;", "break;", "continue;", "touch();", "offset++;", "stop++;", "width--;",
                         f"{i} += 2;", *self.changes())
        return f"{when} {what}"

    def part(self) -> str:
        nest = self.text()
        return fill(self.template, variables=VARIABLES.strip(), nest=nest, type=self.type,
                    other=self.dice.choice(TYPES) if self.odd(0.3) else self.type,
                    sum=self.dice.pick("int", "int", "long", "unsigned"),
                    sized="unsigned (*sized)[v[0] + !v[0]] = (void *)cells;" * ("sized" in nest))
