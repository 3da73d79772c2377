"""Objects and functions that are not what their types or their visible uses say."""
from __future__ import annotations

from ..parts import fill
from .case import APART, Case, Writer, every

ELEMENTS = ["unsigned char", "short", "int", "long", "long"]


def numbers(values: list[int]) -> str:
    return ", ".join(map(str, values))


def twin_accessors(w: Writer) -> Case:
    short, long = w.randint(1, 3), w.randint(5, 9)
    shapes = w.sample(["brief", "whole"], 2)
    returned, access, use = w.pick(("const $type *", "&p->x[i]", "*"), ("const $type *", "&p->x[i]", "*"),
                                   ("$type ", "p->x[i]", ""))
    twins = [f"$apart {returned}in_{shape}@(const struct {shape}@ *p, long i) {{ $padding return {access}; }}"
             for shape in shapes]
    return Case("twin-arrays", fill("""
        struct brief@ { $type x[$short], tag; };
        struct whole@ { $type x[$long], tag; };
        static const struct brief@ few@ = {{1}, 0};
        static const struct whole@ many@ = {{$values}, 0};
        $twins
        OPAQUE long other@(long i) { return ${use}in_brief@(&few@, i) + ${use}in_brief@(&few@, i / 2); }
        OPAQUE long again@(long i) { return ${use}in_whole@(&many@, i); }
        SUBJECT { long v = ${use}in_whole@(&many@, a); return $probes + 8 * (other@(0) + again@(a)); }
        """, type=w.choice(ELEMENTS), short=short, long=long, values=numbers([n * 10 for n in range(long)]),
        twins="\n".join(twins), apart=w.pick("static inline", "static inline", *APART[2:]), use=use,
        padding=w.padding(), probes=w.probes("v", [short * 10, long * 10 - 10])), every(range(long)))


def twin_guards(w: Writer) -> Case:
    """GCC splits the guarded bodies off, and then merges them."""
    low, high, factor = w.randint(1, 20), w.randint(200, 1000), w.randint(2, 9)
    template = """
        #define BODY@ { unsigned y = x * $factor; $calls sink(y); sink($mixed > $limit); return y; }
        $linkage unsigned of_low@(unsigned x) { if (x <= $low) BODY@ return 0; }
        $linkage unsigned of_high@(unsigned x) { if (x <= $high) BODY@ return 0; }
        OPAQUE long low@(unsigned x) { return of_low@(x); }
        SUBJECT { long v = low@(b); return v + of_high@(a) + 4096 * last; }
        """
    text = fill(template, low=low, high=high, factor=factor, linkage=w.pick("", "", "static"),
                limit=low * factor * 256 + 255, mixed=w.pick("(y << 8 | y >> 24)", "y * 256"),
                calls=" ".join(f"sink({n % 4});" for n in range(w.pick(8, 32, 32))))
    return Case("twin-guards", text, every([0, low, low + 1, high, high + 1], [1]))


def twin_attributes(w: Writer) -> Case:
    attribute, body = w.pick(("nonnull", "return p ? small : small + 1;"), ("returns_nonnull", "return p;"))
    twins = [f"$apart __attribute__(({attribute})) const int *sure@(const int *p) {{ $padding {body} }}",
             f"$apart const int *unsure@(const int *p) {{ $padding {body} }}"]
    return Case("twin-attributes", fill("""
        $twins
        OPAQUE long other@(const int *p) { return *sure@(p) + *sure@(p + 1); }
        SUBJECT { const int *p = unsure@(a ? small + a : 0); return (p ? *p : -1) + other@(small + b); }
        """, twins="\n".join(w.sample(twins, 2)), apart=w.choice(APART), padding=w.padding()),
                every(range(3)))


