"""Random programs that keep counters and lengths in structs, and change them through aliases, bytes, unions,
copies and callees. Guards test the bounds that the fields nearly keep. They have no undefined behaviour."""
from __future__ import annotations

from .parts import Dice
from .program import CHANCES, Program, Request

HELPERS, FUNCTIONS, ROUNDS = 6, 14, 150
FIELDS = ["length", "capacity", "at"]

# These keep length <= capacity and at <= 7, or just fail to.
KEEPING = ["if (p->length < p->capacity) p->length++;", "if (p->length) p->length--;", "p->length /= 2;",
           "p->at = p->at == 7 ? 0 : p->at + 1;", "p->at = b & 7;", "p->length = p->capacity;",
           "if (p->capacity < 50) p->capacity += b & 3;",
           "if (p->length <= p->capacity && b == 9) p->length++;"]
BREACHES = ["p->length > p->capacity", "p->length > p->capacity", "p->at > 7", "p->at > 7", "p->at > 6"]

PROLOGUE = """#include "csmith.h"
typedef {word} word;
typedef unsigned short half{punning};
struct box {{ word length, capacity; unsigned at{width}; unsigned char text[8]; word *items; }};
union pun {{ struct box box; half halves[sizeof(struct box) / 2]; }};
static union pun store[3];
static word pool[16];
volatile unsigned start = 1;
static __attribute__((noipa)) void report(unsigned line) {{ transparent_crc(line, "", 0); }}
static __attribute__((noipa)) void meddle(unsigned x) {{ store[x % 2].box.length = x % 11; }}"""

MAIN = """int main(void)
{{
    unsigned long long x = start;
    for (unsigned round = 0; round < {rounds} * {count}; round++) {{
        x = x * 6364136223846793005 + 1442695040888963407;
        for (unsigned i = 0; i < 3; i++)
            store[i].box = (struct box){{x >> (20 + i) & 7, x >> (24 + i) & 15, x >> (28 + i) & 3, "", pool}};
        struct box *p = &store[0].box, *q = &store[x >> 33 & 1].box;
        word *words[] = {{&p->length, &p->capacity, &q->length, pool}};
        unsigned char *bytes = x >> 36 & 1 ? (unsigned char *)p : store[2].box.text;
        union pun *u = &store[(x >> 37) % 3];
        switch (round % {count}) {{
{calls}
        }}
        transparent_crc(p->length + 31 * (p->capacity + 31 * (p->at + 31ull * q->length)), "", 0);
    }}
    return 0;
}}
"""


