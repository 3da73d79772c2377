/* Linked into each csmith program: prints the checksum, and ends a program that takes too long.
   Usage: PROGRAM [MILLISECONDS of processor time] */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/time.h>

static uint64_t checksum;

void transparent_crc(uint64_t value, const char *name, int is_printed)
{
    checksum = (checksum ^ checksum >> 29 ^ value) * 0x9e3779b97f4a7c15 + 1;
}

__attribute__((constructor)) static void limit_time(int argc, char **argv)
{
    long limit = argc > 1 ? strtol(argv[1], NULL, 10) : 0;
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value = {limit / 1000, limit % 1000 * 1000}}, NULL);
}

__attribute__((destructor)) static void print_checksum(void)
{
    printf("checksum %016" PRIx64 "\n", checksum);
}
