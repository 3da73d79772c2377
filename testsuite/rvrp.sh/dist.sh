#!/bin/bash
# From the tarball, and from a clone, rvrp builds, installs and runs after its source is gone.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
# shellcheck source=testsuite/lib/install.sh
. "$SRCDIR/testsuite/lib/install.sh"

# Unoptimized, because that builds in half the time.
build_and_install() {
    make -s -C "$1" GCC="$GCC" CFLAGS=-O0 CXXFLAGS=-O0 DESTDIR="$PWD/$2" install && rm -rf "$1" && staged_gcc "$PWD/$2"
}

check "make dist" make -s -C "$SRCDIR" dist DIST_DIR="$PWD"
tar xf rvrp-*.tar.gz
unpacked=$(echo rvrp-*/)

if [[ -e $SRCDIR/.git ]] && git -c safe.directory='*' clone -q "$SRCDIR" "a clone"; then
    check_equal "the tarball has every file under version control" "" \
        "$(git -C "a clone" ls-files | while read -r file; do
            [[ -e $unpacked$file || ! -e $SRCDIR/$file ]] || echo "$file"
        done)"
    check "a clone builds and installs" build_and_install "a clone" from-clone
    check "what the clone installed runs" try_example from-clone/gcc -specs=rvrp.specs
else
    unsupported "this is no git checkout"
fi

check "the tarball builds and installs" build_and_install "$unpacked" from-tarball
check "what the tarball installed runs" try_example from-tarball/gcc -fplugin=rvrp
