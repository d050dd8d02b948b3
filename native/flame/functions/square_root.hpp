// Square roots of a matrix's Schur form, from which its own root and its logarithm follow.
#pragma once

#include "flame/functions/balanced_schur.hpp"
#include "generated/enums/flame_finding.hpp"

namespace aocl::flame {

template <Scalar T>
class SchurRoots {
 public:
  /// The Schur form T of A / 4^root_of_unit takes the place of A, which has elements.
  explicit SchurRoots(const Matrix<T>& a);

  /// Replaces T by its principal root. This settles which eigenvalues are 0, and which negative.
  Finding take_first(bool may_have_zeros);
  /// The same again, for a T that had no zeros.
  void take_next() const;
  /// Turns a function of T into that of A, times two to this power.
  void transform_back(int exponent) const;

  int root_of_unit;
  /// Then T is diagonal.
  bool is_hermitian;
  BalancedSchur<T> schur;

 private:
  bool has_negative_eigenvalue_ = false;
};

}  // namespace aocl::flame
