#!/bin/bash
# interesting.sh GCC 'OPTIONS' SYMPTOM PLUGIN_OPTION...: whether ./program.c is a valid program that only the plugin
# gets wrong. SYMPTOM is "build" or "run". Prints the first reason why it is not.
set -uo pipefail

here=$(dirname "$0") gcc=$1 symptom=$3 plugin=("${@:4}")
read -ra options <<<"$2"
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
ulimit -c 0

reject() { echo "$*" && exit 1; }
build() { timeout 300 "$gcc" -I"$here" "$@" program.c "$scratch/checksum.o" -o "$scratch/program" 2>/dev/null; }
execute() { { "$@" "$scratch/program" 3000; } 2>/dev/null; }

"$gcc" -c "$here/checksum.c" -o "$scratch/checksum.o" || reject "cannot compile checksum.c"
build "${options[@]}" -Werror={implicit,return-type,int-conversion,incompatible-pointer-types} \
    -Werror={pointer-to-int-cast,int-to-pointer-cast,format,old-style-definition,strict-prototypes} ||
    reject "it is not valid C"
if [[ $symptom == build ]]; then
    ! build "${options[@]}" "${plugin[@]}" || reject "it builds with the plugin"
    exit 0
fi

expected=$(execute) || reject "it fails without the plugin"
build "${options[@]}" "${plugin[@]}" || reject "it does not build with the plugin"
[[ $(execute || echo failed) != "$expected" ]] || reject "it runs correctly with the plugin"

build -O0 -fsanitize=address,undefined -fno-sanitize-recover=all || reject "it does not build with sanitizers"
[[ $(execute env ASAN_OPTIONS=detect_stack_use_after_return=1:detect_leaks=0 || echo failed) == "$expected" ]] ||
    reject "it has undefined behaviour"
build -O0 || reject "it does not build at -O0"
execute valgrind -q --error-exitcode=1 >/dev/null || reject "it has undefined behaviour: an uninitialized value"
