"""premises.py SOURCE COMMAND...: writes each premise of the report into its function and compiles again.
Prints `line: premise` for each kept check, with `STAYS` if it did not go, or else `line: none`."""
import itertools
import json
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any, Dict, List, Tuple

source, command = Path(sys.argv[1]), sys.argv[2:]
original = source.read_text(encoding="latin-1")
Place = Tuple[int, int, str]


def kept(text: str) -> Dict[Place, Any]:
    Path(f"edited{source.suffix}").write_text(f'#include <rvrp-prove.h>\n#line 1\n{text}', encoding="latin-1")
    Path("edited.jsonl").write_text("")
    subprocess.check_call([*command, "-fplugin-arg-rvrp-report=edited.jsonl", "-S", f"edited{source.suffix}"])
    records = map(json.loads, Path("edited.jsonl").read_text().splitlines())
    return {(r["line"], r["column"], r["kind"]): r for r in records if r.get("status") == "kept"}


def required(text: str, function: str, premise: str) -> str:
    """Every line and column stays as it was."""
    start = re.search(rf"\b{re.escape(function)}\s*\([^;{{}}]*\)[\s\w]*{{", original)
    assert start, f"no definition of {function}"
    line, column = original.count("\n", 0, start.end()) + 1, len(original[:start.end()].rpartition("\n")[2])
    return text.replace(start[0], f"{start[0]}\nRVRP_REQUIRE({premise});\n#line {line}\n{' ' * column}", 1)


before = kept(original)
checks: Dict[str, Dict[str, List[Place]]] = defaultdict(lambda: defaultdict(list))
results = {place: "none" for place in before}
for place, record in before.items():
    holders = record.get("copies", [record])
    if len(holders) == 1 and "goes_if" in holders[0]:
        checks[holders[0]["function"]][holders[0]["goes_if"]].append(place)
# One premise of each function at a time.
for premises in itertools.zip_longest(*checks.values()):
    chosen = [(function, premise) for function, premise in zip(checks, premises) if premise]
    edited = original
    for function, premise in chosen:
        edited = required(edited, function, premise)
    after = kept(edited)
    for function, premise in chosen:
        for place in checks[function][premise]:
            results[place] = premise + " STAYS" * (place in after)
for place, result in sorted(results.items()):
    print(f"{place[0]}: {result}")
