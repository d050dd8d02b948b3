// Sets apart the eigenvalues of a Schur form that are 0. With their rows and columns first, and
// R = T11⁻¹ T10,
//
//   S⁻¹ T S = [0 T01; 0 T11 + R T01]   for   S = [I 0; -R I]
//
// if T00 = T01 R, which says that they are not defective. The last block is a Schur form with the
// diagonal blocks of T11. Rotations could do the same, but would mix rows that have different
// units.
#pragma once

#include "flame/functions/schur_noise.hpp"

namespace aocl::flame {

template <Scalar T>
class NullSplit {
 public:
  /// Replaces T by S⁻¹ T S. `is_zero` must mark both rows of a 2 x 2 block or neither.
  NullSplit(const Matrix<T>& t, const Vector<Flag>& is_zero, const SchurNoise<T>& noise);

  /// Turns a function of that, which is 0 at 0, into the function of T.
  void restore(const Matrix<T>& m) const;

  Index zeros;
  /// The row of T that each row comes from.
  ScratchVector<Index> order;
  /// Whether, but for the noise, the zeros have as many eigenvectors and no other eigenvalue is 0.
  bool is_semisimple;

 private:
  bool eliminate(const Matrix<T>& t, const SchurNoise<T>& noise) const;
  bool is_rest_regular(const Matrix<T>& t, const SchurNoise<T>& noise) const;

  ScratchMatrix<T> r_;
};

}  // namespace aocl::flame
