// Pivoting needs the norm of what remains of every column, and keeping those up to date reads the
// whole matrix at each step. But the norms only ever fall, so an old one is an upper bound, and a
// column whose bound is below the best norm so far need not be looked at.
//
// Within a panel, A is left as it is. Step k takes |q_kᴴ a|² from the squared norm of a column a,
// where q_k is column k of the panel's Q, so a column can catch up on any steps that it has missed.
// After the panel, level 3 updates all columns and their norms are computed afresh.
#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "flame/householder/block_reflector.hpp"
#include "flame/householder/reflector.hpp"
#include "flame/qr/qr.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/swaps.hpp"
#include "generated/tuned/qr.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
class PivotingPanel {
  using R = Real<T>;

  struct Candidate {
    /// At the start of the panel.
    R norm;
    /// How many its bound takes account of.
    Index steps;
  };

 public:
  PivotingPanel(const Matrix<T>& a, Index width)
      : a_(a),
        v_(a.rows, width),
        q_(a.rows, width),
        t_(width, width),
        small_(width, 2),
        bounds_(a.cols),
        candidates_(a.cols) {
    fill(whole(t_), 0);
    measure_columns();
  }

  static Scratch scratch(Index rows, Index cols, Index width) {
    return matrix_scratch<T>(rows, width) + matrix_scratch<T>(rows, width) +
           matrix_scratch<T>(width, width) + matrix_scratch<T>(width, 2) + vector_scratch<R>(cols) +
           vector_scratch<Candidate>(cols) + block_reflector_scratch<T>(rows, width, cols);
  }

  /// The column with most left after k steps, unless cancellation has blurred that.
  std::optional<Index> choose(Index k) {
    R* bounds = bounds_.data;
    Index best = k + blis::index_of_largest<R>(bounds_.from(k));
    if (!catch_up(best, k)) return std::nullopt;
    const R* end = bounds + a_.cols;
    for (Index j = k;; ++j) {
      j = std::find_if<const R*>(bounds + j, end, [most = bounds[best]](R r) { return r > most; }) -
          bounds;
      if (j == a_.cols) break;
      if (!catch_up(j, k)) return std::nullopt;
      if (bounds[j] > bounds[best]) best = j;
    }
    std::swap(bounds[k], bounds[best]);
    std::swap(candidates_[k], candidates_[best]);
    return best;
  }

  /// Reduces column k, which has been swapped into place, and returns its tau.
  T reduce(Index k) {
    const Matrix<T> earlier = v_.left(k);
    const Matrix<T> t00 = t_.block(0, 0, k, k);
    const Matrix<T> first = small_.block(0, 0, k, 1);
    const Matrix<T> second = small_.block(0, 1, k, 1);
    const Vector<T> v = column(v_, k);
    assign(v, column(a_, k));
    set_product(first, adjoint(earlier), v.as_column());
    set_product(second, adjoint(t00), first);
    subtract_product(v.as_column(), earlier, second);
    const T tau = make_reflector(v[k], v.from(k + 1));
    assign(column(a_, k), v);
    fill(whole(v.head(k).as_column()), 0);
    v[k] = 1;

    set_product(first, adjoint(earlier), v.as_column());
    multiply(t_.block(0, k, k, 1), -tau, t00, first, 0);
    t_(k, k) = tau;

    // q_k = e_k - V T Vᴴ e_k
    const Matrix<T> weights = small_.block(0, 0, k + 1, 1);
    set_product(weights, t_.block(0, 0, k + 1, k + 1), adjoint(v_.block(k, 0, 1, k + 1)));
    multiply(q_.columns({k, 1}), -1, v_.left(k + 1), weights, 0);
    q_(k, k) += 1;
    return tau;
  }

  void update_rest(Index done) const {
    BlockReflector<T>{{v_.left(done)}, adjoint(t_.block(0, 0, done, done))}.apply(a_.from(0, done));
  }

