// Scaling and squaring, as Al-Mohy and Higham have it: exp(A) = r(A / 2ˢ)^(2ˢ) for a Padé
// approximant r = (even + odd) / (even - odd). The degree and s come from the norms of powers of A.
// Those can be far below the powers of its norm, and needless squaring loses digits.
//
// After scaling, the slow parts of a stiff matrix differ from the identity by less than a rounding
// error. So a diagonal element is kept less 1 for as long as it is near 1.
#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "flame/accuracy/structure.hpp"
#include "flame/blas.hpp"
#include "flame/functions/balanced_schur.hpp"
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

/// Of xᵏ in the numerator: (2m - k)! m! / ((2m)! k! (m - k)!)
constexpr std::array<double, 14> coefficients_of(int degree) {
  std::array<double, 14> c{1};
  for (int k = 0; k < degree; ++k) c[k + 1] = c[k] * (degree - k) / ((2 * degree - k) * (k + 1));
  return c;
}

struct Approximant {
  int degree;
  /// Up to this norm, its backward error is below the rounding unit of double precision.
  double reach;
  std::array<double, 14> coefficients = coefficients_of(degree);
};
constexpr Approximant approximants[]{
    {3, 0.0149}, {5, 0.2539}, {7, 0.9504}, {9, 2.0978}, {13, 4.25}};

/// Where the powers of A are small through cancellation, those of |A| tell what rounding will do.
/// Their norms are found by multiplying a row of ones by |A|. Each later product makes that grow by
/// no more and no less than some element of it has just grown, so a few products often settle it.
template <Scalar T>
class PowersOfModuli {
 public:
  explicit PowersOfModuli(const Matrix<T>& a) : moduli_(a.rows, a.rows), sums_(a.rows, 2) {
    assign_moduli<T, double>(moduli_, a);
    fill(whole(sums_), 1);
    advance();
  }

  /// How many more than `squarings` are needed. Degrees must be asked about in rising order.
  int extra_squarings(const Approximant& approximant, int squarings) {
    const int power = 2 * approximant.degree + 1;
    const double leading = abs2(approximant.coefficients[approximant.degree]) / power;
    const auto needed_for = [&](double growth) {
      const double log_of_norm =
          log_of_norm_ + (power > power_ ? (power - power_) * std::log2(growth) : 0);
      const double excess =
          (std::log2(leading / unit_roundoff<T> / norm_) + log_of_norm) / (power - 1) - squarings;
      return excess > 0 && std::isfinite(excess) ? static_cast<int>(std::ceil(excess)) : 0;
    };
    for (;; advance()) {
      const int most = needed_for(most_growth_);
      if (most == 0 || power_ >= power || cancelled() || most == needed_for(least_growth_))
        return most;
    }
  }

 private:
  void advance() {
    const Vector<double> before = column(sums_, power_ % 2);
    const Vector<double> after = column(sums_, ++power_ % 2);
    set_product<double>(after.as_column(), moduli_.transposed(), before.as_column());
    double largest = 0;
    least_growth_ = std::numeric_limits<double>::infinity();
    most_growth_ = 0;
    for (Index i = 0; i < after.size; ++i) {
      largest = std::max(largest, after[i]);
      if (before[i] == 0) continue;
      least_growth_ = std::min(least_growth_, after[i] / before[i]);
      most_growth_ = std::max(most_growth_, after[i] / before[i]);
    }
    if (power_ == 1) norm_ = largest;
    log_of_norm_ += std::log2(largest);
    if (largest > 0) divide(after, largest);
  }

  ScratchMatrix<double> moduli_;
  ScratchMatrix<double> sums_;
  int power_ = 0;
  /// Of |A|.
  double norm_ = 0;
  /// Of its power.
  double log_of_norm_ = 0;
  double least_growth_ = 0;
  double most_growth_ = 0;
};

template <Scalar T>
class Exponential {
  using R = Real<T>;

