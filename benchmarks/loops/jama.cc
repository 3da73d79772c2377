// The JAMA library's decompositions, on arrays that assert their bounds.
// hardened: -DTNT_BOUNDS_CHECK
#include <cassert>
#include <cstdio>
#define TNT_SPARSE_MATRIX_CSR_H // that header is ill-formed, and not needed
#include <tnt/tnt.h>
using namespace TNT; // jama_cholesky.h relies on it
#include <jama/jama_cholesky.h>
#include <jama/jama_eig.h>
#include <jama/jama_lu.h>
#include <jama/jama_qr.h>

using Array = TNT::Array2D<double>;

double by_lu(const Array &m)
{
    return JAMA::LU<double>(m).solve(m)[1][1];
}
double by_qr(const Array &m)
{
    return JAMA::QR<double>(m).solve(m)[1][1];
}
double by_cholesky(const Array &m)
{
    return JAMA::Cholesky<double>(m).solve(m)[1][1];
}

double least_eigenvalue(const Array &m)
{
    TNT::Array1D<double> values;
    JAMA::Eigenvalue<double>(m).getRealEigenvalues(values);
    return values[0];
}

int main(int argc, char **)
{
    int n = 99 + argc;
    Array m(n, n);
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            m[i][j] = i == j ? 700 + i : (i * j + i + j) % 7;
    std::printf("%a %a %a %a\n", by_lu(m), by_qr(m), by_cholesky(m), least_eigenvalue(m));
}
