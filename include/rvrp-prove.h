/* Proofs in C and C++ source, decided by the rvrp plugin; docs/proofs.md is the manual.

   RVRP_PROVE (condition)   a compile error unless the condition is proved to hold here
   RVRP_SHOW (expression)   a note with the values that the expression can have here

   Both are void expressions that never evaluate their argument. Without the plugin, and at -O0 and -Og,
   they do nothing.

   RVRP_REQUIRE (condition) a void expression that evaluates the condition once and traps if it is false,
                            with or without the plugin */
#ifndef RVRP_PROVE_H
#define RVRP_PROVE_H

#if defined __OPTIMIZE__ && defined __has_attribute
#if __has_attribute(rvrp_marker)
#define RVRP_MARKERS_
#endif
#endif

#ifdef RVRP_MARKERS_

/* The argument is evaluated on a side branch that never rejoins the program, and the plugin cuts it off.
   The numbers are the roles in plugin/pass/marker.h. */
#define RVRP_MARKER_                                                                                         \
    __attribute__((rvrp_marker, __nothrow__, __leaf__,                                                       \
                   __error__("this proof was never decided: give -fplugin=rvrp to every step, "              \
                             "with -flto to the link too")))

#ifdef __cplusplus
extern "C" {
#endif
int rvrp_marker_(int, const char *, ...) RVRP_MARKER_;
void rvrp_last_marker_(int, const char *, ...) RVRP_MARKER_ __attribute__((__noreturn__));
#ifdef __cplusplus
}
#define RVRP_ASIDE_(text, branch)                                                                            \
    (__builtin_is_constant_evaluated() ? void() : ::rvrp_marker_(0, text) ? branch : void())
#else
#define RVRP_ASIDE_(text, branch) (rvrp_marker_(0, text) ? branch : (void)0)
#endif

#define RVRP_PROVE_(condition, text)                                                                         \
    RVRP_ASIDE_(text, (condition ? rvrp_last_marker_(1, text, 0) : rvrp_last_marker_(2, text, 0)))
#define RVRP_SHOW_(expression, text) RVRP_ASIDE_(text, rvrp_last_marker_(3, text, expression))

#else

/* The argument is still compiled, so its variables count as used. */
#define RVRP_PROVE_(condition, text) ((void)(0 ? (condition ? 1 : 0) : 0))
#define RVRP_SHOW_(expression, text) (0 ? (void)expression : (void)0)

#endif

#ifdef __GNUC__

/* The plugin knows this trap from others by the function's name. The line keeps two from being merged. */
extern __inline__ __attribute__((__gnu_inline__, __always_inline__, __artificial__, __noreturn__)) void
rvrp_require_failed_(int rvrp_line_)
{
    __asm__ __volatile__("" : : "g"(rvrp_line_));
    __builtin_trap();
}
#define RVRP_REQUIRE_(condition) (condition ? (void)0 : rvrp_require_failed_(__LINE__))

#else

#include <stdlib.h>
#define RVRP_REQUIRE_(condition) (condition ? (void)0 : abort())

#endif

/* Variadic where the language allows, for the commas of template arguments. */
#if defined __cplusplus && __cplusplus >= 201103L
#define RVRP_PROVE(...) RVRP_PROVE_((__VA_ARGS__), #__VA_ARGS__)
#define RVRP_SHOW(...) RVRP_SHOW_((__VA_ARGS__), #__VA_ARGS__)
#define RVRP_REQUIRE(...) RVRP_REQUIRE_((__VA_ARGS__))
#else
#define RVRP_PROVE(condition) RVRP_PROVE_((condition), #condition)
#define RVRP_SHOW(expression) RVRP_SHOW_((expression), #expression)
#define RVRP_REQUIRE(condition) RVRP_REQUIRE_((condition))
#endif

#endif
