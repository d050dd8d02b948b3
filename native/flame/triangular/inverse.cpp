// Both halve the triangle, which leaves nearly all the work to level 3:
//
//   [L00    ]⁻¹   [ L00⁻¹                 ]        [L00ᴴ L00 + L10ᴴ L10           ]
//   [L10 L11]   = [-L11⁻¹ L10 L00⁻¹  L11⁻¹]  Lᴴ L = [L11ᴴ L10              L11ᴴ L11]
#include "flame/blas.hpp"
#include "flame/scratch.hpp"
#include "flame/support/parts.hpp"
#include "flame/triangular/triangular.hpp"
#include "generated/tuned/triangular.hpp"

namespace aocl::flame {
namespace {

/// Row by row: row i of the inverse is -l_i X / l_ii, where X is the inverse so far.
template <Scalar T>
void invert_leaf(const Matrix<T>& a, bool unit) {
  for (Index i = 0; i < a.rows; ++i) {
    if (!unit) a(i, i) = quotient(T{1}, a(i, i));
    const T scale = unit ? T{-1} : -a(i, i);
    for (Index j = 0; j < i; ++j) {
      T sum = unit ? a(i, j) : times(a(i, j), a(j, j));
      for (Index l = j + 1; l < i; ++l) sum += times(a(i, l), a(l, j));
      a(i, j) = times(sum, scale);
    }
  }
}

template <Scalar T>
void invert_by_halves(const Matrix<T>& a, bool unit) {
  if (a.rows <= leaf_size(tuned::triangular::leaf)) return invert_leaf(a, unit);
  const auto [a00, a01, a10, a11] = a.quarters(half_of(a.rows));
  // A product with one inverse and a solve with the other keeps L X - I small.
  invert_by_halves(a00, unit);
  multiply_right(a10, Triangle<T>{{a00}, true, unit}, -1);
  solve_left(Triangle<T>{{a11}, true, unit}, a10);
  invert_by_halves(a11, unit);
}

template <Scalar T>
void square_leaf(const Matrix<T>& a) {
  for (Index i = 0; i < a.rows; ++i) {
    for (Index j = 0; j <= i; ++j) {
      T sum{};
      for (Index l = i; l < a.rows; ++l) sum += times(conjugate(a(l, i)), a(l, j));
      a(i, j) = sum;
    }
  }
}

}  // namespace

template <Scalar T>
Breakdown invert_lower(const Matrix<T>& a, bool unit) {
  if (const Breakdown zero = unit ? Breakdown{} : first_zero(diagonal(a))) return zero;
  invert_by_halves(a, unit);
  return std::nullopt;
}

template <Scalar T>
void square_lower(const Matrix<T>& a) {
  if (a.rows <= leaf_size(tuned::triangular::leaf)) return square_leaf(a);
  const auto [a00, a01, a10, a11] = a.quarters(half_of(a.rows));
  square_lower(a00);
  multiply_lower(a00, 1, adjoint(a10), a10, 1);
  make_diagonal_real(a00);
  multiply_left(lower(a11).adjoint(), a10);
  square_lower(a11);
}

AOCL_INSTANTIATE_FUNCTION(invert_lower);
AOCL_INSTANTIATE_FUNCTION(square_lower);

}  // namespace aocl::flame
