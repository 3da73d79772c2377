#!/bin/bash
# scripts/check-layers accepts plugin/, and notices each way of breaking its layout.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"

layers() { "$SRCDIR/scripts/check-layers" "$@"; }

# with_line FILE TEXT: checks a copy of plugin/ in which the file ends with this line.
with_line() {
    rm -rf copy && cp -r "$SRCDIR/plugin" copy && mkdir -p "copy/${1%/*}" && echo "$2" >>"copy/$1" && layers copy
}

with_files() {
    rm -rf copy && mkdir -p copy/op && seq -f copy/op/%g.c "$1" | xargs touch && layers copy
}

check "plugin/ is in order" layers
check_equal "the manual lists the folders in that order" \
    "$(sed -n 's/^layers=(\(.*\))$/\1/p' "$SRCDIR/scripts/check-layers")" \
    "$(sed -n 's/^| .\([a-z]*\)\/. |.*/\1/p' "$SRCDIR/docs/architecture.md" | xargs)"
check "a folder may use one above it" with_line prove/prove.c '#include "graph/graph.h"'
check_error "but none below it" '^graph/new.c:1: includes ranger/ranger.h' with_line graph/new.c '#include "ranger/ranger.h"'
check_error "in any spelling" '^op/new.h:1: includes unit/unit.h' with_line op/new.h ' # include <unit/unit.h>'
check_error "or by a relative path" 'by a relative path' with_line op/new.c '#include "../unit/unit.h"'
check_error "a header is named with its folder" 'without its folder' with_line op/new.c '#include "op.h"'
check_error "state is private" 'private to ranger/' with_line prove/new.c '#include "ranger/state.h"'
check_error "a new folder needs a place" '^extra/: has no place' with_line extra/new.c ''
check "a folder may have 24 files" with_files 24
check_error "but not 25" '^op/: has 25 files' with_files 25
check_error "a missing folder is an error" 'is not a folder' layers missing