 public:
  Exponential(const Matrix<T>& a, bool is_upper)
      : a_(a),
        memory_(7 * a.rows * a.rows),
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
    if (squarings > 0) rescale(whole(a_), 1, std::ldexp(R{1}, -squarings));
    set_product(square(0), a_, a_);
    set_product(square(1), square(0), square(0));
    set_product(square(2), square(0), square(1));
    if (cancelled()) return;
    const double bound =
        std::max({std::sqrt(std::sqrt(one_norm(square(1)))), std::pow(one_norm(square(2)), 1.0 / 6),
                  std::ldexp(least_norm, -squarings)});
    PowersOfModuli<T> moduli(a_);
    const Approximant& chosen =
        *std::find_if(approximants, approximants + 4, [&](const Approximant& each) {
          return bound <= each.reach && moduli.extra_squarings(each, 0) == 0;
        });
    int more =
        bound > chosen.reach && std::isfinite(bound) ? std::ilogb(bound / chosen.reach) + 1 : 0;
    more += moduli.extra_squarings(chosen, more);
    if (!cancelled()) halve(more);
    if (!cancelled()) approximate(chosen);
    if (cancelled()) return;
    mend_triangle(squarings += more);
    while (squarings > 0 && !cancelled()) {
      square_once();
      mend_triangle(--squarings);
    }
    for (Index i = 0; i < a_.rows; ++i) a_(i, i) += ones_[i];
  }

 private:
  /// A², A⁴ and A⁶, and four more to work in.
  Matrix<T> square(Index which) const {
    return column_major(memory_.data + which * a_.rows * a_.rows, a_.rows, a_.rows, a_.rows);
  }
  /// Some of those, each as one column of reals.
  Matrix<R> as_columns(Range which) const {
    const Index length = a_.rows * a_.rows * parts<T>;
    return column_major(reinterpret_cast<R*>(memory_.data), length, 7, length).columns(which);
  }
  static double one_norm(const Matrix<T>& m) { return norm<T>(NormKind::one, whole(m)); }

  /// Divides A by a power of two, in steps whose sixth power is in range.
  void halve(int times) const {
    for (; times > 0; times -= 16) {
      const R factor = R{1} / static_cast<R>(1 << std::min(times, 16));
      rescale(whole(a_), 1, factor);
      R of_power = 1;
      for (Index k = 0; k < 3; ++k)
        blis::scale<R>(of_power *= factor * factor, column(as_columns({k, 1}), 0));
    }
  }

  /// r - I = 2 odd / (even - odd), where odd / A and even are each low + A⁶ high for sums of I and
  /// the three powers. One product forms all those sums.
  void approximate(const Approximant& approximant) const {
    const auto& c = approximant.coefficients;
    const Index count = approximant.degree > 7 ? 4 : 2;
    R weights[4][3];
    for (int sum = 0; sum < 4; ++sum) {
      for (int k = 0; k < 3; ++k)
        weights[sum][k] = static_cast<R>(c[sum % 2 + sum / 2 * 6 + 2 * k + 2]);
    }
    set_product<R>(as_columns({3, count}), as_columns({0, 3}),
                   column_major(&weights[0][0], 3, count, 3));
    for (Index sum = 0; sum < 2; ++sum) {
      for (Index i = 0; i < a_.rows; ++i) square(3 + sum)(i, i) += static_cast<R>(c[sum]);
      if (count == 4) multiply(square(3 + sum), 1, square(2), square(5 + sum), 1);
    }
    const Matrix<T> even = square(3);
    const Matrix<T> odd = square(5);
    multiply(odd, 2, a_, square(4), 0);
    if (cancelled()) return;
    blis::axpy<R>(R{-0.5}, column(as_columns({5, 1}), 0), column(as_columns({3, 1}), 0));
    assign(a_, odd);
    factor_lu(even, pivots_.data);
    if (!cancelled()) solve_lu<T>(even, pivots_.data, as_it_is, a_);
    fill(whole(ones_.as_column()), 1);
  }

  /// (S + E)² = S + (S E + E S + E²) for a diagonal S of zeros and ones.
  void square_once() const {
    for (Index i = 0; i < a_.rows; ++i) {
      if (abs1(a_(i, i)) > R{0.5}) a_(i, i) += std::exchange(ones_[i], R{0});
    }
    const Matrix<T> old = square(0);
    assign(old, a_);
    if (std::all_of(ones_.data, ones_.data + ones_.size, [&](R x) { return x == ones_[0]; }))
      return multiply(a_, 1, old, old, 2 * ones_[0]);
    for (Index j = 0; j < a_.cols; ++j) {
      for (Index i = 0; i < a_.rows; ++i) a_(i, j) *= ones_[i] + ones_[j];
    }
    multiply(a_, 1, old, old, 1);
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
  ScratchVector<T> memory_;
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
  const bool is_upper = !find_nonzero<T>(below_diagonal(a));
  const ScratchVector<int> exponents(n);
  if (is_upper && !find_nonzero<T>(above_diagonal(a))) {
    for (Index i = 0; i < n; ++i) a(i, i) = std::exp(a(i, i));
  } else if (balance_blocks(a, form, exponents)) {
    // Undoing D may magnify terms of any degree below n, so those must be right however small.
    Exponential<T>(a, false).run(static_cast<double>(n));
    shift_exponents(a, [&](Index i, Index j) { return exponents[i] - exponents[j]; });
  } else {
    Exponential<T>(a, is_upper).run(0);
  }
  if (!cancelled()) permute(a, form.rows, form.cols, true);
}

AOCL_INSTANTIATE_FUNCTION(exponential);

}  // namespace aocl::flame
