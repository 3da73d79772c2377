/* How many characters printf makes of a constant format. Whatever depends on the locale or on the library has
   no upper bound, and a format with anything that is not listed here promises nothing. */
#include "library/rules.h"

#include <string.h>

enum {
    /* C has every library convert this much. With more, or a size above INT_MAX, the call may fail. */
    SURE_OUTPUT = 4095,
    ABSENT = -1,
    USUAL_PRECISION = 6,
    DOUBLE_DIGITS = 309, /* before the point */
    LONGEST_POINT = 6,   /* a locale's is one character, of at most this many bytes */
};

/* A width or a precision. */
typedef struct {
    i128 least, most; /* ABSENT in `least` if there may be none, and in both if there is none */
    int argument;     /* that it equals, or -1 */
} amount;

typedef struct {
    bool has_sign, is_alternate, is_local; /* the flags + or space; #; ' or I */
    amount width, precision;
    char modifier[3];
} directive;

/* Output, as constants and as a sum over the arguments that is an upper bound too. */
typedef struct {
    i128 least, most;
    library_fact by_precisions, by_lengths; /* they differ in how a string with a precision counts */
    library_fact lower;
} output;

typedef struct {
    const library_call *call;
    const char *at;
    unsigned next_argument;
    output total;
} reader;

static const library_argument *take_argument(reader *in)
{
    return in->next_argument < in->call->count ? &in->call->argument[in->next_argument++] : NULL;
}

static const range *take_integer(reader *in, unsigned bits)
{
    const library_argument *given = take_argument(in);
    return given && given->values && !range_is_empty(given->values) && given->values->type.bits == bits
               ? given->values
               : NULL;
}

/* A negative width counts by its magnitude, and a negative precision as none. */
static bool read_amount(reader *in, bool is_width, amount *out)
{
    *out = (amount){0, 0, -1};
    if (*in->at != '*') {
        for (; *in->at >= '0' && *in->at <= '9' && out->most <= INT32_MAX; in->at++)
            out->least = out->most = out->most * 10 + (*in->at - '0');
        return out->most <= INT32_MAX;
    }
    in->at++;
    const range *given = take_integer(in, in->call->type.bits);
    if (!given)
        return false;
    range values = range_convert(given, in->call->type);
    i128 least = small_min(&values), most = small_max(&values);
    if (least >= 0)
        *out = (amount){least, most, (int)in->next_argument - 1};
    else if (is_width)
        *out = (amount){0, greater(-least, most), -1};
    else
        *out = (amount){ABSENT, greater(ABSENT, most), -1};
    return true;
}

static bool read_directive(reader *in, directive *out)
{
    *out = (directive){.precision = {ABSENT, ABSENT, -1}};
    for (; *in->at && strchr("-+ #0'I", *in->at); in->at++) {
        out->has_sign |= *in->at == '+' || *in->at == ' ';
        out->is_alternate |= *in->at == '#';
        out->is_local |= *in->at == '\'' || *in->at == 'I';
    }
    if (!read_amount(in, true, &out->width))
        return false;
    if (*in->at == '.') {
        in->at++;
        if (!read_amount(in, false, &out->precision))
            return false;
    }
    for (unsigned n = 0; n < 2 && *in->at && strchr("hljztL", *in->at); n++)
        out->modifier[n] = *in->at++;
    return true;
}

/* Adds to a bound the least that covers both a width and contents of at most `most` characters. */
static void add_padded(library_fact *bound, amount width, i128 most)
{
    if (width.argument < 0) {
        bound->constant += greater(width.most, most);
        return;
    }
    bound->value[width.argument]++;
    bound->constant += greater(most - width.least, 0);
}

static void add_field(output *total, amount width, i128 least, i128 most)
{
    total->least += greater(width.least, least);
    total->most += greater(width.most, most);
}

/* A field of which only constants are known. */
static void add_plain(output *total, amount width, i128 least, i128 most)
{
    add_field(total, width, least, most);
    add_padded(&total->by_precisions, width, most);
    add_padded(&total->by_lengths, width, most);
    if (width.argument >= 0)
        total->lower.value[width.argument]--;
    else
        total->lower.constant -= greater(width.least, least);
}

static i128 digits_of(u128 magnitude, unsigned base)
{
    i128 count = 1;
    for (; magnitude >= base; magnitude /= base)
        count++;
    return count;
}

/* The bits that the argument is passed in, and those that count. False for a modifier that is no integer's.
 */
static bool integer_bits(const library_call *call, const char *modifier, unsigned *passed, unsigned *used)
{
    bool is_short = modifier[0] == 'h' && (!modifier[1] || modifier[1] == 'h');
    if (!modifier[0] || is_short)
        *passed = call->type.bits;
    else if (!strcmp(modifier, "ll") || !strcmp(modifier, "j"))
        *passed = 64;
    else if (!modifier[1] && strchr("lzt", modifier[0]))
        *passed = call->pointer_bits;
    else
        return false;
    *used = !is_short ? *passed : modifier[1] ? 8 : 16;
    return true;
}

