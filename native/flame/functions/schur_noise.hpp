// How uncertain each element of a computed Schur form is: by the error that the decomposition has
// made, which is measured, and by the rounding of the matrix itself. A graded matrix keeps its
// small eigenvalues that way, where a bound from its norm would call them noise.
//
// The errors of different elements are taken as independent, so they add in squares.
#pragma once

#include "flame/functions/balanced_schur.hpp"
#include "flame/schur/blocks.hpp"

namespace aocl::flame {

template <Scalar T>
class SchurNoise {
 public:
  explicit SchurNoise(const BalancedSchur<T>& schur);

  /// How far it moves each eigenvalue, to first order. That overstates it for a defective one.
  void of_eigenvalues(const Vector<double>& distances) const;

  /// The likely size of trace(G E), for the noise E.
  double of_trace(const Matrix<T>& g) const;

  /// Whether no element of M is far above the likely size of that of L E R.
  bool could_explain(const Matrix<T>& m, const Matrix<T>& left, const Matrix<T>& right) const;

 private:
  Matrix<T> t_;
  /// In a unit that keeps them in range.
  ScratchMatrix<double> variances_;
  double unit_;
};

}  // namespace aocl::flame
