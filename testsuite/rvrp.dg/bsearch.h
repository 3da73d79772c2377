/* Declares bsearch. rvrp finds no bound in the loop that glibc inlines from 2.41 on, so there it is called. */
#include <features.h>

#if __GLIBC_PREREQ(2, 41)
#undef __USE_EXTERN_INLINES
#endif

#include <stdlib.h>
