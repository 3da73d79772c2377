// A division that can throw keeps its place, and a PHI can take a value from a call that can.
// { dg-options "-fnon-call-exceptions -fchecking -fplugin-arg-rvrp-narrow=aggressive" }
long next();

long quotient(long a, long b)
{
    return (a & 255) / (b & 255); // { dg-no-change "narrow-divide" }
}

unsigned char low_byte(int rounds)
{
    long value = 1;
    try {
        value = next();
        while (rounds--)
            value = value * value + next(); // { dg-change "to uint8, as only its low bits" }
    } catch (...) {
    }
    return value;
}
