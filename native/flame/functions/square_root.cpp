// Björck and Hammarling's method, by halves. The root U of a Schur form T has its shape, and
//
//   U00 U01 + U01 U11 = T01
//
// That is singular if both halves have the eigenvalue 0. So the zeros are moved to the front, where
// their block must be 0 too. Otherwise they are defective, and no root is a function of the matrix.
//
// The root is not smooth at 0, and jumps across the negative axis. An eigenvalue that is within its
// own noise of either is therefore taken to lie on it.
#include "flame/functions/square_root.hpp"

#include "core/threads/cancellation.hpp"
#include "flame/functions/functions.hpp"
#include "flame/functions/null_split.hpp"
#include "flame/schur/schur.hpp"
#include "flame/support/block_triangular.hpp"
#include "flame/support/exponents.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/row_strips.hpp"

namespace aocl::flame {
namespace {

/// libc++ goes through the angle, which loses a small real part. That follows from y = 2 Re w Im w.
template <Scalar T>
T principal_root(T z) {
  T w = std::sqrt(z);
  if constexpr (ComplexScalar<T>) {
    if (z.real() < 0) w.real(z.imag() / (2 * w.imag()));
  }
  return w;
}

template <Scalar T>
void root_of_block(const Matrix<T>& t, bool is_on_cut) {
  if (t.rows == 1) {
    // Adding 0 takes an imaginary part of -0 to the upper side of the cut.
    const T root = principal_root(t(0, 0) + T{0});
    t(0, 0) = is_on_cut && std::imag(root) < 0 ? -root : root;
    return;
  }
  // With eigenvalues θ ± iμ, and α the real part of their roots, U = α + (T - θ) / 2α.
  const Real<T> alpha = principal_root(eigenvalues_of_pair<T>(t)[0]).real();
  t(0, 0) = t(1, 1) = alpha;
  t(0, 1) /= 2 * alpha;
  t(1, 0) /= 2 * alpha;
}

/// The first `zeros` rows and columns are 0.
template <Scalar T>
void root_by_halves(const Matrix<T>& t, Index zeros, const Flag* is_on_cut) {
  if (zeros == t.rows) return;
  if (block_from(t, 0).size == t.rows) return root_of_block(t, *is_on_cut != 0);
  const auto [t00, t01, t10, t11] =
      t.quarters(zeros > 0 ? zeros : block_from(t, t.rows / 2 - 1).end());
  root_by_halves(t00, zeros, is_on_cut);
  root_by_halves(t11, 0, is_on_cut + t00.rows);
  const auto solved =
      solve_sylvester<T>(t00, as_it_is, 1, t11, as_it_is, t01, LeastPivot::least_normal);
  rescale(whole(t01), solved.scale, 1);
}

/// The root of a Schur form, in its place.
template <Scalar T>
class RootOfSchurForm {
  using R = Real<T>;

 public:
  explicit RootOfSchurForm(const BalancedSchur<T>& schur)
      : schur_(schur),
        values_(schur.t.rows),
        is_on_cut_(schur.t.rows),
        farthest_(std::sqrt(unit_roundoff<T>) * norm<T>(NormKind::frobenius, whole(schur.t))) {
    read_eigenvalues<T>(schur.t, Spectrum<R>::of(values_));
    for (Index i = 0; i < values_.size; ++i)
      is_on_cut_[i] = values_[i].real() < 0 && values_[i].imag() == 0 ? 1 : 0;
  }

  Finding run(bool may_have_zeros) const {
    const Index n = values_.size;
    const bool may_be_singular = may_be_eigenvalue(0);
    const std::optional<R> depth = doubtful_depth();
    if (!may_be_singular && !depth) return finish(0);

    const SchurNoise<T> noise(schur_);
    const ScratchVector<double> distances(n);
    const ScratchVector<Flag> is_zero(n);
    noise.of_eigenvalues(distances);
    for (Range block{0, 0}; block.end() < n;) {
      block = block_from(schur_.t, block.end());
      const Complex<T> value = values_[block.end() - 1];
      const double reach = 8 * distances[block.first];
      const bool vanishes = may_be_singular && is_near_zero(value, reach);
      const bool is_negative = is_on_cut_[block.first] != 0 ||
                               (depth && depth_of(value) <= *depth && -value.imag() <= reach);
      std::fill_n(&is_zero[block.first], block.size, vanishes ? 1 : 0);
      std::fill_n(&is_on_cut_[block.first], block.size, is_negative && !vanishes ? 1 : 0);
    }
    if (!may_be_singular) return finish(0);

    const NullSplit<T> split(schur_.t, is_zero, noise);
    if (!split.is_semisimple || (split.zeros > 0 && !may_have_zeros)) return Finding::singular;
    // The others keep their order and move back, so none is overwritten before it is read.
    for (Index i = n - 1; i >= 0; --i)
      is_on_cut_[i] = i < split.zeros ? 0 : is_on_cut_[split.order[i]];
    const Finding finding = finish(split.zeros);
    split.restore(schur_.t);
    return finding;
  }

