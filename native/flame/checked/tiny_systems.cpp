#include "flame/checked/tiny_systems.hpp"

#include <numbers>

#include "flame/accuracy/limits.hpp"
#include "flame/support/norms.hpp"
#include "flame/tiny_orders.hpp"
#include "generated/tuned/systems.hpp"

namespace aocl::flame {
namespace {

using tuned::systems::largest_settled_order;

template <Scalar T>
AOCL_INLINE bool is_squarable(Real<T> size) {
  return size >= least_squarable<T> && size <= 1 / least_squarable<T>;
}

template <Scalar T>
AOCL_INLINE Matrix<const T> given_by(const Factored<T>& f, const FactorRequest<T>& request) {
  return request.original ? request.original->matrix : f.a.matrix;
}

/// Uses the bound cond₁ <= 2 n |A|₁ⁿ / |det A|.
template <int N, Scalar T>
bool settle_lu(const Factored<T>& f, const FactorRequest<T>& request, Report& report) {
  using R = Real<T>;
  const Matrix<const T> given = given_by(f, request);
  T memory[N * N];
  const Matrix<T> a = column_major(memory, N, N, N);
  R in_rows[N]{};
  R least = std::numeric_limits<R>::infinity();
  R most = 0;
  R norm = 0;
#pragma GCC unroll 8
  for (int j = 0; j < N; ++j) {
    R sum = 0;
    R in_column = 0;
#pragma GCC unroll 8
    for (int i = 0; i < N; ++i) {
      a(i, j) = given(i, j);
      sum += abs1(a(i, j));
      in_column = std::max(in_column, larger_part(a(i, j)));
      in_rows[i] = std::max(in_rows[i], larger_part(a(i, j)));
    }
    norm = std::max(norm, sum);
    least = std::min(least, in_column);
    most = std::max(most, in_column);
  }
#pragma GCC unroll 8
  for (int i = 0; i < N; ++i) least = std::min(least, in_rows[i]);
  if (!is_squarable<T>(most) || least * balanced_spread < most) return false;

  // A NaN reaches some pivot, and with it the product.
  Pivot pivots[N];
  lu_of_order<N>(a, pivots);
  const R unit = 1 / norm;
  R product = 1;
#pragma GCC unroll 8
  for (int j = 0; j < N; ++j) product *= modulus(a(j, j)) * unit;
  if (!(product * harmless_condition<T> > 2 * N)) return false;

  report.norm =
      ComplexScalar<T> && request.wants_norm ? flame::norm<T>(NormKind::one, whole(given)) : norm;
  const Matrix<T> factors = f.a.matrix;
#pragma GCC unroll 8
  for (int j = 0; j < N; ++j) {
    f.pivots[j] = pivots[j];
#pragma GCC unroll 8
    for (int i = 0; i < N; ++i) factors(i, j) = a(i, j);
  }
  return true;
}

/// With a unit diagonal the eigenvalues add up to n, so the least is at least det A / e, and
/// cond₁ <= e n² / det A.
template <int N, Scalar T>
bool settle_cholesky(const Factored<T>& f, const FactorRequest<T>& request, Report& report) {
  using R = Real<T>;
  const Matrix<const T> given = given_by(f, request);
  const R tolerance = request.symmetry_tolerance;
  T memory[N * N];
  const Matrix<T> a = column_major(memory, N, N, N);
  R on_diagonal[N];
  R sums[N]{};
  bool is_plain = true;
#pragma GCC unroll 8
  for (int i = 0; i < N; ++i) {
    on_diagonal[i] = std::real(given(i, i));
    is_plain &= is_squarable<T>(abs1(given(i, i)));
#pragma GCC unroll 8
    for (int j = 0; j <= i; ++j) {
      a(i, j) = j == i ? on_diagonal[i] : conjugate_if(request.conjugated, given(i, j));
      sums[j] += modulus(a(i, j));
      if (j < i) sums[i] += modulus(a(i, j));
      if (tolerance == 0) continue;
      const R gap = abs2(given(i, j) - conjugate(given(j, i)));
      is_plain &= gap <= tolerance * tolerance * on_diagonal[i] * on_diagonal[j];
    }
  }
  if (!is_plain || !cholesky_of_order<N>(a)) return false;
  R product = 1;
#pragma GCC unroll 8
  for (int j = 1; j < N; ++j) product *= abs2(a(j, j)) / on_diagonal[j];
  if (!(product * harmless_condition<T> > std::numbers::e_v<R> * N * N)) return false;

  report.norm = *std::max_element(sums, sums + N);
  const Matrix<T> factors = f.a.matrix;
#pragma GCC unroll 8
  for (int j = 0; j < N; ++j) {
#pragma GCC unroll 8
    for (int i = j; i < N; ++i) factors(i, j) = a(i, j);
  }
  return true;
}

}  // namespace

template <Scalar T>
bool is_settled_at_once(const Factored<T>& f, const FactorRequest<T>& request, Report& report) {
  static constexpr auto general =
      by_order<largest_settled_order>([](auto n) { return settle_lu<n, T>; });
  static constexpr auto definite =
      by_order<largest_settled_order>([](auto n) { return settle_cholesky<n, T>; });
  const Index n = f.a.matrix.rows;
  if (n > largest_settled_order || !is_tiny(f.a.matrix)) return false;
  if (f.structure == Structure::general) return general[n - 1](f, request, report);
  return f.structure == Structure::positive_definite && definite[n - 1](f, request, report);
}

AOCL_INSTANTIATE_FUNCTION(is_settled_at_once);

}  // namespace aocl::flame
