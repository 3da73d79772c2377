/* Remembers the words in assembler text. Only their hashes are kept: a false match costs no more
   than a range. */
#include "unit/state.h"

static bool is_in_word(char c)
{
    return c == '_' || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c & 0x80;
}

/* Moves past the next word. */
static const void *take_word(const char **text)
{
    uint64_t hash = 0;
    while (**text && !is_in_word(**text))
        ++*text;
    for (; is_in_word(**text); ++*text)
        hash = hash_mix(hash, (unsigned char)**text);
    return map_key(hash);
}

void unit_note_asm(session *s, const char *text)
{
    unit *u = s->outside->context;
    while (*text)
        map_get(&u->asm_words, &u->scratch, take_word(&text), NULL, 1);
}

/* What follows the first word is a suffix of the compiler's. */
bool is_named_in_asm(const unit *u, const char *symbol)
{
    return map_find(&u->asm_words, take_word(&symbol), NULL);
}