  bool has_negative_eigenvalue() const {
    return std::count(is_on_cut_.data, is_on_cut_.data + is_on_cut_.size, 1) > 0;
  }

 private:
  Finding finish(Index zeros) const {
    if (!ComplexScalar<T> && has_negative_eigenvalue()) return Finding::complex;
    root_by_halves(schur_.t, zeros, is_on_cut_.data);
    return Finding::sound;
  }

  bool may_be_eigenvalue(R x) const {
    T shift = -x;
    const ScratchMatrix<T> trial(values_.size, 2);
    const R condition = probe_sylvester<T>(schur_.t, column_major(&shift, 1, 1, 1), trial.left(1),
                                           trial.from(0, 1));
    return !(condition * std::sqrt(unit_roundoff<T>) < 1);
  }

  /// How far under the cut an eigenvalue is, as the tangent of an angle.
  R depth_of(Complex<T> value) const {
    if (!(value.real() < 0 && value.imag() < 0)) return std::numeric_limits<R>::infinity();
    return (value.imag() + farthest_) / value.real();
  }

  /// The greatest depth that noise may have brought an eigenvalue to, or nothing if none is in
  /// doubt. A long Jordan block is spread widely, but leaves the points among its eigenvalues
  /// nearly eigenvalues too.
  std::optional<R> doubtful_depth() const {
    const Complex<T> nearest =
        *std::min_element(values_.data, values_.data + values_.size,
                          [&](Complex<T> x, Complex<T> y) { return depth_of(x) < depth_of(y); });
    if (depth_of(nearest) <= 1 && may_be_eigenvalue(nearest.real())) return 1;
    if (depth_of(nearest) <= 0) return 0;
    return std::nullopt;
  }

  /// Semidefinite matrices often come from long sums, and should have a real root all the same. So
  /// the reach is longer on the left.
  bool is_near_zero(Complex<T> value, double reach) const {
    if (value.real() < 0) reach *= std::sqrt(static_cast<double>(values_.size));
    return modulus(value) <= std::fmin(reach, farthest_);
  }

  const BalancedSchur<T>& schur_;
  ScratchVector<Complex<T>> values_;
  ScratchVector<Flag> is_on_cut_;
  /// Noise moves no eigenvalue farther than this, unless it is defective.
  R farthest_;
};

/// Divides A by the power of four that brings it well into range, and returns that power.
template <Scalar T>
int divide_by_unit(const Matrix<T>& a) {
  const Real<T> largest = norm<T>(NormKind::largest, whole(a));
  const int power = largest > 1 / least_safe<T>    ? 16
                    : largest < least_squarable<T> ? exponent_of(least_squarable<T>)
                                                   : 0;
  shift_exponents(a, [&](Index, Index) { return -2 * power; });
  return power;
}

}  // namespace

template <Scalar T>
SchurRoots<T>::SchurRoots(const Matrix<T>& a)
    : root_of_unit(divide_by_unit(a)), is_hermitian(equals_its_adjoint(a)), schur(a) {
  if (!is_hermitian) return;
  for (const Banded<T>& noise : {above_diagonal(a), below_diagonal(a)}) fill(noise, 0);
  make_diagonal_real(a);
}

template <Scalar T>
Finding SchurRoots<T>::take_first(bool may_have_zeros) {
  if (!schur.converged || cancelled()) return Finding::no_convergence;
  const RootOfSchurForm<T> root(schur);
  const Finding finding = root.run(may_have_zeros);
  has_negative_eigenvalue_ = root.has_negative_eigenvalue();
  return finding;
}

template <Scalar T>
void SchurRoots<T>::take_next() const {
  const ScratchVector<Flag> is_on_cut(schur.t.rows);
  std::fill_n(is_on_cut.data, is_on_cut.size, 0);
  root_by_halves(schur.t, 0, is_on_cut.data);
}

template <Scalar T>
void SchurRoots<T>::transform_back(int exponent) const {
  const Matrix<T>& a = schur.t;
  multiply_in_place(a, adjoint(schur.z));
  multiply_in_place(a.transposed(), schur.z.transposed());
  shift_exponents(
      a, [&](Index i, Index j) { return exponent + schur.exponents[i] - schur.exponents[j]; });
  permute(a, schur.order, schur.order, true);
  if (is_hermitian && !has_negative_eigenvalue_) {
    mirror_lower(a, true);
    make_diagonal_real(a);
  }
}

template <Scalar T>
Finding square_root(const Matrix<T>& a) {
  if (a.empty()) return Finding::sound;
  SchurRoots<T> roots(a);
  const Finding finding = roots.take_first(true);
  if (finding == Finding::sound) roots.transform_back(roots.root_of_unit);
  return finding;
}

#define AOCL_INSTANTIATE(T) template class SchurRoots<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE
AOCL_INSTANTIATE_FUNCTION(square_root);

}  // namespace aocl::flame