static bool add_integer(reader *in, const directive *d, char conversion)
{
    unsigned passed, used, base = conversion == 'o' ? 8 : conversion == 'x' || conversion == 'X' ? 16 : 10;
    const range *given =
        integer_bits(in->call, d->modifier, &passed, &used) ? take_integer(in, passed) : NULL;
    if (!given)
        return false;
    range values = range_convert(given, type_of(used, conversion == 'd' || conversion == 'i'));
    i128 low = small_min(&values), high = small_max(&values);
    i128 prefix = !d->is_alternate ? 0 : base == 16 ? 2 : 1, most = 0;
    if (high >= 0)
        most = d->has_sign + greater(d->precision.most, digits_of((u128)high, base));
    if (low < 0)
        most = greater(most, 1 + greater(d->precision.most, digits_of((u128)-low, base)));
    /* Zero with a precision of zero gives no digit. */
    i128 least = low > 0    ? digits_of((u128)low, base)
                 : high < 0 ? 1 + digits_of((u128)-high, base)
                            : d->precision.most == ABSENT;
    add_plain(&in->total, d->width, greater(least, d->precision.least),
              d->is_local ? UNBOUNDED : most + prefix);
    return true;
}

/* With a precision, the array need not have a zero. */
static bool add_string(reader *in, const directive *d)
{
    unsigned position = in->next_argument;
    const library_argument *given = take_argument(in);
    if (!given || !given->is_pointer)
        return false;
    output *total = &in->total;
    bool is_whole = d->precision.most == ABSENT;
    i128 most = lesser(given->string.longest, given->string.room - is_whole);
    if (d->precision.least != ABSENT)
        most = lesser(most, d->precision.most);
    i128 least =
        is_whole ? given->string.shortest : lesser(given->string.shortest, greater(d->precision.least, 0));
    add_field(total, d->width, least, most);
    bool is_measured = given->string.shortest != given->string.longest;
    add_padded(&total->by_lengths, d->width, is_measured ? 0 : most);
    total->by_lengths.length[position] = (int8_t)is_measured;
    add_padded(&total->by_precisions, d->width, d->precision.argument < 0 ? most : 0);
    if (d->precision.argument >= 0)
        total->by_precisions.value[d->precision.argument]++;
    if (is_whole && is_measured)
        total->lower.length[position] = -1;
    else
        total->lower.constant -= greater(d->width.least, least);
    return true;
}

/* Of an IEEE double or anything smaller. Infinity and NaN are taken to be spelt in three letters, or in no
   more than a number could take. */
static bool add_double(reader *in, const directive *d, char conversion)
{
    const library_argument *given = take_argument(in);
    i128 digits =
        d->precision.least == ABSENT ? greater(d->precision.most, USUAL_PRECISION) : d->precision.most;
    i128 rest = conversion == 'f' || conversion == 'F' ? DOUBLE_DIGITS : (i128)strlen("1e+308");
    bool has_fraction = d->precision.most == ABSENT || d->precision.least > 0;
    add_plain(&in->total, d->width, has_fraction && conversion != 'g' && conversion != 'G' ? 3 : 1,
              1 + rest + LONGEST_POINT + digits);
    return given;
}

static bool add_directive(reader *in)
{
    directive d;
    if (!read_directive(in, &d) || !*in->at)
        return false;
    char conversion = *in->at++;
    if (strchr("diouxX", conversion))
        return add_integer(in, &d, conversion);
    if (conversion == 's' && !d.modifier[0])
        return add_string(in, &d);
    if (strchr("eEfFgG", conversion) && !d.modifier[0] && !d.is_local)
        return add_double(in, &d, conversion);
    /* Not %p, to which Linux gives letters of its own, and a width of another meaning. */
    if (!strchr("csaAeEfFgG", conversion) || !take_argument(in))
        return false;
    bool is_byte = conversion == 'c' && !d.modifier[0];
    add_plain(&in->total, d.width, is_byte, is_byte ? 1 : UNBOUNDED);
    return true;
}

static bool read_format(const library_call *call, output *out)
{
    unsigned position = (unsigned)position_of(call, ROLE_FORMAT);
    reader in = {call, call->argument[position].text, position + 1};
    if (!in.at || !call->trusts_formats)
        return false;
    while (*in.at) {
        bool is_escape = in.at[0] == '%' && in.at[1] == '%';
        if (*in.at++ != '%' || is_escape) {
            in.at += is_escape;
            add_plain(&in.total, (amount){0, 0, -1}, 1, 1);
        } else if (!add_directive(&in)) {
            return false;
        }
    }
    *out = in.total;
    return true;
}

static void add_bound(promise *out, library_fact bound, int sign)
{
    bound.result = sign;
    bound.needs_success = sign > 0;
    if (bound.constant < UNBOUNDED)
        out->fact[out->count++] = bound;
}

/* A call that fails gives any negative number. */
static void formatted(const library_call *call, promise *out, bool can_fail)
{
    output total;
    if (!read_format(call, &total))
        return;
    range failures = range_clip(&out->values, type_min(call->type), number_of(-1));
    bound_result(out, total.least, total.most);
    if (can_fail || total.most > SURE_OUTPUT)
        out->values = range_join(&out->values, &failures);
    add_bound(out, total.by_precisions, -1);
    add_bound(out, total.by_lengths, -1);
    add_bound(out, total.lower, 1);
}

void formatted_to_string(const library_call *call, promise *out)
{
    int size = position_of(call, ROLE_COUNT);
    formatted(call, out,
              size >= 0 && small_max(call->argument[size].values) > (i128)type_max(call->type).low);
}

void formatted_to_stream(const library_call *call, promise *out)
{
    formatted(call, out, true);
}
