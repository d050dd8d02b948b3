// The SVD of a matrix that is only read, and what follows from it for a cutoff of the user's.
#pragma once

#include "flame/scratch.hpp"

namespace aocl::flame {

template <Scalar T>
class TruncatedSvd {
 public:
  enum class Use : std::uint8_t { values, pseudoinverse, null_space };

  /// Takes the memory that a matrix of this shape needs.
  TruncatedSvd(Index rows, Index cols, Use use);

  /// A is finite. False if the iteration did not converge.
  bool decompose(const Matrix<const T>& a);

  /// The singular values of A / `unit()`, in falling order.
  Vector<const Real<T>> values() const { return values_; }
  /// 1, unless the largest singular value might overflow.
  double unit() const { return unit_; }

  /// How many singular values exceed `relative` times the largest, plus `absolute`.
  Index rank(double relative, double absolute = 0) const;
  void pseudoinverse(Index rank, const Matrix<T>& x) const;
  /// Columns that span the null space.
  Operand<T> null_space(Index rank) const { return adjoint(v_.transposed().from(rank, 0)); }

 private:
  ScratchMatrix<T> work_;
  ScratchMatrix<T> u_;
  /// The transpose of Vᴴ.
  ScratchMatrix<T> v_;
  ScratchVector<Real<T>> values_;
  Real<T> unit_ = 1;
};

}  // namespace aocl::flame
