#include "base/json.h"

#include <stdio.h>
#include <string.h>

/* The length of a byte as \uXXXX. */
enum { LONGEST_ESCAPE = 6 };

/* The length of the valid UTF-8 sequence at the start, or zero. */
static size_t sequence_length(const unsigned char *at)
{
    static const unsigned least[] = {0, 0, 0x80, 0x800, 0x10000};
    if (*at < 0x80)
        return 1;
    size_t length = *at >= 0xf8 ? 0 : *at >= 0xf0 ? 4 : *at >= 0xe0 ? 3 : *at >= 0xc0 ? 2 : 0;
    unsigned code = *at & 0x7fU >> length;
    for (size_t i = 1; i < length; i++) {
        if ((at[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (at[i] & 0x3f);
    }
    return code >= least[length] && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? length : 0;
}

const char *json_string(arena *memory, const char *bytes)
{
    char *text = arena_allocate(memory, LONGEST_ESCAPE * strlen(bytes) + sizeof "\"\""), *out = text;
    *out++ = '"';
    for (const unsigned char *at = (const unsigned char *)bytes; *at;) {
        size_t length = sequence_length(at);
        if (!length || *at < ' ') {
            out += snprintf(out, LONGEST_ESCAPE + 1, "\\u%04x", *at + (length ? 0 : 0xdc00U));
            at++;
            continue;
        }
        if (*at == '"' || *at == '\\')
            *out++ = '\\';
        while (length--)
            *out++ = (char)*at++;
    }
    *out = '"';
    return text;
}
