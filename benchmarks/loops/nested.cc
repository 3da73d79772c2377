// Vectors of vectors, with int counters.
#include <algorithm>
#include <cstdio>
#include <vector>

template <class T>
using Grid = std::vector<std::vector<T>>;

void smooth(Grid<float> &to, const Grid<float> &from, int height, int width)
{
    for (int y = 1; y < height - 1; y++)
        for (int x = 1; x < width - 1; x++)
            to[y][x] = 0.25f * (from[y - 1][x] + from[y + 1][x] + from[y][x - 1] + from[y][x + 1]);
}

void shortest_paths(Grid<int> &distance)
{
    int n = distance.size();
    for (int via = 0; via < n; via++)
        for (int i = 0; i < n; i++)
            for (int j = 0; j < n; j++)
                distance[i][j] = std::min(distance[i][j], distance[i][via] + distance[via][j]);
}

int main(int argc, char **)
{
    int n = 127 + argc, side = 299 + argc;
    Grid<float> a(side, std::vector<float>(side, 1)), b = a;
    a[0].assign(side, 50);
    for (int round = 0; round < 40; round++) {
        smooth(b, a, side, side);
        smooth(a, b, side, side);
    }
    Grid<int> distance(n, std::vector<int>(n));
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            distance[i][j] = 1 + (i * 37 + j * j) % 101;
    shortest_paths(distance);
    std::printf("%a %d\n", a[5][side / 2], distance[3][n - 1]);
}
