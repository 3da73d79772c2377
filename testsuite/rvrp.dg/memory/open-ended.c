/* A record that another unit defines can have elements past its declared size, which nothing here wrote. */
#include "../test.h"

struct list { int count; int items[]; };
struct padded { long id; char kind; char text[]; };

extern struct list list;
extern struct padded padded;

void by_words(int i)
{
    list.count = 0;
    if (((int *)&list)[i]) live();
}

void by_member(int i)
{
    __builtin_memset(&padded, 0, sizeof padded);
    if (padded.text[i]) live();
}
