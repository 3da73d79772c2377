// Loops over the coefficients of Eigen's matrices, which assert their bounds unless NDEBUG is set.
// flags: -I/usr/include/eigen3
#include <Eigen/Core>
#include <cstdio>

using Eigen::Index, Eigen::MatrixXf, Eigen::VectorXf;

void laplace(MatrixXf &to, const MatrixXf &from)
{
    for (Index j = 1; j + 1 < from.cols(); j++)
        for (Index i = 1; i + 1 < from.rows(); i++)
            to(i, j) =
                from(i, j) + 0.1f * (from(i - 1, j) + from(i + 1, j) + from(i, j - 1) + from(i, j + 1));
}

void scale_rows(MatrixXf &m, const VectorXf &weight)
{
    for (int j = 0; j < m.cols(); j++)
        for (int i = 0; i < m.rows(); i++)
            m(i, j) *= weight(i);
}

void substitute(VectorXf &x, const MatrixXf &lower)
{
    for (Index j = 0; j < x.size(); j++) {
        float known = x(j) /= lower(j, j);
        for (Index i = j + 1; i < x.size(); i++)
            x(i) -= 0.001f * known * lower(i, j);
    }
}

int main(int argc, char **)
{
    Index n = 299 + argc;
    MatrixXf a = MatrixXf::Ones(n, n), b = a;
    VectorXf x = VectorXf::Ones(n), weight = VectorXf::Constant(n, 0.71f);
    for (int round = 0; round < 40; round++) {
        laplace(b, a);
        scale_rows(b, weight);
        a.swap(b);
        x.setOnes();
        substitute(x, b);
    }
    std::printf("%a %a\n", a(9, 9), x(n / 2));
}
