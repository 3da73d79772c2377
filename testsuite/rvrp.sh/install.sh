#!/bin/bash
# make install and make uninstall.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
# shellcheck source=testsuite/lib/install.sh
. "$SRCDIR/testsuite/lib/install.sh"

stage=$PWD/root
installed() { (cd "$stage" && find . -type f ! -path ./gcc | cut -c2- | sort); }

check "installs" stage_install "$stage" PREFIX=/opt/rvrp
check_equal "installs these files" "$(printf '%s\n' /opt/rvrp/{bin/rvrp-report,lib/pkgconfig/rvrp.pc} \
    /opt/rvrp/{include/{rvrp.h,rvrp-prove.h},share/man/man1/rvrp-report.1} \
    "$GCC_DIR"/{plugin/rvrp.so,rvrp.specs} | sort)" "$(installed | grep -Ev '^/opt/rvrp/share/(doc/)?rvrp/')"
share=$stage/opt/rvrp/share
check "and every page of the manual" diff -x '*.1' "$SRCDIR/docs" "$share/doc/rvrp/docs"
check "with its first" cmp "$SRCDIR/README.md" "$share/doc/rvrp/README.md"
check_not "no text file names DESTDIR or the checkout" grep -rIF -e "$stage" -e "$SRCDIR/" "$stage"

staged_gcc "$stage"
check "-fplugin=rvrp" try_example "$stage/gcc" -fplugin=rvrp
check "-fplugin=rvrp with -flto" try_example "$stage/gcc" -fplugin=rvrp -flto
check "-specs=rvrp.specs" try_example "$stage/gcc" -specs=rvrp.specs -fdump-tree-rvrp
check "-fdump-tree-rvrp through the installed specs" grep -q '^change' ./*.rvrp*
check "an argument for the plugin after -specs" \
    try_example "$stage/gcc" -specs=rvrp.specs -fplugin-arg-rvrp-report=report.jsonl
check_output "the installed script reads the report" histogram.c "$stage/opt/rvrp/bin/rvrp-report" report.jsonl
ln -s "$stage/opt/rvrp/bin/rvrp-report" linked
check "and writes the page, also through a link" ./linked report.jsonl --html page.html

if have man; then
    MANWIDTH=200 LC_ALL=C man --warnings -M "$share/man" rvrp-report >man-page 2>man-warnings
    check "the man page has no faults" test -s man-page -a ! -s man-warnings
    options() { grep -Eo -- ' --[a-z-]+' | sort -u; }
    check_equal "and has every option" "$(./linked --help | options)" "$(options <man-page)"
else
    unsupported "needs man"
fi

if have pkg-config; then
    export PKG_CONFIG_PATH=$stage/opt/rvrp/lib/pkgconfig
    check_equal "pkg-config names the plugin" "$GCC_DIR/plugin/rvrp.so" "$(pkg-config --variable=plugin rvrp)"
    check_output "pkg-config has the plugin's version" "^rvrp $(pkg-config --modversion rvrp)\$" \
        rvrp_gcc -fplugin-arg-rvrp-help -x c -S /dev/null -o /dev/null
else
    unsupported "needs pkg-config"
fi

make -s -C "$SRCDIR" GCC="$GCC" DESTDIR="$stage" PREFIX=/opt/rvrp uninstall
check_equal "uninstall leaves nothing" "" "$(installed)"
