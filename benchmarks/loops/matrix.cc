// A dense matrix class over one std::vector.
#include <cstdio>
#include <vector>

class Matrix
{
public:
    Matrix(size_t rows, size_t columns) : rows_(rows), columns_(columns), cells_(rows * columns) {}
    size_t rows() const
    {
        return rows_;
    }
    size_t columns() const
    {
        return columns_;
    }
    double &operator()(size_t i, size_t j)
    {
        return cells_[i * columns_ + j];
    }
    double operator()(size_t i, size_t j) const
    {
        return cells_[i * columns_ + j];
    }

private:
    size_t rows_, columns_;
    std::vector<double> cells_;
};

void multiply(Matrix &c, const Matrix &a, const Matrix &b)
{
    for (size_t i = 0; i < a.rows(); i++)
        for (size_t k = 0; k < a.columns(); k++) {
            double factor = a(i, k);
            for (size_t j = 0; j < b.columns(); j++)
                c(i, j) += factor * b(k, j);
        }
}

void transpose(Matrix &to, const Matrix &from)
{
    for (size_t i = 0; i < from.rows(); i++)
        for (size_t j = 0; j < from.columns(); j++)
            to(j, i) = from(i, j);
}

void eliminate(Matrix &m)
{
    for (size_t k = 0; k + 1 < m.rows(); k++)
        for (size_t i = k + 1; i < m.rows(); i++) {
            double factor = m(i, k) / m(k, k);
            for (size_t j = k; j < m.columns(); j++)
                m(i, j) -= factor * m(k, j);
        }
}

int main(int argc, char **)
{
    size_t n = 199 + argc;
    Matrix a(n, n), b(n, n), c(n, n);
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < n; j++)
            a(i, j) = i == j ? 900 : (i * 7 + j * 3) % 11;
    for (int round = 0; round < 20; round++)
        transpose(b, a);
    multiply(c, a, b);
    eliminate(c);
    std::printf("%a\n", c(n - 1, n - 1));
}