def twin_enums(w: Writer) -> Case:
    most = w.pick(100, 1000, 70000)
    twins = [f"$apart unsigned of_{name}@(enum {name}@ e) {{ $padding return (unsigned)e $operation; }}"
             for name in w.sample(["few", "many"], 2)]
    return Case("twin-enums", fill("""
        enum few@ { FEW@ = $few };
        enum many@ { MANY@ = $most };
        $twins
        SUBJECT { return of_few@((enum few@)b) + 100 * of_many@((enum many@)a); }
        """, few=w.pick(1, 3, 7), most=most, twins="\n".join(twins), apart=w.choice(APART),
        padding=w.padding(),
        operation=w.pick("/ 5 + 1", "% 11 * 3", "> 9 ? 7 : 2", ">> 3")), every([0, 9, most], [0, 1]))


def spelling(w: Writer, columns: int) -> str:
    """One of the ways to write t[r][k]."""
    return w.pick("t@[r][k]", "*(t@[r] + k)", "(*(t@ + r))[k]", f"(($type *)t@)[r * {columns} + k]",
                  f"(($type *)&t@[r + 1])[k - {columns}]", f"(*(&t@[r + 1] - 1) + {columns})[k - {columns}]",
                  f"*($type *)((char *)t@ + (r * {columns} + k) * sizeof($type))",
                  "*($type *)((unsigned long)&t@[r] + k * sizeof($type))",
                  f"(($type *)(&t@ + 1))[(r - $rows) * {columns} + k]")


def row_end(w: Writer, columns: int) -> str:
    """One of the ways to write the last element before row r."""
    return w.pick("(($type *)&t@[r])[-1]", f"(*(&t@[r] - 1) + {columns})[-1]", "*(($type *)(t@ + r) - 1)",
                  f"t@[r - 1][{columns - 1}]", "*($type *)((char *)&t@[r] - sizeof($type))")


def pointer_forms(w: Writer) -> Case:
    rows, columns, is_constant = w.pick(4, 16, 64), w.pick(2, 3, 4), w.random() < 0.5
    values = [w.randrange(5) for _ in range(rows * columns - 1)] + [90]
    return Case("constant-pointer-forms" if is_constant else "stored-pointer-forms", fill("""
        static $declared;
        OPAQUE void set@(int r, int k, int v) { $store }
        OPAQUE long get@(int r, int k) { long v = $load; return $result; }
        OPAQUE long end@(int r) { long v = $end; return $result; }
        SUBJECT { set@(a, b, 77 + a); return get@(a, b) + 1000 * end@(a + 1); }
        """, type=w.choice(ELEMENTS), rows=rows, load=w.pick("t@[r][k]", spelling(w, columns)),
        declared=f"const $type t@[{rows}][{columns}] = {{{numbers(values)}}}" if is_constant
        else f"$type t@[{rows}][{columns}]", end=row_end(w, columns),
        store="" if is_constant else f"{w.pick('t@[r][k]', spelling(w, columns))} = v & 127;",
        result=w.pick("v", w.probes("v", [5, 10, 90]))), every([0, 1, rows - 2, rows - 1], range(columns)))


def trailing_array(w: Writer) -> Case:
    more = w.randint(2, 7)
    return Case("trailing-array", fill("""
        struct head@ { $type n, a[$declared]; };
        static struct { struct head@ h; $type more[$more]; } t@[16];
        $apart void put@(struct head@ *p, int i, long v) { p->a[i] = v; }
        $apart long get@(struct head@ *p, int i) { return p->a[i]; }
        OPAQUE void set@(int k, int i, int v) { put@(&t@[k].h, i, v & $mask); }
        OPAQUE long look@(int k, int i) { return get@(&t@[k].h, i); }
        SUBJECT
        {
            for (int n = 0; n < 16 * ($more + 1); n++)
                set@(n / ($more + 1), n % ($more + 1), n + 300);
            return look@(a, b);
        }
        """, type=w.pick("long", "int"), declared=w.pick(1, 1, 2), more=more, mask=w.pick(63, 1023),
        apart=w.pick("static inline", "static inline", APART[0])), every([0, 1, 15], range(more + 1)))


