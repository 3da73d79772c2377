#!/bin/bash
# compare.sh GCC PLUGIN: the part of the demo that builds the example with and without the plugin.
set -euo pipefail

source=examples/histogram.c
plain=("$1" -O2 '-fsanitize=bounds,signed-integer-overflow')
trapping=-fsanitize-undefined-trap-on-error
plugin=-fplugin=$2
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# measure NAME OPTION...: sets the column of that name. GCC merges traps, so checks are counted as calls.
measure() {
    local -n column=$1
    local program=$scratch/$1
    "${plain[@]}" "${@:2}" -fno-sanitize-recover=all -S "$source" -o "$program.s"
    "${plain[@]}" "${@:2}" $trapping -c "$source" -o "$program.o"
    "${plain[0]}" "$program.o" -o "$program"
    # shellcheck disable=SC2034 # It is a reference.
    column=("$(grep -c __ubsan_handle "$program.s")"
        "$(size -A "$program.o" | awk '/^\.text/ { sum += $2 } END { print sum }')"
        "$("$program")"
        "$( (ulimit -c 0 && "$program" 640 300 && echo "runs on" || echo traps) 2>/dev/null | tail -n 1)")
}

echo
echo "\$ ${plain[*]} $trapping $plugin -fopt-info-optimized-missed $source"
"${plain[@]}" $trapping "$plugin" -fopt-info-optimized-missed="$scratch/remarks" -S "$source" -o /dev/null
grep ': rvrp .*check' "$scratch/remarks" | sort -t: -k2,2n -k3,3n | uniq >"$scratch/checks"
grep -m 6 ' optimized: ' "$scratch/checks"
echo ...
grep ' missed: ' "$scratch/checks"

declare -a before after
measure before
measure after "$plugin"
rows=("run-time checks" "bytes of code" "output" "with an index too large")
printf '\n%-25s %-20s %s\n' "" "GCC alone" "with rvrp"
for row in "${!rows[@]}"; do
    printf '%-25s %-20s %s\n' "${rows[row]}" "${before[row]}" "${after[row]}"
done
[[ ${before[2]} == "${after[2]}" && ${after[3]} == traps ]]
