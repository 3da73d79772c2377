/* Objects that are larger than their declarations say. */
#include "../test.h"
#include <string.h>

struct label { int id; char kind; char text[]; };

extern struct label elsewhere;
struct label here = {1, 2, "longer than the padding"};
extern char unsized[];

void lengths(void)
{
    if (strlen(elsewhere.text) > 8) live();
    if (strlen(here.text) > 8) live();
    if (strlen(unsized) > 8) live();
}
