// The diagonal blocks of a Schur form, and their eigenvalues.
#pragma once

#include "flame/support/rotation.hpp"

namespace aocl::flame {

/// Fortran's LOGICAL.
using Flag = std::int32_t;

template <Scalar T>
using Complex = std::complex<Real<T>>;

/// Eigenvalues by their parts, whether those are two arrays or interleaved.
template <std::floating_point R>
struct Spectrum {
  Vector<R> re;
  Vector<R> im;

  static Spectrum of(const Vector<std::complex<R>>& values) {
    R* numbers = reinterpret_cast<R*>(values.data);
    return {{numbers, values.size, 2}, {values.size == 0 ? numbers : numbers + 1, values.size, 2}};
  }

  void set(Index i, std::complex<R> value) const {
    re[i] = value.real();
    im[i] = value.imag();
  }
};

/// The block that starts at a row.
template <class T>
Range block_from(const Matrix<T>& t, Index first) {
  const bool is_pair =
      std::is_floating_point_v<T> && first + 1 < t.rows && t(first + 1, first) != T{0};
  return {first, is_pair ? 2 : 1};
}

/// The block that ends just before a row.
template <class T>
Range block_before(const Matrix<T>& t, Index end) {
  const bool is_pair = std::is_floating_point_v<T> && end > 1 && t(end - 1, end - 2) != T{0};
  return is_pair ? Range{end - 2, 2} : Range{end - 1, 1};
}

template <class T>
Matrix<T> square_at(const Matrix<T>& t, Range block) {
  return t.block(block.first, block.first, block.size, block.size);
}

/// Whether a block is chosen by either of its rows.
inline bool is_chosen(const Flag* chosen, Range block) {
  return chosen == nullptr || chosen[block.first] != 0 || chosen[block.end() - 1] != 0;
}

/// How many rows the chosen blocks have.
template <class T>
Index count_chosen(const Matrix<T>& t, const Flag* chosen) {
  Index count = 0;
  for (Range block{0, 0}; block.end() < t.rows;) {
    block = block_from(t, block.end());
    if (is_chosen(chosen, block)) count += block.size;
  }
  return count;
}

/// Brings a 2 x 2 matrix to Schur form, and returns the rotation of its rows that does so.
template <Scalar T>
Rotation<T> standardize(const Matrix<T>& block);

/// Of any 2 x 2 matrix. Of a complex pair, that with a positive imaginary part is first.
template <Scalar T>
std::array<Complex<T>, 2> eigenvalues_of_pair(Matrix<const T> block);

/// A matrix on its way to Schur form.
template <Scalar T>
struct SchurWork {
  Matrix<T> h;
  /// May be empty.
  Matrix<T> z;
  bool wants_t;

  /// The rows and columns that must be kept up to date while a block is worked on.
  Range reach_of(Range block) const { return wants_t ? Range{0, h.rows} : block; }

  /// Standardizes the 2 x 2 block that starts at a row.
  void standardize_at(Index first) const;
};

/// Rows that have not converged give their diagonal elements.
template <Scalar T>
void read_eigenvalues(Matrix<const T> t, const Spectrum<Real<T>>& values, Index unconverged = 0);

}  // namespace aocl::flame
