// The complete orthogonal decomposition. With what is negligible dropped,
//
//   A P = Q [R11 R12]    and    [R11 R12] = [T 0] Z,    so    X = P Zᴴ [T⁻¹ (first rows of Qᴴ B);
//   0]
//           [ 0   0 ]
#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "flame/least_squares/least_squares.hpp"
#include "flame/qr/qr.hpp"
#include "flame/support/safe_scale.hpp"
#include "flame/support/swaps.hpp"

namespace aocl::flame {
namespace {

/// Bischof's incremental estimate of the largest or least singular value of a growing triangle R:
/// a unit vector x with |xᴴ R| = `value`. A new column (w, g) makes it (s x, c), where (s, c) is a
/// left singular vector of [value  xᴴ w; 0  g].
template <Scalar T>
class ExtremeValue {
  using R = Real<T>;

 public:
  ExtremeValue(bool largest, const Matrix<const T>& r)
      : largest_(largest), value_(modulus(r(0, 0))), x_(smaller(r.rows, r.cols)) {
    x_[0] = 1;
  }

  /// Takes a column down to its diagonal, and returns the new estimate.
  R extend(const Vector<const T>& added) {
    const Index k = added.size - 1;
    const T coupling = dot<T>(x_.head(k), added.head(k), true);
    const double scale = std::max({value_, modulus(coupling), modulus(added[k])});
    const double f = value_ / scale;
    const double a = modulus(coupling) / scale;
    const double g = modulus(added[k]) / scale;
    const double most = (hypotenuse(f + g, a) + hypotenuse(f - g, a)) / 2;
    const double angle = std::atan2(2 * a * g, f * f + a * a - g * g) / 2;
    const auto s = static_cast<R>(largest_ ? std::cos(angle) : -std::sin(angle));
    const auto c = static_cast<R>(largest_ ? std::sin(angle) : std::cos(angle));
    blis::scale<T>(s * phase_of(coupling), x_.head(k));
    x_[k] = c * phase_of(added[k]);
    const double least = std::min<double>(value_, modulus(added[k])) * (std::max(f, g) / most);
    return value_ = static_cast<R>(largest_ ? most * scale : least);
  }

 private:
  static T phase_of(T z) { return z == T{0} ? T{1} : z / modulus(z); }

  bool largest_;
  R value_;
  ScratchVector<T> x_;
};

/// Moves the first `count` columns to the end.
template <Scalar T>
void rotate_columns(const Matrix<T>& a, Index count) {
  for (const Matrix<T>& part : {a.left(count), a.from(0, count), a}) {
    for (Index j = 0; j < part.cols / 2; ++j)
      swap_vectors(column(part, j), column(part, part.cols - 1 - j));
  }
}

/// Replaces the first rows of X by the shortest solution of [R11 R12] X = them. Each reflector of Z
/// touches one column of R11 and all of R12, so Z is the Q of [R12 R11] = R Q.
template <Scalar T>
void solve_trapezoid(const Matrix<T>& r, const Matrix<T>& x) {
  const Index rank = r.rows;
  const Index rest = r.cols - rank;
  if (rest == 0) return solve_left(upper(r), x);
  const ScratchVector<T> tau(rank);
  fill(below_diagonal(r), 0);
  fill(whole(x.from(rank, 0)), 0);
  rotate_columns(r, rank);
  factor_qr(r, tau, rq_form);
  solve_left(upper(r.from(0, rest)), x.top(rank));
  rotate_columns(x.transposed(), rank);
  apply_reflectors<T>({r, tau, rq_form}, as_adjoint, x);
  rotate_columns(x.transposed(), rest);
  rotate_columns(r, rest);
}

}  // namespace

template <Scalar T>
Index estimate_rank(Matrix<const T> r, Real<T> cutoff) {
  if (r.empty() || r(0, 0) == T{0}) return 0;
  ExtremeValue<T> largest(true, r);
  ExtremeValue<T> least(false, r);
  Index rank = 1;
  for (; rank < smaller(r.rows, r.cols); ++rank) {
    const Vector<const T> added = column(r, rank).head(rank + 1);
    const Real<T> low = least.extend(added);
    if (!(low > 0 && largest.extend(added) * cutoff <= low)) break;
  }
  return rank;
}

template <Scalar T>
Index solve_any_rank(const Matrix<T>& a, const Matrix<T>& b, Pivot* order, Real<T> cutoff) {
  const ScratchVector<T> tau(smaller(a.rows, a.cols));
  const Matrix<T> given = b.top(a.rows);
  const Matrix<T> x = b.top(a.cols);
  const SafeScale<T> scale_of_a(whole(a));
  const SafeScale<T> scale_of_b(whole(given));
  factor_pivoted_qr(a, order, tau);
  if (cancelled()) return 0;
  const Index rank = estimate_rank<T>(a, cutoff);
  apply_reflectors<T>({a, tau}, as_adjoint, given);
  solve_trapezoid(a.top(rank), x);

  const ScratchVector<T> permuted(x.rows);
  for (Index j = 0; j < x.cols && x.rows > 0; ++j) {
    for (Index i = 0; i < x.rows; ++i) permuted[order[i] - 1] = x(i, j);
    assign(column(x, j), permuted);
  }
  scale_of_a.apply(whole(x));
  scale_of_b.undo(whole(b));
  scale_of_a.undo(upper_part(a.block(0, 0, rank, rank)));
  return rank;
}

template <Scalar T>
Scratch any_rank_scratch(Index rows, Index cols, Index columns_of_b) {
  const Index rank = smaller(rows, cols);
  const Scratch tau = vector_scratch<T>(rank);
  const Scratch extreme_value = vector_scratch<T>(rank);
  const Scratch trapezoid = tau + (qr_scratch<T>(cols, rank) | solve_scratch(rank, columns_of_b) |
                                   reflectors_scratch<T>(cols, rank, columns_of_b));
  return tau + (pivoted_qr_scratch<T>(rows, cols) | (extreme_value + extreme_value) |
                reflectors_scratch<T>(rows, rank, columns_of_b) | trapezoid |
                vector_scratch<T>(cols));
}

AOCL_INSTANTIATE_FUNCTION(estimate_rank);
AOCL_INSTANTIATE_FUNCTION(solve_any_rank);
AOCL_INSTANTIATE_FUNCTION(any_rank_scratch);

}  // namespace aocl::flame
