// Whether some equations of a fit weigh far more than others.
#pragma once

#include "flame/scratch.hpp"

namespace aocl::flame {

template <Scalar T>
class RowWeights {
 public:
  /// A has elements, and must outlast this. It is copied on the way, unless `copy` is empty.
  explicit RowWeights(const Matrix<const T>& a, const Matrix<T>& copy = {});

  Real<T> largest_in_column(Index j) const { return largest_[j]; }
  bool are_uneven() const;
  /// Whether the heaviest rows leave out some unknown. Its column then has only light rows, and
  /// scaling it hides them from the condition number.
  bool leave_an_unknown_out() const;

 private:
  Matrix<const T> a_;
  ScratchVector<Real<T>> largest_;
  Real<T> lightest_ = std::numeric_limits<Real<T>>::infinity();
  Real<T> heaviest_ = 0;
};

}  // namespace aocl::flame
