// GCC's summary of `put` speaks of the type that it stores, which is not the array's.
// { dg-do run }
// { dg-require-effective-target lp64 }
#include <new>

static long cells[100]; // { dg-change "cells takes 100 bytes" }
static long long store_twice(int i, int j, int value);
volatile int zero;

__attribute__((noinline)) static void put(int i, int value)
{
    new (cells + i) long long(value & 7);
    if (value > 100)
        new (cells + i) long long(store_twice(i, i, value - 1) & 7);
}

__attribute__((noinline)) static long long store_twice(int i, int j, int value)
{
    long long *first = new (cells + i) long long(1);
    put(j, value);
    return *first;
}

int main()
{
    put(zero, zero);
    return store_twice(zero + 3, zero + 3, zero + 5) != 5;
}
