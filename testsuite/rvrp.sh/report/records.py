"""Prints the checks in a report, sorted, one a line; fails unless each line is JSON in UTF-8."""
import json
import os
import sys

with open(sys.argv[1], encoding="utf-8") as report:
    records = [record for record in map(json.loads, report) if record["record"] == "check"]
for record in sorted(records, key=lambda r: (r["file"], r["line"], r["kind"])):
    text = "{file}:{line} {kind} {status}".format(**record)
    if record["status"] == "kept":
        text += " | {needs} | {known}".format(**record)
    if not os.path.exists(os.path.join(record["directory"], record["file"])):
        text += " (no such file)"
    sys.stdout.buffer.write(text.encode("utf-8", "surrogateescape") + b"\n")
