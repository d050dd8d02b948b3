// Scaling and squaring, as Al-Mohy and Higham have it: exp(A) = r(A / 2ˢ)^(2ˢ) for a Padé
// approximant r = (even + odd) / (even - odd). The degree and s come from the norms of powers of A.
// Those can be far below the powers of its norm, and needless squaring loses digits.
//
// After scaling, the slow parts of a stiff matrix differ from the identity by less than a rounding
// error. So a diagonal element is kept less 1 for as long as it is near 1.
#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/functions/functions.hpp"
#include "flame/lu/lu.hpp"
#include "flame/schur/schur.hpp"
#include "flame/scratch.hpp"
#include "flame/support/block_triangular.hpp"
#include "flame/support/exponents.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {
namespace {

struct Approximant {
  int degree;
  /// Up to this norm, its backward error is below the rounding unit of double precision.
  double reach;
};
constexpr Approximant approximants[]{
    {3, 0.0149}, {5, 0.2539}, {7, 0.9504}, {9, 2.0978}, {13, 4.25}};

/// Of xᵏ in the numerator: (2m - k)! m! / ((2m)! k! (m - k)!)
double coefficient(int degree, int k) {
  double c = k <= degree ? 1 : 0;
  for (int i = 0; i < k && c != 0; ++i)
    c *= static_cast<double>(degree - i) / ((2 * degree - i) * (i + 1));
  return c;
}

template <Scalar T>
class Exponential {
  using R = Real<T>;

 public:
  Exponential(const Matrix<T>& a, bool is_upper)
      : a_(a),
        memory_(a.rows, 6 * a.rows),
        pivots_(a.rows),
        ones_(a.rows),
        diagonals_(is_upper ? a.rows : 0, 2) {
    for (Index i = 0; i < diagonals_.rows; ++i)
      std::tie(diagonals_(i, 0), diagonals_(i, 1)) = std::pair{a(i, i), i > 0 ? a(i - 1, i) : T{0}};
  }

  /// Works as if the norm of A were at least `least_norm`.
  void run(double least_norm) {
    // First far enough that the sixth power is in range.
    const double size = norm<T>(NormKind::largest, whole(a_));
    int squarings =
        std::max(std::ilogb(std::max(size, 1.0)) + std::ilogb(static_cast<double>(a_.rows)) -
                     (sizeof(R) == 4 ? 16 : 150),
                 0);
    rescale(whole(a_), 1, std::ldexp(R{1}, -squarings));
    set_product(square(0), a_, a_);
    set_product(square(1), square(0), square(0));
    set_product(square(2), square(0), square(1));
    const double bound =
        std::max({std::pow(one_norm(square(1)), 1.0 / 4), std::pow(one_norm(square(2)), 1.0 / 6),
                  std::ldexp(least_norm, -squarings)});
    const Approximant& chosen =
        *std::find_if(approximants, approximants + 4, [&](const Approximant& each) {
          return bound <= each.reach && extra_squarings(each.degree, 0) == 0;
        });
    int more =
        bound > chosen.reach && std::isfinite(bound) ? std::ilogb(bound / chosen.reach) + 1 : 0;
    more += extra_squarings(chosen.degree, more);
    for (int power = 0; power < 4; ++power) {
      for (int i = 0; i < std::max(2 * power, 1); ++i)
        rescale(whole(power == 0 ? a_ : square(power - 1)), std::ldexp(R{1}, more), 1);
    }

    approximate(chosen.degree);
    mend_triangle(squarings += more);
    while (squarings > 0 && !cancelled()) {
      square_once();
      mend_triangle(--squarings);
    }
    for (Index i = 0; i < a_.rows; ++i) a_(i, i) += ones_[i];
  }

 private:
  /// A², A⁴ and A⁶, and three more to work in.
  Matrix<T> square(Index which) const { return memory_.columns({which * a_.rows, a_.rows}); }
  static double one_norm(const Matrix<T>& m) { return norm<T>(NormKind::one, whole(m)); }

  /// Where the powers of A are small through cancellation, those of |A| tell what rounding will do.
  int extra_squarings(int degree, int squarings) const {
    const Index n = a_.rows;
    const double size = one_norm(a_);
    if (!(size > 0 && std::isfinite(size))) return 0;
    const ScratchMatrix<double> sizes(n, n);
    const ScratchMatrix<double> sums(n, 2);
    for (Index j = 0; j < n; ++j) {
      for (Index i = 0; i < n; ++i) sizes(i, j) = modulus(a_(i, j)) / size;
    }
    fill(whole(sums), 1);
    for (int k = 0; k <= 2 * degree; ++k)
      set_product(sums.columns({1 - k % 2, 1}), sizes.transposed(), sums.columns({k % 2, 1}));
    const double leading = abs2(coefficient(degree, degree)) / (2 * degree + 1);
    const double excess =
        std::log2(leading * norm<double>(NormKind::largest, whole(sums.from(0, 1))) /
                  unit_roundoff<T>) /
            (2 * degree) +
        std::log2(size) - squarings;
    return excess > 0 ? static_cast<int>(std::ceil(excess)) : 0;
  }

  /// The terms from degree `first` on, in steps of two, as a polynomial in A².
  void sum_terms(const Matrix<T>& sum, int degree, int first) const {
    const auto combine = [&](const Matrix<T>& into, int lowest, R constant) {
      fill_with_diagonal(whole(into), 0, constant);
      for (int power = 0; power < 3; ++power) {
        const auto c = static_cast<R>(coefficient(degree, lowest + 2 * power));
        for (Index j = 0; j < a_.cols; ++j)
          blis::axpy<T>(c, column(square(power), j), column(into, j));
      }
    };
    combine(sum, first + 2, static_cast<R>(coefficient(degree, first)));
    if (degree < first + 8) return;
    combine(square(5), first + 8, 0);
    multiply(sum, 1, square(2), square(5), 1);
  }

