// Rotations of two neighbouring rows or columns of a pencil that is near Hessenberg-triangular
// form.
#pragma once

#include "flame/pencil/pencil.hpp"
#include "flame/scratch.hpp"
#include "flame/support/column_major.hpp"

namespace aocl::flame {

/// The pencil with dense columns, until the end of the scope.
template <Scalar T>
class DensePencil {
 public:
  explicit DensePencil(const Pencil<T>& pencil)
      : a_(pencil.a), b_(pencil.b), q_(pencil.q), z_(pencil.z) {}
  operator Pencil<T>() const { return {a_, b_, q_, z_}; }

 private:
  InColumnMajor<T> a_, b_, q_, z_;
};

template <Scalar T>
struct Rotator : Pencil<T> {
  using Pencil<T>::a;
  using Pencil<T>::b;
  using Pencil<T>::q;
  using Pencil<T>::z;
  /// The rows and columns that are kept up to date.
  Range reach;

  /// Rows i and i + 1, from column `first` of A on. B has nothing in them before column i.
  void rotate_rows(Index i, const Rotation<T>& g, Index first) const {
    const Range in_a{first, reach.end() - first};
    const Range in_b{i, reach.end() - i};
    rotate(row(a, i).part(in_a), row(a, i + 1).part(in_a), g.c, g.s);
    rotate(row(b, i).part(in_b), row(b, i + 1).part(in_b), g.c, g.s);
    if (!q.empty()) rotate(column(q, i), column(q, i + 1), g.c, conjugate(g.s));
  }

  /// Columns j + 1 and j, down to the row of A before `end`. B has nothing in them under row j + 1.
  void rotate_columns(Index j, const Rotation<T>& g, Index end) const {
    const Range in_a{reach.first, end - reach.first};
    const Range in_b{reach.first, j + 2 - reach.first};
    rotate(column(a, j + 1).part(in_a), column(a, j).part(in_a), g.c, g.s);
    rotate(column(b, j + 1).part(in_b), column(b, j).part(in_b), g.c, g.s);
    if (!z.empty()) rotate(column(z, j + 1), column(z, j), g.c, g.s);
  }

  /// Zeroes element (i + 1, j) of A or B with the one above it.
  void zero_by_rows(const Matrix<T>& m, Index i, Index j, Index first) const {
    if (m(i + 1, j) == T{0}) return;
    rotate_rows(i, rotation_for(m(i, j), m(i + 1, j)), first);
    m(i + 1, j) = 0;
  }

  /// Zeroes element (i, j) with the one after it.
  void zero_by_columns(const Matrix<T>& m, Index i, Index j, Index end) const {
    if (m(i, j) == T{0}) return;
    rotate_columns(j, rotation_for(m(i, j + 1), m(i, j)), end);
    m(i, j) = 0;
  }

  /// Makes diagonal element j of B real and not negative. Its column of A ends before row `end`.
  void fix_phase(Index j, Index end) const {
    const T old = b(j, j);
    const Real<T> size = modulus(old);
    if (std::imag(old) != 0 || std::real(old) < 0) {
      const T phase = conjugate(old / size);
      blis::scale(phase, column(a, j).part({reach.first, end - reach.first}));
      blis::scale(phase, column(b, j).part({reach.first, j - reach.first}));
      if (!z.empty()) blis::scale(phase, column(z, j));
    }
    b(j, j) = size;
  }
};

}  // namespace aocl::flame
