// Reflectors from the left and from the right take turns. Within a panel, the rest of the matrix is
// left as it is, and stands for
//
//   A - V Yᴴ - X Uᴴ,   where each v has y = tau Aᴴ v and each u has x = tau A u.
//
// Columns of V and X alternate in `left`, and those of Y and U in `right`, so that is one product.
#include "core/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/householder/reflector.hpp"
#include "flame/scratch.hpp"
#include "flame/svd/svd.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
class BidiagonalPanel {
 public:
  BidiagonalPanel(const Matrix<T>& a, Index width)
      : a_(a), left_(a.rows, 2 * width), right_(a.cols, 2 * width), small_(2 * width, 1) {}

  /// Zeroes column k under the diagonal, and returns the reflector's tau.
  T reduce_column(Index k) {
    const auto [left, right] = earlier(2 * k, k, k);
    const Vector<T> stored = column(a_, k).from(k);
    const Vector<T> v = column(left_, 2 * k).from(k);
    assign(v, stored);
    subtract_product(v.as_column(), left, adjoint(right.top(1)));
    const T tau = make_reflector(v[0], v.from(1));
    assign(stored, v);
    v[0] = 1;
    apply(column(right_, 2 * k).from(k + 1), tau, adjoint(a_.from(k, k + 1)), right.from(1, 0),
          left, v);
    return tau;
  }

  /// Zeroes row k after the superdiagonal.
  T reduce_row(Index k) {
    const auto [left, right] = earlier(2 * k + 1, k, k + 1);
    const Vector<T> stored = row(a_, k).from(k + 1);
    const Vector<T> u = column(right_, 2 * k + 1).from(k + 1);
    assign(u.as_column(), operand(stored.as_column()).conjugate());
    subtract_product(u.as_column(), right, adjoint(left.top(1)));
    const T tau = make_reflector(u[0], u.from(1));
    assign(stored.as_column(), operand(u.as_column()).conjugate());
    u[0] = 1;
    apply(column(left_, 2 * k + 1).from(k + 1), tau, a_.from(k + 1, k + 1), left.from(1, 0), right,
          u);
    return tau;
  }

  void update_rest(Index done) const {
    const auto [left, right] = earlier(2 * done, done, done);
    subtract_product(a_.from(done, done), left, adjoint(right));
  }

 private:
  std::pair<Matrix<T>, Matrix<T>> earlier(Index count, Index top, Index first_col) const {
    return {left_.from(top, 0).left(count), right_.from(first_col, 0).left(count)};
  }

  /// result := tau (M - F Gᴴ) w
  void apply(const Vector<T>& result, T tau, In<T> m, const Matrix<T>& f, const Matrix<T>& g,
             const Vector<T>& w) const {
    const Matrix<T> weights = small_.top(g.cols);
    set_product(weights, adjoint(g), w.as_column());
    multiply(result.as_column(), tau, m, w.as_column(), 0);
    multiply(result.as_column(), -tau, f, weights, 1);
  }

  Matrix<T> a_;
  ScratchMatrix<T> left_;
  ScratchMatrix<T> right_;
  ScratchMatrix<T> small_;
};

}  // namespace

template <Scalar T>
void bidiagonalize(const Matrix<T>& a, const TwoDiagonals<Real<T>>& b, const Vector<T>& tau_q,
                   const Vector<T>& tau_p) {
  if (a.rows < a.cols) {
    bidiagonalize(a.transposed(), b, tau_p, tau_q);
    conjugate_in_place(tau_q.as_column());
    return conjugate_in_place(tau_p.as_column());
  }
  const Index n = a.cols;
  for (Index first = 0, width = 0; first < n && !cancelled(); first += width) {
    width = smaller(panel_width(n - first > 400 ? 24 : 8), n - first);
    BidiagonalPanel<T> panel(a.from(first, first), width);
    for (Index k = first; k < first + width; ++k) {
      tau_q[k] = panel.reduce_column(k - first);
      b.d[k] = std::real(a(k, k));
      tau_p[k] = k + 1 < n ? panel.reduce_row(k - first) : T{0};
      if (k + 1 < n) b.e[k] = std::real(a(k, k + 1));
    }
    panel.update_rest(width);
  }
}

AOCL_INSTANTIATE_FUNCTION(bidiagonalize);

}  // namespace aocl::flame
