/* snprintf of one string with a precision, between two brackets, reports at most that precision plus two. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"
#include <stdio.h>

OPAQUE void check(char *line, size_t size, const char *word, int most)
{
    if (most < 0 || most > 1000) return;
    int length = snprintf(line, size, "[%.*s]", most, word);
    if (length > most + 2) dead();
    sink(length);
}

OPAQUE void check_twin(char *line, size_t size, const char *word, int most)
{
    if (most < 0 || most > 1000) return;
    int length = snprintf(line, size, "[%*s]", most, word);
    if (length > most + 2) live();
    sink(length);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        { char line[16]; check(line, upto(16), &"some letters"[upto(12)], (int)upto(20) - 2); }
        { char line[16]; check_twin(line, upto(16), &"some letters"[upto(12)], (int)upto(20) - 2); }
    }
    return !reached;
}
