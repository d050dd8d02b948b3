// Crout's method by rows: A = L U with a unit U. Each row of L is used at once, and not kept.
//
// The same sweeps with moduli, on the sums of A's rows, give z >= |A⁻¹| |A| (1, ..., 1)ᵀ. Its
// largest element bounds the condition number that A has with the best scaling of its rows.
#include "flame/checked/dominant_band.hpp"

#include "core/threads/cancellation.hpp"
#include "flame/accuracy/limits.hpp"
#include "flame/support/norms.hpp"
#include "flame/tiny.hpp"
#include "generated/tuned/systems.hpp"

namespace aocl::flame {
namespace {

constexpr Index most_diagonals = tuned::systems::most_swept_diagonals;

/// The widths are numbers, or for the commonest bands constants.
template <Scalar T>
bool sweep_band(Matrix<const T> a, auto lower_width, auto upper_width, Matrix<const T> b,
                Matrix<T> x) {
  using R = Real<T>;
  const Index n = a.rows;
  const Index below = lower_width;
  const Index above = upper_width;
  const ScratchVector<T> upper_rows(n * above);
  const ScratchVector<R> bounds(n);
  T* const u = upper_rows.data;
  R* const z = bounds.data;
  for (Index i = 0; i < n; ++i) {
    if (i % 1024 == 0 && cancelled()) return true;
    // Element k is in column `first + k`.
    T w[2 * most_diagonals + 1];
    const Index first = i - below;
    R sum = 0;
#pragma GCC unroll 5
    for (Index k = 0; k <= below + above; ++k) {
      w[k] = first + k >= 0 && first + k < n ? a(i, first + k) : T{0};
      sum += modulus(w[k]);
    }
    if (!(sum <= (2 + 16 * epsilon<T>)*modulus(w[below]))) return false;
#pragma GCC unroll 2
    for (Index k = 0; k < below; ++k) {
      if (first + k < 0) continue;
#pragma GCC unroll 2
      for (Index l = 0; l < above; ++l) w[k + 1 + l] -= times(w[k], u[(first + k) * above + l]);
      sum += modulus(w[k]) * z[first + k];
    }
    if (!has_safe_reciprocal(w[below])) return false;
    const T inverse = reciprocal(w[below]);
#pragma GCC unroll 2
    for (Index l = 0; l < above; ++l) u[i * above + l] = times(w[below + 1 + l], inverse);
    z[i] = sum * modulus(inverse);
    for (Index j = 0; j < b.cols; ++j) {
      T rest = b(i, j);
#pragma GCC unroll 2
      for (Index k = 0; k < below; ++k) {
        if (first + k >= 0) rest -= times(w[k], x(first + k, j));
      }
      x(i, j) = true_quotient(rest, w[below]);
    }
  }
  for (Index i = n - 1; i >= 0; --i) {
    if (i % 1024 == 0 && cancelled()) return true;
    R bound = z[i];
#pragma GCC unroll 2
    for (Index l = above - 1; l >= 0; --l) {
      if (i + 1 + l < n) bound += modulus(u[i * above + l]) * z[i + 1 + l];
    }
    if (!(bound < singular_condition<T> / 64)) return false;
    z[i] = bound;
    for (Index j = 0; j < b.cols; ++j) {
      T rest = x(i, j);
#pragma GCC unroll 2
      for (Index l = above - 1; l >= 0; --l) {
        if (i + 1 + l < n) rest -= times(u[i * above + l], x(i + 1 + l, j));
      }
      x(i, j) = rest;
    }
  }
  return is_finite<T>(whole(x));
}

}  // namespace

template <Scalar T>
bool try_dominant_band(const Banded<const T>& a, const Matrix<const T>& b, const Matrix<T>& x) {
  constexpr std::integral_constant<Index, 1> one;
  constexpr std::integral_constant<Index, 2> two;
  if (a.below == 1 && a.above == 1) return sweep_band(a.matrix, one, one, b, x);
  if (a.below == 2 && a.above == 2) return sweep_band(a.matrix, two, two, b, x);
  return larger(a.below, a.above) <= most_diagonals && sweep_band(a.matrix, a.below, a.above, b, x);
}

AOCL_INSTANTIATE_FUNCTION(try_dominant_band);

}  // namespace aocl::flame
