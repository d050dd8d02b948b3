// Inverse scaling and squaring on a Schur form: log T = 2ˢ log(I + R), where I + R is what s square
// roots leave of T. For a small R, a quadrature rule is accurate for
//
//   log(I + R) = ∫₀¹ (I + x R)⁻¹ R dx
//
// Subtracting I costs the diagonal of R its digits. That hardly changes the other elements of the
// logarithm, and its diagonal blocks have closed forms, as in Al-Mohy and Higham's method.
#include <numbers>

#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/functions/functions.hpp"
#include "flame/functions/square_root.hpp"
#include "flame/schur/blocks.hpp"
#include "flame/support/exponents.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "generated/tuned/functions.hpp"

namespace aocl::flame {
namespace {

struct QuadratureNode {
  double place;
  double weight;
};

/// Gauss and Legendre's rule of seven points on [-1, 1], which gives the Padé approximant.
constexpr QuadratureNode gauss_legendre[]{
    {-0.9491079123427585, 0.1294849661688697}, {-0.7415311855993945, 0.27970539148927664},
    {-0.4058451513773972, 0.3818300505051189}, {0, 0.4179591836734694},
    {0.4058451513773972, 0.3818300505051189},  {0.7415311855993945, 0.27970539148927664},
    {0.9491079123427585, 0.1294849661688697}};

/// Up to this norm of R, the rule's error is below the rounding unit of double precision.
constexpr double quadrature_reach = 0.25;

/// Of z 2^exponent, which may be out of range.
Complex128 log_of_shifted(Complex128 z, int exponent) {
  const Complex128 product = times_power_of_two(z, exponent);
  return std::isnormal(abs1(product)) ? std::log(product)
                                      : std::log(z) + exponent * std::numbers::ln2;
}

/// Replaces a diagonal block, given divided by 2^exponent, by its logarithm. The first element of
/// its `root` tells which side of the negative axis an eigenvalue counts as lying on.
template <Scalar T>
void log_of_block(const Matrix<T>& block, T root, int exponent) {
  if constexpr (ComplexScalar<T>) {
    Complex128 value = log_of_shifted(block(0, 0), exponent);
    if (value.imag() < -1 && root.imag() > 0) value += Complex128{0, 2 * std::numbers::pi};
    block(0, 0) = static_cast<T>(value);
  } else if (block.rows == 1) {
    block(0, 0) = static_cast<T>(log_of_shifted(block(0, 0), exponent).real());
  } else {
    // With eigenvalues θ ± iμ, whose logarithms are ρ ± iφ, it is ρ + (T - θ) φ / μ.
    const Complex128 eigenvalue = eigenvalues_of_pair<T>(block)[0];
    const Complex128 value = log_of_shifted(eigenvalue, exponent);
    block(0, 0) = block(1, 1) = static_cast<T>(value.real());
    block(0, 1) = static_cast<T>(block(0, 1) / eigenvalue.imag() * value.imag());
    block(1, 0) = static_cast<T>(block(1, 0) / eigenvalue.imag() * value.imag());
  }
}

/// B := M⁻¹ B, where both have the shape of one Schur form, and M is near I. M is overwritten.
template <Scalar T>
void solve_near_identity(const Matrix<T>& m, const Matrix<T>& b) {
  for (Index k = 0; !ComplexScalar<T> && k + 1 < m.rows; ++k) {
    if (m(k + 1, k) == T{0}) continue;
    const T multiplier = m(k + 1, k) / m(k, k);
    for (const Matrix<T>& each : {m, b})
      subtract_multiple(row(each, k + 1).from(k), multiplier, row(each, k).from(k));
  }
  constexpr Index width = tuned::functions::solved_columns;
  for (Index first = 0; first < m.cols && !cancelled(); first += width) {
    const Matrix<T> strip = b.block(0, first, first + width + 1, width);
    solve_left(upper(square_at(m, {0, strip.rows})), strip);
  }
}

/// Replaces R by log(I + R).
template <Scalar T>
void integrate_logarithm(const Matrix<T>& r) {
  using R = Real<T>;
  const Index n = r.rows;
  const ScratchVector<T> memory(4 * n * n);
  const auto flat = [&](Index k) { return memory.part({k * n * n, n * n}); };
  const auto square = [&](Index k) { return column_major(flat(k).data, n, n, n); };
  enum : std::uint8_t { given, shifted, term, sum };
  assign(square(given), r);
  fill(whole(square(sum)), 0);
  for (const auto [place, weight] : gauss_legendre) {
    if (cancelled()) return;
    assign(flat(term), flat(given));
    assign(flat(shifted), flat(given));
    blis::scale<T>(static_cast<R>((1 + place) / 2), flat(shifted));
    for (Index i = 0; i < n; ++i) square(shifted)(i, i) += 1;
    solve_near_identity(square(shifted), square(term));
    blis::axpy<T>(static_cast<R>(weight / 2), flat(term), flat(sum));
  }
  assign(r, square(sum));
}

/// The rule's error is a series in high powers of R, which any product of squares and cubes gives.
/// Far from normal, those are much smaller than the norm of R suggests.
template <Scalar T>
bool is_within_reach(const Matrix<T>& r) {
  const auto size_of = [](const Matrix<T>& m) { return norm<T>(NormKind::one, whole(m)); };
  if (size_of(r) <= quadrature_reach) return true;
  if (!(norm<T>(NormKind::largest, Banded<T>{r, 0, 0}) <= quadrature_reach / 2)) return false;
  const ScratchMatrix<T> square(r.rows, r.rows);
  const ScratchMatrix<T> cube(r.rows, r.rows);
  set_product<T>(square, r, r);
  if (!(std::sqrt(size_of(square)) <= quadrature_reach)) return false;
  set_product<T>(cube, square, r);
  return std::cbrt(size_of(cube)) <= quadrature_reach;
}

/// Replaces the first root of T by log T, of which the diagonal blocks are inaccurate.
template <Scalar T>
Finding log_from_root(const SchurRoots<T>& roots) {
  const Matrix<T>& t = roots.schur.t;
  const ScratchMatrix<T> r(t.rows, t.rows);
  // Each root about halves R in the end, so no finite logarithm needs more than these.
  constexpr int most_roots = std::numeric_limits<Real<T>>::max_exponent + 64;
  for (int count = 1; count < most_roots && !cancelled(); ++count, roots.take_next()) {
    // The number just under 1 is its own rounded root, and would add an error with each.
    for (Index i = 0; i < t.rows; ++i) {
      if (std::real(t(i, i)) == 1 - unit_roundoff<T>) t(i, i) += unit_roundoff<T>;
    }
    assign(r, t);
    for (Index i = 0; i < r.rows; ++i) r(i, i) -= 1;
    if (is_within_reach<T>(r)) {
      integrate_logarithm<T>(r);
      assign(t, r);
      shift_exponents(t, [&](Index, Index) { return count; });
      return Finding::sound;
    }
    if (!is_finite<T>(whole(r))) break;
  }
  return Finding::overflow;
}

}  // namespace

template <Scalar T>
Finding logarithm(const Matrix<T>& a) {
  if (a.empty()) return Finding::sound;
  SchurRoots<T> roots(a);
  // Each diagonal block is kept in the rows that it has in T.
  const ScratchMatrix<T> blocks(a.rows, 2);
  const ScratchVector<Index> sizes(a.rows);
  const auto kept = [&](Index i) { return blocks.block(i, 0, sizes[i], sizes[i]); };
  for (Index i = 0; i < a.rows; i += sizes[i]) {
    sizes[i] = block_from(a, i).size;
    assign(kept(i), square_at(a, {i, sizes[i]}));
  }

  if (const Finding finding = roots.take_first(false); finding != Finding::sound) return finding;
  for (Index i = 0; i < a.rows; i += sizes[i])
    log_of_block(kept(i), a(i, i), 2 * roots.root_of_unit);
  const Finding finding = roots.is_hermitian ? Finding::sound : log_from_root(roots);
  if (finding != Finding::sound) return finding;
  for (Index i = 0; i < a.rows; i += sizes[i]) assign(square_at(a, {i, sizes[i]}), kept(i));
  roots.transform_back(0);
  return Finding::sound;
}

AOCL_INSTANTIATE_FUNCTION(logarithm);

}  // namespace aocl::flame