  /// r - I = 2 odd / (even - odd)
  void approximate(int degree) const {
    const Matrix<T> even = square(3);
    const Matrix<T> odd = square(5);
    sum_terms(even, degree, 0);
    sum_terms(square(4), degree, 1);
    set_product(odd, a_, square(4));
    for (Index j = 0; j < a_.cols; ++j) {
      for (Index i = 0; i < a_.rows; ++i) {
        a_(i, j) = R{2} * odd(i, j);
        even(i, j) -= odd(i, j);
      }
    }
    factor_lu(even, pivots_.data);
    if (!cancelled()) solve_lu<T>(even, pivots_.data, as_it_is, a_);
    fill(whole(ones_.as_column()), 1);
  }

  /// (S + E)² = S + (S E + E S + E²) for a diagonal S of zeros and ones.
  void square_once() const {
    for (Index i = 0; i < a_.rows; ++i) {
      if (abs1(a_(i, i)) > R{0.5}) a_(i, i) += std::exchange(ones_[i], R{0});
    }
    const Matrix<T> product = square(0);
    set_product(product, a_, a_);
    for (Index j = 0; j < a_.cols; ++j) {
      for (Index i = 0; i < a_.rows; ++i)
        a_(i, j) = (ones_[i] + ones_[j]) * a_(i, j) + product(i, j);
    }
  }

  /// Two diagonals of the exponential of a triangle have closed forms. Putting those in before each
  /// squaring keeps the elements that the scaling has made too small to count.
  void mend_triangle(int squarings) const {
    using Wide = std::conditional_t<ComplexScalar<T>, Complex128, double>;
    const auto scaled = [&](Index i, Index j) {
      return static_cast<Wide>(diagonals_(i, j)) * std::ldexp(1.0, -squarings);
    };
    if (!diagonals_.empty()) fill(below_diagonal(a_), 0);
    for (Index i = 0; i < diagonals_.rows; ++i) {
      const Wide y = scaled(i, 0);
      a_(i, i) = static_cast<T>(std::exp(y));
      ones_[i] = 0;
      if (i == 0) continue;
      const Wide x = scaled(i - 1, 0);
      const Wide half = y / 2.0 - x / 2.0;
      const Wide slope = abs1(half) > 1
                             ? (std::exp(y) - std::exp(x)) / 2.0 / half
                             : std::exp(x + half) * (half == 0.0 ? 1 : std::sinh(half) / half);
      a_(i - 1, i) = diagonals_(i, 1) == T{0} ? T{0} : static_cast<T>(scaled(i, 1) * slope);
    }
  }

  Matrix<T> a_;
  ScratchMatrix<T> memory_;
  ScratchVector<Pivot> pivots_;
  /// What the diagonal lacks, once A has become an exponential: 1 or 0.
  ScratchVector<R> ones_;
  /// Of an upper triangular A: the main one and that over it.
  ScratchMatrix<T> diagonals_;
};

/// Finds the exponents of a D for which the diagonal blocks of D⁻¹ A D have much smaller norms, and
/// applies it. False if there is none.
template <Scalar T>
bool balance_blocks(const Matrix<T>& a, const BlockTriangularForm& form,
                    const Vector<int>& exponents) {
  const auto length = [](const Matrix<T>& m) { return norm<T>(NormKind::one, whole(m)); };
  bool gains = false;
  std::fill_n(exponents.data, a.rows, 0);
  for (Range block{a.rows, 0}; block.first > 0;) {
    block = form.block_before(block.first);
    const Real<T> aim = length(square_at(a, block)) / 4 - static_cast<Real<T>>(block.size);
    if (block.size == 1 || aim <= 0) continue;
    const ScratchMatrix<T> trial(block.size, block.size);
    const ScratchVector<Real<T>> record(block.size);
    assign(trial, square_at(a, block));
    balance<T>(trial, false, true, record);
    if (!(length(trial) < aim)) continue;
    gains = true;
    for (Index i = 0; i < block.size; ++i) exponents[block.first + i] = exponent_of(record[i]);
    center(exponents.part(block));
  }
  const auto scale = [&](Index i, Index j) { return exponents[j] - exponents[i]; };
  if (!gains || greatest_exponent(a, scale) >= std::numeric_limits<Real<T>>::max_exponent)
    return false;
  shift_exponents(a, scale);
  return true;
}

}  // namespace

template <Scalar T>
void exponential(const Matrix<T>& a) {
  if (a.empty() || !is_finite<T>(whole(a)))
    return fill(whole(a), std::numeric_limits<Real<T>>::quiet_NaN());
  const Index n = a.rows;
  const BlockTriangularForm form(a);
  const bool is_upper = norm<T>(NormKind::largest, below_diagonal(a)) == 0;
  const ScratchVector<int> exponents(n);
  if (is_upper && norm<T>(NormKind::largest, above_diagonal(a)) == 0) {
    for (Index i = 0; i < n; ++i) a(i, i) = std::exp(a(i, i));
  } else if (balance_blocks(a, form, exponents)) {
    // Undoing D may magnify terms of any degree below n, so those must be right however small.
    Exponential<T>(a, false).run(static_cast<double>(n));
    shift_exponents(a, [&](Index i, Index j) { return exponents[i] - exponents[j]; });
  } else {
    Exponential<T>(a, is_upper).run(0);
  }
  permute(a, form.rows, form.cols, true);
}

AOCL_INSTANTIATE_FUNCTION(exponential);

}  // namespace aocl::flame
