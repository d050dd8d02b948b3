// One interface to the factorizations that solve square systems, for callers that are told the
// structure at run time.
#pragma once

#include "flame/views.hpp"

namespace aocl::flame {

/// The symmetric kinds and the triangle are given by the lower triangle.
enum class Structure : std::uint8_t {
  general,
  positive_definite,
  symmetric,
  hermitian,
  triangular,
  band
};

template <Scalar T>
struct Factored {
  Structure structure;
  /// A band has `below` spare diagonals at the top, as `factor_band_lu` wants.
  Banded<T> a;
  Pivot* pivots;

  bool is_symmetric() const {
    return structure >= Structure::positive_definite && structure <= Structure::hermitian;
  }
  /// The elements that A is given by.
  Banded<T> given() const {
    return structure == Structure::band ? Banded<T>{a.matrix, a.below, a.above - a.below} : a;
  }

  /// The 1-norm of A, before it is factored.
  Real<T> norm() const;
  Breakdown factor() const;
  /// B := op(A)⁻¹ B
  void solve(Op op, const Matrix<T>& b) const;
  /// Replaces the factors of a general, symmetric or Hermitian matrix by the whole inverse.
  void invert() const;
};

}  // namespace aocl::flame
