#include "flame/functions/schur_noise.hpp"

#include "flame/blas.hpp"
#include "flame/schur/schur.hpp"
#include "flame/support/norms.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
void assign_squares(const Matrix<double>& to, const Matrix<T>& a, double unit = 1) {
  for (Index j = 0; j < a.cols; ++j) {
    for (Index i = 0; i < a.rows; ++i) to(i, j) = abs2(modulus(a(i, j)) / unit);
  }
}

/// Element i of the eigenvector of a block, as `triangular_eigenvectors` stores it.
template <Scalar T>
Complex128 element_of(const Matrix<T>& vectors, Index i, Range block) {
  if (block.size == 1) return vectors(i, block.first);
  return {std::real(vectors(i, block.first)), std::real(vectors(i, block.first + 1))};
}

}  // namespace

/// The decomposition's error is Zᴴ (A Z - Z T). Errors of one size in all elements have a norm of
/// about √n times that size, and a multiple eigenvalue feels the norm.
template <Scalar T>
SchurNoise<T>::SchurNoise(const BalancedSchur<T>& schur)
    : t_(schur.t),
      variances_(t_.rows, t_.rows),
      unit_(std::max(norm<T>(NormKind::largest, whole(schur.balanced)) * 0x1p-450,
                     least_normal<double>)) {
  const Index n = variances_.rows;
  const ScratchMatrix<double> of_z(n, n);
  const ScratchMatrix<double> half(n, n);
  assign_squares<T>(of_z, schur.z);
  assign_squares<T>(variances_, schur.balanced, unit_);
  set_product<double>(half, variances_, of_z);
  multiply<double>(variances_, static_cast<double>(n) * abs2(double{unit_roundoff<T>}),
                   of_z.transposed(), half, 0);

  const ScratchMatrix<T> residual(n, n);
  const ScratchMatrix<T> error(n, n);
  set_product<T>(residual, schur.balanced, schur.z);
  subtract_product<T>(residual, schur.z, schur.t);
  set_product<T>(error, adjoint(schur.z), residual);
  assign_squares<T>(half, error, unit_);
  for (Index j = 0; j < n; ++j) blis::axpy<double>(1, column(half, j), column(variances_, j));
}

/// A change E moves an eigenvalue by yᴴ E x / yᴴ x.
template <Scalar T>
void SchurNoise<T>::of_eigenvalues(const Vector<double>& distances) const {
  const Index n = variances_.rows;
  const ScratchMatrix<T> left(n, n);
  const ScratchMatrix<T> right(n, n);
  const ScratchMatrix<double> of_right(n, n);
  const ScratchMatrix<double> of_image(n, n);
  triangular_eigenvectors<T>(t_, {}, {true, false}, left);
  triangular_eigenvectors<T>(t_, {}, {false, false}, right);
  assign_squares<T>(of_right, right);
  set_product<double>(of_image, variances_, of_right);
  for (Range block{0, 0}; block.end() < n;) {
    block = block_from(t_, block.end());
    double variance = 0;
    Complex128 overlap = 0;
    for (Index i = block.first; i < n; ++i) {
      const Complex128 y = element_of<T>(left, i, block);
      for (Index j = block.first; j < block.end(); ++j) variance += abs2(y) * of_image(i, j);
      if (i < block.end()) overlap += times(conjugate(y), element_of<T>(right, i, block));
    }
    for (Index j = block.first; j < block.end(); ++j)
      distances[j] = variance == 0 ? 0 : std::sqrt(variance) / modulus(overlap) * unit_;
  }
}

template <Scalar T>
double SchurNoise<T>::of_trace(const Matrix<T>& g) const {
  double variance = 0;
  for (Index j = 0; j < g.cols; ++j) {
    for (Index i = 0; i < g.rows; ++i) {
      if (variances_(i, j) > 0)
        variance += abs2(modulus(g(j, i)) * (std::sqrt(variances_(i, j)) * unit_));
    }
  }
  return std::sqrt(variance);
}

/// By sums of moduli, which stay in range where those of squares would not.
template <Scalar T>
bool SchurNoise<T>::could_explain(const Matrix<T>& m, const Matrix<T>& left,
                                  const Matrix<T>& right) const {
  const Index n = variances_.rows;
  const ScratchMatrix<double> sizes(n, n);
  const ScratchMatrix<double> factor(n, m.cols);
  const ScratchMatrix<double> image(n, m.cols);
  for (Index j = 0; j < n; ++j) {
    for (Index i = 0; i < n; ++i) sizes(i, j) = std::sqrt(variances_(i, j)) * unit_;
  }
  assign_moduli<T, double>(factor, right);
  set_product<double>(image, sizes, factor);
  assign_moduli<T, double>(factor, left.transposed());
  set_product<double>(square_at<double>(sizes, {0, m.rows}), factor.transposed(), image);
  for (Index j = 0; j < m.cols; ++j) {
    for (Index i = 0; i < m.rows; ++i) {
      if (modulus(m(i, j)) > 16 * static_cast<double>(m.rows) * sizes(i, j)) return false;
    }
  }
  return true;
}

#define AOCL_INSTANTIATE(T) template class SchurNoise<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
