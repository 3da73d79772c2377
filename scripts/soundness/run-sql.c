/* run-sql DATABASE FILE: runs the statements in the file and prints each row. */
#include <sqlite3.h>
#include <stdio.h>

static int print_row(void *unused, int count, char **values, char **names)
{
    for (int i = 0; i < count; i++)
        printf("%s%c", values[i] ? values[i] : "NULL", i + 1 < count ? '|' : '\n');
    return 0;
}

int main(int argc, char **argv)
{
    static char text[1 << 16];
    FILE *file = argc == 3 ? fopen(argv[2], "r") : NULL;
    if (!file || !fread(text, 1, sizeof text - 1, file) || !feof(file)) {
        fputs("usage: run-sql DATABASE FILE, where FILE can be read and is under 64 KiB\n", stderr);
        return 2;
    }
    sqlite3 *database;
    if (sqlite3_open(argv[1], &database) || sqlite3_exec(database, text, print_row, NULL, NULL)) {
        fprintf(stderr, "run-sql: %s\n", sqlite3_errmsg(database));
        return 1;
    }
    return sqlite3_close(database);
}
