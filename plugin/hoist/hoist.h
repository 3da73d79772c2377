/* hoist/ takes checks out of a loop's usual path. One guard ahead of the loop shows that they cannot fail:

       for (i = 0; i < n; i++) {               if (n <= size)
           if (i >= size) fail ();      ==>        for (i = 0; i < n; i++) a[i] = 0;
           a[i] = 0;                           else
       }                                           the loop as it was

   Or the guard counts the rounds that are safe, here min (n, size), and the loop as it was does the rest. Or,
   where only some rounds read `size`, the loop as it was runs until it has, and the guard comes then. In each
   shape a run that fails does so in the original, after the same stores. premise/ works out the guard.
 */
#ifndef RVRP_HOIST_HOIST_H
#define RVRP_HOIST_HOIST_H

#include "pass/session.h"

void hoist_run(session *s, ir_function *fn);

#endif