def partly_set(w: Writer) -> Case:
    return Case("partly-set", fill("""
        struct pair@ { $type has_y, y; };
        static struct pair@ kept@[64];
        OPAQUE void put@(int i, int c, long z, long junk1, long junk2, long junk3)
        {
            struct pair@ p;
            p.has_y = c & 1;
            if (c & 1) { $fence p.y = z & $mask; }
            $fence
            kept@[i] = p;
        }
        SUBJECT { put@(a, b, c, c, c, c); return kept@[a].has_y ? kept@[a].y : -1; }
        """, type=w.pick("long", "int"), mask=w.pick(7, 255),
        fence=w.pick('__asm__ volatile("" ::: "memory");', "seen = 1;")), every([1, 63], [0, 1], [123457]))


def second_name(w: Writer) -> Case:
    label, declared, view = w.pick(
        ("asm-label", 'static long cells@[64] __asm__("cells@");', 'extern long view@[64] __asm__("cells@");')
        if w.is_cxx else ("asm-label", "static long cells@[64];", 'extern long view@[64] __asm__("cells@");'),
        ("alias", 'static long cells@[64] __asm__("cells@");',
         'extern long view@[64] __attribute__((alias("cells@")));'),
        ("section", 'static long cells@[64] __attribute__((used, section("place@")));',
         'extern long view@[] __asm__("__start_place@");'),
        *[("pointer", "static long cells@[64];", "static long *volatile view@ = cells@;")] * 3)
    return Case(f"variable-by-{label}", fill("""
        $declared
        $view
        OPAQUE void set@(int i) { cells@[i] = 1, view@[i + 1] = 100000; }
        OPAQUE long get@(int i) { return cells@[i]; }
        SUBJECT { set@(a); return get@(a + 1); }
        """, declared=declared, view=view), every([0, 62]))


def unseen_caller(w: Writer) -> Case:
    label, attributes, entry = w.pick(
        ("section", ', section("code@")', 'int entry@(int) __asm__("__start_code@");'),
        ("alias", "", 'int entry@(int) __attribute__((alias("judge@")));'),
        ("weakref", "", 'static int entry@(int) __attribute__((weakref("judge@")));'),
        ("pointer", "", "static int (*volatile entry@)(int) = judge@;"))
    return Case(f"function-by-{label}", fill("""
        static int judge@(int n) __asm__("judge@");
        static __attribute__((noinline, noclone$attributes)) int judge@(int n) { return $probes + 1@000; }
        $entry
        SUBJECT { return judge@(small[b & 3]) + 8 * entry@(a); }
        """, attributes=attributes, entry=entry, probes=w.probes("n", [5, 15])), every([1, 15, 100]))


def late_caller(w: Writer) -> Case:
    """GCC settles which variant is called only after its passes over the whole unit."""
    return Case("function-by-variant", fill("""
        __attribute__((noinline)) int fast@(int n) { return $probes + 1@000; }
        #pragma omp declare variant(fast@) match(device = {isa("$isa")})
        static __attribute__((noinline)) int plain@(int n) { return $probes + 1@000; }
        #pragma omp declare simd
        OPAQUE int lane@(int n) { return plain@(n); }
        SUBJECT { return plain@(small[b & 3]) + 8 * lane@(a); }
        """, isa=w.pick("avx512f", "avx2"), probes=w.probes("n", [5, 15])), every([1, 15, 100]))


def library_name(w: Writer) -> Case:
    """A static function of the program's has the name of one that a fortified call stands for."""
    name, types, rest = w.pick(("read", "size_t", ""), ("pread", "long, size_t", "0L, "),
                               ("recv", "size_t, int", ""))
    return Case("library-name", fill("""
        #ifndef HAS_$name
        #define HAS_$name
        long __${name}_chk(int, void *, unsigned long, $types);
        OPAQUE static int $name(int x) { return 77; }
        #endif
        SUBJECT { char room[64]; return __${name}_chk(-1, room, a & 31, ${rest}64$flags) + $name(0); }
        """, name=name, rest=rest, types=types, flags=", 0" * (name == "recv")), every([1]))
