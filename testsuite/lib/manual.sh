# shellcheck shell=bash
# Runs the examples in a page of the manual, as if rvrp were installed.

# install_rvrp: installs under ./root and makes gcc, g++, pkg-config and rvrp-report use that.
install_rvrp() {
    root=$PWD/root
    MAKEFLAGS='' make -s -C "$SRCDIR" -o all install GCC="$GCC" BUILD="$BUILD" DESTDIR="$root" PREFIX=/usr/local
    plugin_dir=$("$GCC" -print-file-name=plugin)
    mkdir -p "$root/bin"
    printf '#!/bin/sh\nexec "%s" -iplugindir="%s" -I"%s" -fdiagnostics-plain-output "$@"\n' \
        "$(command -v "$GCC")" "$root$plugin_dir" "$root/usr/local/include" >"$root/bin/gcc"
    chmod +x "$root/bin/gcc"
    sed -i "s|^prefix=|&$root|" "$root/usr/local/lib/pkgconfig/rvrp.pc"
    export PATH=$root/bin:$root/usr/local/bin:$PATH PKG_CONFIG_PATH=$root/usr/local/lib/pkgconfig LC_ALL=C
}

# check_page PAGE: saves each C or C++ block under the name in its first line, then runs the `$` lines of the console
# blocks and compares what they print with the page.
check_page() {
    local line
    awk '/^```/ { kind = substr($0, 4); file = kind == "console" ? "expected" : ""; next }
         kind ~ /^c(\+\+)?$/ && !file { file = $2 }
         file { print > file }' "$SRCDIR/docs/$1"
    while IFS= read -r line; do
        [[ $line == '$ '* ]] || continue
        echo "$line"
        bash -c "${line#$ }" </dev/null 2>&1 | grep -v ': In function '
    done <expected >actual
    check "$1 has examples" grep -q '^\$ ' actual
    check "the examples in $1 print what it shows" diff expected actual
}
