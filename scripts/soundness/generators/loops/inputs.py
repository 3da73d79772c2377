"""The values that each loop is called with. One counts up across its limit while the others stand."""
from __future__ import annotations

from ..parts import Dice, calls_of

CAPACITY = 64
# In the order in which a part gets them. The first three are lengths.
SLOTS = ["out", "in", "bytes", "start", "stop", "width", "scale", "offset", "bias", "overlap", "extreme"]
LENGTHS = SLOTS[:3]
SWEEPS, EDGES, EDGE_STEPS = 20, 40, 6


def edge(dice: Dice) -> int:
    """A little below where some type ends, or where a guard may take sizes to stop being moderate."""
    power = 1 << dice.pick(7, 8, 15, 16, 20, 24, 30, 31, 31, 31, 32, 32, 62, 63, 63)
    value = dice.pick(power, power, -power) - dice.pick(3, 3, dice.randrange(40))
    return (value + 2**63) % 2**64 - 2**63


def usual(dice: Dice) -> dict[str, int]:
    start = dice.pick(0, 1, 1, 1, 2, 3)
    return {**{name: dice.pick(*[CAPACITY] * 15, dice.randrange(CAPACITY)) for name in LENGTHS},
            "start": start,
            "stop": start + dice.pick(0, 1, 2, 2, 3, 3, 4, 5, 7, 17, 33),
            "width": dice.pick(0, 1, 2, 3, 3, 4, 5, 7, 17),
            "scale": dice.pick(1, 1, 2, 2, 3, 5, 0, -1), "offset": dice.pick(0, 1, 2, 5, 7, 11, 30, -1),
            "bias": dice.randrange(9), "overlap": dice.pick(-1, -1, dice.randrange(12)),
            "extreme": dice.pick(0, 0, 1)}


def calls(dice: Dice, number: int, label: str) -> list[str]:
    def sweep(values: dict[str, int], name: str, first: int, count: int) -> list[str]:
        return calls_of(number, label, count, [{**values, name: first}.values()], SLOTS.index(name))

    lines = []
    for _ in range(SWEEPS):
        name = dice.pick(*LENGTHS, "out", "out", "start", "stop", "width", "offset")
        lines += sweep(usual(dice), name, 0 if name in LENGTHS else -3, CAPACITY + 1)
    for bits in (31, 63):
        lines += sweep(usual(dice), "bias", 2**bits - CAPACITY, CAPACITY)
    for _ in range(EDGES):
        values, name, first = usual(dice), dice.choice(SLOTS[3:9]), edge(dice)
        if name in ("start", "stop") and dice.random() < 0.7:
            # A few rounds at the end of a type, perhaps with indexes that are small all the same.
            values["start"] = max(first - values["stop"], -2**63)
            values["offset"] = dice.pick(values["offset"], min(-values["start"], 2**63 - 1))
            name = "stop"
        lines += sweep(values, name, first, EDGE_STEPS)
    return lines
