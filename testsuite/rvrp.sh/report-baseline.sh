#!/bin/bash
# rvrp-report --baseline, on the reports of a file before and after an edit.
# shellcheck source=testsuite/lib/check.sh
. "$SRCDIR/testsuite/lib/check.sh"
require python3
report() { "$SRCDIR/scripts/rvrp-report" "$@"; }

mkdir old
cat >old/a.c <<'END'
int t[16], u[16], w[99];
int first(unsigned i, unsigned j)
{
    int x = t[i];
    int y = u[j];
    return x ^ y;
}
int second(unsigned i)
{
    return w[i & 63];
}
int third(unsigned i)
{
    return u[i & 15] * 3;
}
END

build() { (cd "$1" && rvrp_gcc -fsanitize=bounds -fplugin-arg-rvrp-report=../"$1".jsonl "${@:2}" -S ./*.c); }
build old

# after SED_SCRIPT [OPTION...]: the exit status and the new checks, for a copy in another folder.
after() {
    rm -rf new new.jsonl && mkdir new && sed "$1" old/a.c >"new/${name:-a.c}" && build new "${@:2}"
    report --baseline "${old:-old.jsonl}" new.jsonl >listed
    echo "$?$(sed -n 's/^new\/\([^:]*:[0-9]*\):.* in \(.*\) is new.*/ \1 \2/p' listed | sort | tr -d '\n')"
}

check_equal "no change" 0 "$(after '')"
check_equal "lines shift" 0 "$(after '1s/^/\n\n\n/')"
check_equal "statements change places" 0 "$(after '4{h;d};5G')"
check_equal "the code is indented anew" 0 "$(after 's/^    /\t/')"
check_equal "the file is renamed" 0 "$(name=b.c after '')"
check_equal "a function is renamed" 0 "$(after s/first/primary/)"
check_equal "a variable is renamed" 0 "$(after 's/\bj\b/column/')"
# shellcheck disable=SC2016 # The dollar is for sed.
check_equal "a statement moves to another function" 0 \
    "$(after '5{h; s/u\[j\]/j/}; ${G; s/\n/ int f(unsigned j) {&/; s/$/\nreturn y; }/}')"
check_equal "a check goes" 0 "$(after '4s/t\[i\]/t[i % 16]/')"

check_equal "a removed check comes back" "1 a.c:10 second" "$(after 's/& 63/\& 127/')"
check_output "with its reason" 'second is new: needs \(i & 127\) < 99' cat listed
check_equal "a check is added on an old one's line" "1 a.c:4 first" "$(after '4s/^/    j ^= w[j];\n/')"
check_equal "a twin is added" "1 a.c:4 first" "$(after '4s/^/    i = u[i];\n/')"
check_equal "one goes and another comes in its function" "1 a.c:5 first" "$(after '5s/u\[j\]/w[j]/')"
check_equal "one goes and its like comes in another" "1 a.c:14 third" \
    "$(after '4s/t\[i\]/t[i % 16]/; s/i & 15/i/')"

sed -E 's/,"(line_hash|goes_if|cost_by)":"[^"]*"|,"cost":[^,}]*//g' old.jsonl >bare.jsonl
check_equal "a baseline with the fields of rvrp 1.0" 0 "$(old=bare.jsonl after '1s/^/\n/')"
check_equal "and a new check" "1 a.c:10 second" "$(old=bare.jsonl after 's/& 63/\& 127/')"
sed 's/"needs":"/&worded otherwise /' bare.jsonl >reworded.jsonl
check_equal "and with other words" 0 "$(old=reworded.jsonl after '')"

check_equal "a report that knows nothing does not pass" 2 "$(after '' -O0)"
report --baseline absent old.jsonl
check_equal "nor does a missing baseline, and it is told from a new check" 2 $?
