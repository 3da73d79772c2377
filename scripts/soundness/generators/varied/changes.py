"""Changes that keep what a C program computes. Each takes a text and gives the changed one."""
from __future__ import annotations

import re
from random import Random

from .outline import LITERAL, Function, elements, expressions, functions

EFFECT = r"\+\+|--|(?<![=!<>])=(?!=)|<<=|>>=|(?<![&\w)\]] )(?<!&)&\w"
CALL = r"\b(?!sizeof|if|for|while|switch|return)\w+ *\("


def spliced(text: str, place: slice, new: str) -> str:
    return text[:place.start] + new + text[place.stop:]


def some_functions(dice: Random, text: str) -> list[Function]:
    """The last first, so that a change to one does not move the others."""
    return [found for found in functions(text) if found.name != "main" and dice.random() < 0.7][::-1]


def split_functions(dice: Random, text: str) -> str:
    """Moves bodies into static callees, which are pure where the body has no call and no assignment."""
    for function in some_functions(dice, text):
        body, inner = text[function.body], f"{function.name}_{dice.randrange(10**6)}"
        result = re.sub(r"\b(?:OPAQUE|static|inline|extern)\b|__attribute__ *\(\(.*\)\)", "", function.head)
        is_pure = not re.search(f"{EFFECT}|{CALL}", re.sub(r"\b(?:int|long|unsigned) \w+ =", "", body))
        kind = dice.choice(["__attribute__((noinline))"] * 3
                           + ["inline"]) + " __attribute__((pure))" * is_pure
        outer = f"{function.head}{function.name}({function.parameters})"
        text = spliced(text, slice(function.start, function.body.stop),
                       f"{outer};\nstatic {kind} {result.strip()} {inner}({function.parameters}) {body}\n"
                       f"{outer} {{ return {inner}({', '.join(function.arguments)}); }}")
    return text


def in_callee(dice: Random, expression: str, variables: set[str]) -> str:
    """Has a nested function compute the expression, or hand its value on."""
    if re.search(EFFECT, expression) or dice.random() < 0.3:
        return (f"({{ __auto_type value_ = ({expression}); __attribute__((noinline, const)) "
                "__typeof__(value_) same_(__typeof__(value_) v) { return v; } same_(value_); })")
    passed = sorted(variables & set(re.findall(r"(?<![.>\w])\w+", expression)))
    pure = ", pure" * (not re.search(CALL, expression) and dice.random() < 0.7)
    parameters = ", ".join(f"__typeof__({name}) {name}" for name in passed) or "void"
    return (f"({{ __attribute__((noinline{pure})) __typeof__((void)0, {expression}) split_({parameters}) "
            f"{{ return {expression}; }} split_({', '.join(passed)}); }})")


def split_expressions(dice: Random, text: str) -> str:
    for function in some_functions(dice, text):
        body = text[function.body]
        variables = {*function.arguments, *re.findall(r"\b(?:int|long|unsigned|char|\w+_t) \**(\w+) =", body)}
        places = [place for place in expressions(body) if re.match(r"[^{]*\b[a-z][^{]*$", body[place])]
        if places:
            place = dice.choice(places)
            text = spliced(text, function.body, spliced(body, place, in_callee(dice, body[place], variables)))
    return text


def respelt(dice: Random, array: str, index: str) -> str:
    pointer, size, at = f"(__typeof__(&{array}[0]))", f"(long)sizeof {array}[0]", f"(long)({index})"
    forms = [f"(*{pointer}((char *){array} + {at} * {size}))", f"(&{array}[{at} + 1])[-1]",
             f"(*{pointer}((unsigned long){array} + {at} * {size}))",
             f"(*{pointer}((char *)&{array}[{at} + 1] - {size}))",
             f"(*(__typeof__({array}[0])(*)[1]){array})[{at}]"]
    if array.endswith("]"):
        # From the start of the next row.
        row, length = f"{array[:-1]} + 1]", f"(long)(sizeof {array} / {size})"
        forms = [f"({pointer}&{row})[{at} - {length}]", f"(*(&{row} - 1) + {length})[{at} - {length}]",
                 f"(*({row} - ({length} - {at})))"]
    return dice.choice(forms)


def through_casts(dice: Random, text: str) -> str:
    for function in some_functions(dice, text):
        body = text[function.body]
        found = list(elements(body))
        if found:
            place, array, index = dice.choice(found)
            text = spliced(text, function.body, spliced(body, place, respelt(dice, array, index)))
    return text


def with_other_types(dice: Random, text: str) -> str:
    """Shorter members, smaller enumerations and bolder attributes: GCC merges functions all the same."""
    def shorter(members: re.Match[str]) -> str:
        return re.sub(r"\[(\d+)\]", lambda bound: f"[{max(int(bound[1]) // 4, 1)}]", members[0])

    text = re.sub(r"\bstruct \w* *{[^{}]*}", shorter, text)
    text = re.sub(r"\benum \w+ *{[^{}]*}", lambda values: re.sub(r"= *\w+", "", values[0]), text)
    for function in some_functions(dice, text):
        attributes = ["nonnull"] * ("*" in function.parameters) + ["returns_nonnull"] * ("*" in function.head)
        text = spliced(text, slice(function.start, function.start),
                       f"\n__attribute__(({', '.join(attributes)}))")
    return text


def beside_twin(dice: Random, text: str) -> str:
    """The twin never runs."""
    names = {function.name for function in functions(text)}
    names |= set(re.findall(r"\b(?:struct|union|enum) (\w+) *{", text))
    for values in re.findall(r"\benum \w* *{([^{}]*)}", text):
        names |= set(re.findall(r"(?:^|,)\s*(\w+)", values))
    # The variables and types that it declares at the left margin.
    for line in re.findall(r"(?m)^[^\s#{].*;$", text):
        names |= set(re.findall(r"[ *]([A-Za-z]\w*) *(?=[\[=,;])", re.sub(r"{.*}|\(.*\)", "()", line)))
    twin = re.sub(rf"{LITERAL}|<[\w/.]+>|\w+", lambda word: word[0] + "_twin" * (word[0] in names),
                  with_other_types(dice, text))
    return "\n".join(dice.sample([text, twin], 2))


def with_markers(dice: Random, text: str) -> str:
    """Defines what the test suite's harness would."""
    return (f"{text}\n__attribute__((weak)) void dead(void) {{ __builtin_abort(); }}\n"
            "__attribute__((weak)) void live(void) {}\n")
