"""Groups the checks that stay by the premise that removes them."""
from __future__ import annotations

import re
from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from .records import Premise, Record, costliest_first, expense
from .text import counted


class PremiseGroup(NamedTuple):
    premise: Premise
    checks: list[Record]

    @property
    def effect(self) -> str:
        partly = sum(not check.goes_wholly_in(self.premise.function) for check in self.checks)
        return counted(len(self.checks), "check") + (f" ({partly} of them only here)" if partly else "")


@lru_cache(maxsize=None)
def demands(condition: str) -> dict[tuple[str, str], int]:
    """Each clause with its strength: for a constant bound, less is stricter. Others stand as they are."""
    found = {}
    for clause in condition.split(" && "):
        bound = re.fullmatch(r"(.+) (<|<=|>=) (-?[0-9]{1,40})u?", clause)
        if not bound:
            found[clause, ""] = 0
        elif bound[2] == ">=":
            found[bound[1], "least"] = -int(bound[3])
        else:
            found[bound[1], "most"] = int(bound[3]) - (bound[2] == "<")
    return found


def implies(strong: str, weak: str) -> bool:
    given = demands(strong)
    return all(clause in given and given[clause] <= limit for clause, limit in demands(weak).items())


def premise_groups(records: list[Record]) -> list[PremiseGroup]:
    """A premise also removes the checks that need only a weaker one. The groups are in the order of their
    costliest checks. A function is told from its namesakes by the checks' file."""
    functions = defaultdict(list)
    for record in costliest_first(records):
        for function, condition in record.premises:
            functions[record.path, function].append((condition, record))
    groups = [PremiseGroup(Premise(function, strong),
                           list(dict.fromkeys(record for weak, record in needs if implies(strong, weak))))
              for (_, function), needs in functions.items()
              for strong in dict.fromkeys(condition for condition, _ in needs)]
    return sorted(groups, key=lambda group: (expense(group.checks[0]), -len(group.checks)))
