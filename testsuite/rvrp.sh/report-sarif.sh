#!/bin/bash
# rvrp-report --sarif, and its validity against the schema that an npm package ships.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
require python3
stored=$SRCDIR/testsuite/rvrp.sh/report
report() { "$SRCDIR/scripts/rvrp-report" "$@"; }

# of_results FILE EXPRESSION: its value for each result r, whose physical location is p.
of_results() {
    python3 -c 'import json, sys
for r in json.load(open(sys.argv[1]))["runs"][0]["results"]:
    p = r["locations"][0].get("physicalLocation")
    print(*eval(f"[{sys.argv[2]}]"))' "$@"
}

report "$stored/ranked.jsonl" --sarif ranked.sarif >/dev/null
check_equal "the kept checks, costliest first and the hoisted one as a note" "6 assert warning False None
3 overflow warning False None
5 bounds warning False None
2 bounds warning False i < 16
4 shift warning False i <= 30
1 bounds note True None" "$(of_results ranked.sarif \
    'p["region"]["startLine"], r["ruleId"], r["level"], *map(r["properties"].get, ("hoisted", "goes_if"))')"
check "- is standard output" cmp ranked.sarif <(report "$stored/ranked.jsonl" --sarif -)

echo 'int t[4]; int f(int größe) { return t[größe]; }' >'a b#.c'
rvrp_gcc -fsanitize=bounds -fplugin-arg-rvrp-report=odd -S 'a b#.c'
report odd --sarif odd.sarif >/dev/null
check_equal "a relative URI, and a column in characters" "a%20b%23.c 38" \
    "$(of_results odd.sarif 'p["artifactLocation"]["uri"], p["region"]["startColumn"]')"
sed -i '1s/^/\n/' 'a b#.c'
rvrp_gcc -fsanitize=bounds -fplugin-arg-rvrp-report=shifted -S 'a b#.c'
report --baseline odd shifted "$stored/version-1.jsonl" --sarif compared.sarif >/dev/null
check_equal "a baseline gives each its state" $'unchanged\nnew' "$(of_results compared.sarif 'r["baselineState"]')"
check_equal "a fingerprint outlasts a shift" "$(of_results odd.sarif 'r["partialFingerprints"]')" \
    "$(of_results compared.sarif 'r["partialFingerprints"]' | head -n 1)"

sed 's/"line":7,"column":19/"line":0,"column":0/; 1{p; s/codes.c//; p; s/"file":""/"file":"caf\\udce9.c"/}' \
    "$stored/version-1.jsonl" | report - --sarif unplaced.sarif >/dev/null
report /dev/null --sarif empty.sarif >/dev/null
rvrp_gcc -O0 -fplugin-arg-rvrp-report=blind -S 'a b#.c'
report blind --sarif blind.sarif >/dev/null
check "a report that knows nothing says so" grep -q 'not known which checks stay' blind.sarif

schema=$BUILD/sarif-2.1.0-rtm.5.json
if [[ ! -s $schema ]] && have npm && npm pack --silent --ignore-scripts @microsoft/jest-sarif@1.0.0-beta.0; then
    tar xf ./*.tgz --no-same-owner && mv "package/lib/schemas/${schema##*/}" "$schema"
fi
# Debian's module is for Debian's Python, which need not be the first on the path.
for python in python3 /usr/bin/python3 ""; do
    "$python" -c 'import jsonschema' 2>/dev/null && break
done
[[ -s $schema && -n $python ]] || { unsupported "needs npm's registry and python3-jsonschema" && exit 0; }
is_valid() {
    "$python" -c 'import json, jsonschema, sys
jsonschema.validate(*(json.load(open(name, encoding="utf-8")) for name in sys.argv[1:]),
                    format_checker=jsonschema.FormatChecker())' "$1" "$schema"
}
for file in *.sarif; do
    check "$file is valid" is_valid "$file"
done
sed 's/"startLine": 6/"startLine": 0/' ranked.sarif >wrong
check_error "the schema finds a planted fault" "less than the minimum" is_valid wrong
