/* What parts.c offers to the parts of a generated program. Each is `void part_NAME(const long *values)`. */
#ifdef __cplusplus
extern "C" {
#endif

/* These bytes count as the call's stores, however it ends. */
void watch(const void *start, long bytes);
void note(long value);
void note_text(const char *text);
__attribute__((noreturn)) void stop(int why);
/* The call is not to be judged. */
__attribute__((noreturn)) void undefined(void);
/* For the reference's loops: a call with too many rounds is not judged. */
void count_round(void);

#ifdef __cplusplus
}
#endif
