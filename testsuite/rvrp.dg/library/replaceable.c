/* Another shared object can replace an exported constant, and another unit can enlarge a common array. */
/* { dg-options "-fPIC -fcommon" } */
#include "../test.h"
#include <string.h>

const char exported[16] = "abc";
static const char own[16] = "xyz";
char common[4];

void lengths(const char *set)
{
    if (strspn(exported, set) > 3) live();
    if (strspn(own, set) > 3) dead();
    if (strspn(common, set) > 3) live();
}
