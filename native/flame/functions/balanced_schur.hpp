// A Schur form that units do not disturb: D⁻¹ Pᵀ A P D = Z T Zᴴ. The permutation P splits A into
// blocks, each with its large elements first, and the powers of two in D balance each block.
#pragma once

#include "flame/support/block_triangular.hpp"

namespace aocl::flame {

template <Scalar T>
class BalancedSchur {
 public:
  /// T takes the place of A.
  explicit BalancedSchur(const Matrix<T>& a);

  BlockTriangularForm form;
  Matrix<T> t;
  ScratchMatrix<T> z;
  /// D⁻¹ Pᵀ A P D
  ScratchMatrix<T> balanced;
  /// The row of A that each row of that comes from.
  ScratchVector<Index> order;
  /// Of D.
  ScratchVector<int> exponents;
  /// A is one block, whose rows and columns are all of about one size.
  bool is_uniform = true;
  bool converged = true;

 private:
  void arrange(Range block);
  void decompose(Range block);
};

/// Fills R with numbers that have no pattern, and Y with the solution of S Y + Y T = R, for Schur
/// forms S and T. Returns the condition number that this suggests, which is infinite if a pivot is
/// 0. One that is under 1 / √u shows that the equation is far from singular.
template <Scalar T>
Real<T> probe_sylvester(const Matrix<T>& s, const Matrix<T>& t, const Matrix<T>& r,
                        const Matrix<T>& y);

template <Scalar T>
bool equals_its_adjoint(const Matrix<T>& a) {
  for (Index j = 0; j < a.cols; ++j) {
    for (Index i = j; i < a.rows; ++i) {
      if (a(i, j) != conjugate(a(j, i))) return false;
    }
  }
  return true;
}

/// `to` := |A|, element by element.
template <Scalar T, class R>
void assign_moduli(const Matrix<R>& to, const Matrix<T>& a) {
  for (Index j = 0; j < a.cols; ++j) {
    for (Index i = 0; i < a.rows; ++i) to(i, j) = modulus(a(i, j));
  }
}

}  // namespace aocl::flame
