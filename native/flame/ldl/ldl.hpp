// A = L D Lᴴ for a Hermitian A, or L D Lᵀ for a symmetric one, with Bunch and Kaufman's pivoting. D
// has blocks of order 1 and 2. L is a product P₀ L₀ P₁ L₁ ... with a swap and a unit lower triangle
// for each block, so a column of it is stored without the later swaps.
//
// LAPACK's U D Uᴴ is the same thing for the matrix in reverse order.
#pragma once

#include "flame/scratch.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

/// One block of D. Its last row was exchanged with `partner`.
struct PivotBlock {
  Index first;
  Index size;
  Index partner;

  Index last() const { return first + size - 1; }
  Index end() const { return first + size; }
};

/// The matrix or its factors, seen from the side that makes them a lower triangle.
template <class T>
struct Ldl {
  using Entry = std::conditional_t<std::is_const_v<T>, const Pivot, Pivot>;

  Ldl(const Matrix<T>& stored, bool is_upper, bool is_hermitian, Entry* entries)
      : a(is_upper ? stored.reversed() : stored),
        reversed(is_upper),
        hermitian(is_hermitian),
        pivots(entries) {}

  operator Ldl<const T>() const
    requires(!std::is_const_v<T>)
  {
    return {reversed ? a.reversed() : a, reversed, hermitian, pivots};
  }

  /// Turns our row numbers into the caller's, and back.
  Index flipped(Index i) const { return reversed ? a.rows - 1 - i : i; }

  /// A block of order 2 has the negative of its partner in both entries.
  PivotBlock block_from(Index first) const {
    const Index entry = pivots[flipped(first)];
    return {first, entry < 0 ? 2 : 1, flipped(std::abs(entry) - 1)};
  }
  PivotBlock block_before(Index end) const {
    return block_from(pivots[flipped(end - 1)] < 0 ? end - 2 : end - 1);
  }
  void record(const PivotBlock& block) const {
    const auto entry = static_cast<Pivot>(flipped(block.partner) + 1);
    pivots[flipped(block.first)] = pivots[flipped(block.last())] = block.size == 2 ? -entry : entry;
  }

  Matrix<T> a;
  bool reversed;
  bool hermitian;
  Entry* pivots;
};

template <class T>
using ConstLdl = Exactly<Ldl<const T>>;

/// Runs to its end even past a zero pivot, and returns the first that it met.
template <Scalar T>
Breakdown factor_ldl(const Ldl<T>& ldl);
template <Scalar T>
Scratch ldl_scratch(Index n);

/// The first block of D that is 0, if any.
template <Scalar T>
Breakdown first_zero_block(const Ldl<const T>& ldl);

/// B := A⁻¹ B
template <Scalar T>
void solve_ldl(const ConstLdl<T>& ldl, const Matrix<T>& b);
template <Scalar T>
Scratch solve_ldl_scratch(Index n, Index cols);

/// Turns the factors into the same triangle of A⁻¹, unless D is singular.
template <Scalar T>
Breakdown invert_ldl(const ConstLdl<T>& ldl, const Matrix<T>& stored);
template <Scalar T>
Scratch invert_ldl_scratch(Index n);

/// A block of order 2, or its transpose, with each row divided by its element beside the diagonal.
/// That keeps the determinant in range. The pivoting made that element the largest, so the
/// determinant does not cancel either.
template <Scalar T>
struct PivotPair {
  AOCL_INLINE PivotPair(ConstMatrix<T> d, bool hermitian, bool transposed)
      : under(conjugate_if(hermitian && transposed, d(1, 0))),
        over(conjugate_if(hermitian, under)),
        first(quotient(hermitian ? T{std::real(d(0, 0))} : d(0, 0), over)),
        second(quotient(hermitian ? T{std::real(d(1, 1))} : d(1, 1), under)),
        inverse(quotient(T{1}, times(first, second) - T{1})) {}

  T under;
  T over;
  /// The diagonal after that, and the reciprocal of the determinant.
  T first;
  T second;
  T inverse;
};

/// B := D⁻¹ B for the block of order 1 or 2 that has this lower triangle, or with `transposed` its
/// transpose.
template <Scalar T>
void solve_pivot_block(ConstMatrix<T> d, bool hermitian, bool transposed, const Matrix<T>& b);

}  // namespace aocl::flame