class Writer:
    """All arithmetic is unsigned, and every loop has a counter of its own that ends it."""

    def __init__(self, seed: int) -> None:
        self.dice = Dice(seed)
        self.is_strict = self.dice.random() < 0.6
        self.helpers = self.lines = 0
        self.in_helper = True
        self.hazard = 0.0  # how often a statement is one that spoils what is known

    def field(self) -> str:
        return f"{self.dice.pick('p', 'p', 'p', 'p', 'q')}->{self.dice.pick(*FIELDS, 'length')}"

    def value(self) -> str:
        dice = self.dice
        return dice.pick(str(dice.randrange(9)), "0", "a", "(b & 3)", self.field(), f"{self.field()} + 1")

    def test(self) -> str:
        dice = self.dice
        relation = dice.pick("<", "<", "<=", ">", ">=", "==", "!=")
        return dice.pick(f"p->length {relation} p->capacity", f"p->length {relation} p->capacity",
                         f"{self.field()} {relation} {dice.randrange(10)}",
                         f"{self.field()} {relation} {self.value()}")

    def guard(self, test: str = "") -> str:
        self.lines += 1
        action = self.dice.pick(f"report({self.lines});", f"{{ report({self.lines}); return 0; }}")
        test = test or (self.dice.choice(BREACHES) if self.dice.random() < 0.7 else self.test())
        return f"if ({test}) {action}"

    def spoil(self) -> str:
        dice = self.dice
        if self.in_helper:
            return dice.pick("meddle(a);", "*(unsigned char *)q = a;", "*q = *p;", "q->length = a;")
        return dice.pick(
            "*w = a;", "*w += 1;", "bytes[0] = a;", "u->halves[0] = b;", "u->box.capacity = b;", "meddle(a);",
            "*q = *p;", "*p = *q;", "p->items[a & 15] = b;", "p->text[b & 7] = a;", "((half *)q)[0] = a;",
            "__builtin_memset(q, 0, sizeof(word));", "__builtin_memcpy(&q->length, &a, 1);",
            "{ struct box held = *q; held.length++; *p = held; }",
            "__atomic_fetch_add(w, 1, __ATOMIC_RELAXED);", "*(volatile word *)w = b;")

    def call(self) -> str:
        dice = self.dice
        boxes = dice.pick("p, q", "p, q", "p, p", "q, p")
        text = f"helper{dice.randrange(self.helpers)}({boxes}, {self.value()}, b)"
        return dice.pick(f"{text};", f"if (!{text}) return 1;", f"if ({text}) {self.guard()}",
                         self.guard(f"{text} > {self.field()}"))

    def loop(self, depth: int) -> str:
        counter, dice = f"i{depth}", self.dice
        body = " ".join(self.statement(depth - 1) for _ in range(dice.randint(1, 3)))
        goes_on = dice.maybe(0.4, f" && {self.test()}")
        probe = dice.maybe(0.4 * (not self.in_helper), self.guard(f"{self.field()} > {counter}"))
        return f"for (unsigned {counter} = 0; {counter} < a{goes_on}; {counter}++) {{ {probe} {body} }}"

    def array(self) -> str:
        """The elements that the loop leaves out are written by bytes, which says nothing of their values."""
        dice = self.dice
        limit, first, last = dice.randint(3, 9), dice.pick(0, 0, 0, 1), dice.pick("12", "12", "11", "a")
        head = dice.pick(f"k = {first}; k < {last}; k++", f"k = {last}; k-- > {first};",
                         f"k = {first}; k < {last}; k += 2")
        store = dice.pick("made[k]", "made[k]", "if (k != b) made[k]", "made[k / 2]")
        later = dice.pick("", "", "made[b % 12]++;", "made[a] = made[b % 12];", "*(unsigned char *)made = b;")
        index = dice.pick("b % 12", "b % 11", "a ? b % a : 1", "a")
        return (f"{{ unsigned made[12], k; __builtin_memset(made, start, sizeof made); for ({head}) "
                f"{store} = (k + b) % {limit}; {later} "
                f"{self.guard(f'made[{index}] > {limit - dice.randint(1, 2)}')} }}")

    def statement(self, depth: int) -> str:
        dice, field = self.dice, self.field()
        if dice.random() < self.hazard:
            return self.spoil()
        kind = dice.pick(*["change"] * 5, "if", "loop", *["return"] * self.in_helper,
                         *["guard"] * (0 if self.in_helper else 4), *["call"] * (3 - 2 * self.in_helper))
        if kind == "if" and depth:
            return f"if ({self.test()}) {{ {self.statement(depth - 1)} }} else {{ {self.statement(0)} }}"
        if kind == "loop" and depth:
            return self.loop(depth)
        if kind == "return":
            return f"if ({self.test()}) return {dice.pick(0, 0, 1)};"
        if kind == "guard":
            return self.guard()
        if kind == "call" and self.helpers:
            return self.call()
        if dice.random() < 0.85:
            return dice.choice(KEEPING)
        return dice.pick(f"{field} = {self.value()};", f"{field}++;", f"if ({field}) {field}--;",
                         "if (p->length < p->capacity) p->length++;", "p->capacity = p->length + a;",
                         f"{field} = {field} >= {dice.randrange(3, 9)} ? 0 : {field} + 1;")

    def body(self, most: int) -> list[str]:
        self.hazard = self.dice.pick(0, 0, 0.1, 0.25)
        return [f"    {self.statement(2)}" for _ in range(self.dice.randint(1, most))]

    def helper(self) -> list[str]:
        lines = [f"static __attribute__((noinline)) word helper{self.helpers}"
                 "(struct box *p, struct box *q, word a, word b)", "{", "    a &= 7;", *self.body(3),
                 f"    return {self.dice.pick('1', '1', self.test(), self.value())};", "}"]
        self.helpers += 1
        return lines

    def function(self, number: int) -> list[str]:
        dice, self.in_helper = self.dice, False
        start = dice.pick("if (p->length > p->capacity || p->capacity > 99 || p->at > 7) return 2;",
                          "p->length = p->at = 0; p->capacity = a;")
        return [f"__attribute__((noipa)) word function{number}(struct box *p, struct box *q, word *w,",
                "    unsigned char *bytes, union pun *u, word a, word b)", "{", "    a %= 12;",
                f"    {start}", *self.body(5), *(f"    {self.guard()}" for _ in range(3)),
                f"    {dice.maybe(0.4, self.array())}", "    return 3;", "}"]


def write(request: Request) -> Program:
    writer = Writer(request.seed)
    dice = writer.dice
    lines = [PROLOGUE.format(word=dice.pick("unsigned", "unsigned long"), width=dice.maybe(0.4, " : 5"),
                             punning=" __attribute__((may_alias))" * writer.is_strict)]
    for _ in range(HELPERS):
        lines += writer.helper()
    for number in range(FUNCTIONS):
        lines += writer.function(number)
    calls = "\n".join(f"        case {n}: report(function{n}(p, q, words[x >> 34 & 3], bytes, u,"
                      " x >> 42 & 63, x >> 50 & 31)); break;" for n in range(FUNCTIONS))
    lines.append(MAIN.format(rounds=ROUNDS, count=FUNCTIONS, calls=calls))
    return Program("\n".join(lines), options=[] if writer.is_strict else ["-fno-strict-aliasing"],
                   chances={**CHANCES, "-fno-tree-pre": 0.3, "-fno-ipa-modref": 0.2})
