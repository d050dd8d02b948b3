// Gaussian elimination with complete pivoting, for rows of very different weights:
//
//   (A with its rows and columns exchanged) = L U,    with |L| <= 1.
//
// It changes no row by much more than that row's own size. Heavy rows that depend on one another
// leave rounding errors that would swamp the light ones, so those are made 0, as Hough and Vavasis
// do.
#pragma once

#include <vector>

#include "flame/views.hpp"

namespace aocl::flame {

template <class R>
struct RowPivoting {
  /// It stops after so many steps, or when only zeros are left.
  Index steps;
  /// What is left of a row counts as 0 once it is this small beside the row as it was given.
  R cutoff;
  /// Each element is known to its own precision, however small it is in its row. Of such a row,
  /// only the elements that have cancelled then count as 0.
  bool is_elementwise = false;
};

template <class R>
struct PivotRow {
  /// The row that it was exchanged with.
  Index partner;
  /// An estimate of the rounding errors in its row of U.
  R error;
};

/// Leaves L and U in A, and exchanges the entries of `order` as it does the columns.
template <Scalar T>
std::vector<PivotRow<Real<T>>> eliminate(const Matrix<T>& a, Pivot* order,
                                         RowPivoting<Real<T>> wanted);

}  // namespace aocl::flame