 private:
  void measure_columns() {
    const auto set = [&](Index j, const Vector<const T>& x) {
      bounds_[j] = blis::norm<T>(x);
      candidates_[j] = {bounds_[j], 0};
    };
    if (a_.has_dense_columns()) {
      return stream_in_parallel(a_.cols, 1, a_.rows * a_.cols * bytes_of<T>, [&](Range cols) {
        for (Index j = cols.first; j < cols.end(); ++j) set(j, column(a_, j));
      });
    }
    for (Index first = 0; first < a_.cols; first += q_.cols) {
      const Matrix<T> some = a_.columns({first, q_.cols});
      assign(q_.left(some.cols), some);
      for (Index j = 0; j < some.cols; ++j) set(first + j, column(q_, j));
    }
  }

  /// False if the column has lost so much that fewer than half the digits of its norm are right.
  bool catch_up(Index j, Index k) {
    Candidate& candidate = candidates_[j];
    const Range missed{candidate.steps, k - candidate.steps};
    if (missed.size == 0 || candidate.norm == 0) return true;
    const Vector<T> taken = column(small_, 0).head(missed.size);
    set_product(taken.as_column(), adjoint(q_.columns(missed)), a_.columns({j, 1}));
    R share = abs2(bounds_[j] / candidate.norm);
    for (Index i = 0; i < taken.size; ++i) share -= abs2(taken[i] / candidate.norm);
    if (share <= std::sqrt(unit_roundoff<T>)) return false;
    bounds_[j] = candidate.norm * std::sqrt(share);
    candidate.steps = k;
    return true;
  }

  Matrix<T> a_;
  ScratchMatrix<T> v_;
  ScratchMatrix<T> q_;
  ScratchMatrix<T> t_;
  ScratchMatrix<T> small_;
  ScratchVector<R> bounds_;
  ScratchVector<Candidate> candidates_;
};

/// Bounds grow stale along a panel, so a narrow one looks at fewer columns. But each panel ends
/// with passes over all that is left, which cost more the further out in the caches that lies.
template <Scalar T>
Index pivoted_panel_width(Index rows, Index cols) {
  return panel_width(tuned::qr::pivoted_panel(rows * cols * bytes_of<T>));
}

}  // namespace

template <Scalar T>
void factor_pivoted_qr(const Matrix<T>& a, Pivot* order, const Vector<T>& tau) {
  const auto exchange = [&](Index i, Index j) {
    if (i == j) return;
    swap_vectors(column(a, i), column(a, j));
    std::swap(order[i], order[j]);
  };
  Index fixed = 0;
  for (Index j = 0; j < a.cols; ++j) {
    if (std::exchange(order[j], static_cast<Pivot>(j + 1)) != 0) exchange(fixed++, j);
  }
  fixed = smaller(fixed, tau.size);
  factor_qr(a.left(fixed), tau.head(fixed));
  apply_reflectors<T>({a, tau.head(fixed)}, as_adjoint, a.from(0, fixed));

  for (Index first = fixed; first < tau.size && !cancelled();) {
    const Matrix<T> left = a.from(first, first);
    const Index width = smaller(pivoted_panel_width<T>(left.rows, left.cols), tau.size - first);
    PivotingPanel<T> panel(left, width);
    Index done = 0;
    for (; done < width; ++done) {
      const std::optional<Index> best = panel.choose(done);
      if (!best) break;
      exchange(first + done, first + *best);
      tau[first + done] = panel.reduce(done);
    }
    panel.update_rest(done);
    first += done;
  }
}

template <Scalar T>
Scratch pivoted_qr_scratch(Index rows, Index cols) {
  const Index steps = smaller(rows, cols);
  if (steps == 0) return {};
  return qr_scratch<T>(rows, steps) | reflectors_scratch<T>(rows, steps, cols) |
         PivotingPanel<T>::scratch(rows, cols, smaller(pivoted_panel_width<T>(rows, cols), steps));
}

AOCL_INSTANTIATE_FUNCTION(factor_pivoted_qr);
AOCL_INSTANTIATE_FUNCTION(pivoted_qr_scratch);

}  // namespace aocl::flame
