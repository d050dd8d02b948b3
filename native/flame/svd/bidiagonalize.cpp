// Reflectors from the left and from the right take turns. Within a panel, the rest of the matrix is
// left as it is, and stands for
//
//   A - V Yᴴ - X Uᴴ,   where each v has y = tau Aᴴ v and each u has x = tau A u.
//
// Columns of V and X alternate in `left`, and those of Y and U in `right`, so that is one product.
//
// Most of the time goes into reading A for Aᴴ v and A u. But element j of u, before it is scaled,
// needs only element j of y. So a few columns at a time can serve both products while they are in
// cache.
#include <algorithm>
#include <bit>

#include "blis/kernels/columns.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "flame/blas.hpp"
#include "flame/householder/plain_loops.hpp"
#include "flame/kernels/leaves.hpp"
#include "flame/svd/svd.hpp"
#include "generated/tuned/svd.hpp"

namespace aocl::flame {
namespace {

Index most_pieces_for(Index cols) {
  return static_cast<Index>(std::bit_floor<std::uint64_t>(
      std::clamp<Index>(cols / tuned::svd::piece_columns, 2, tuned::svd::most_pieces)));
}

template <Scalar T>
class BidiagonalPanel {
 public:
  BidiagonalPanel(const Matrix<T>& a, Index width)
      : a_(a),
        left_(a.rows, 2 * width),
        right_(a.cols, 2 * width),
        small_(2 * width, 1),
        sums_(a.rows, pieces_for(a)) {}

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
    return tau;
  }

  /// Then zeroes row k after the superdiagonal.
  T reduce_row(Index k, T tau_of_v) {
    const auto [left, right] = earlier(2 * k, k, k + 1);
    const Matrix<T> rest = a_.from(k, k + 1);
    const Vector<T> v = column(left_, 2 * k).from(k);
    const Vector<T> y = column(right_, 2 * k).from(k + 1);
    const Vector<T> u = column(right_, 2 * k + 1).from(k + 1);
    const Vector<T> x = column(left_, 2 * k + 1).from(k + 1);
    set_correction(y, tau_of_v, right, left, v);
    assign(u.as_column(), adjoint(rest.top(1)));
    subtract_product(u.as_column(), right, adjoint(left.top(1)));
    if (sums_.cols > 0) {
      read_once(rest, tau_of_v, v, y, u, x);
    } else {
      multiply(y.as_column(), tau_of_v, adjoint(rest), v.as_column(), 1);
      subtract_multiple(u, T{1}, y);
    }

    const T alpha = u[0];
    const T tau = make_reflector(u[0], u.from(1));
    const T beta = u[0];
    assign(rest.top(1), adjoint(u.as_column()));
    u[0] = 1;
    if (sums_.cols > 0 && tau != T{0} && is_easy_to_reflect(T{0}, abs2(beta)) &&
        is_finite<T>(whole(x.as_column()))) {
      blis::axpby<T>(tau, column(rest, 0).from(1), quotient(tau, alpha - beta), x);
    } else {
      multiply(x.as_column(), tau, rest.from(1, 0), u.as_column(), 0);
    }
    const auto [more_left, more_right] = earlier(2 * k + 1, k + 1, k + 1);
    set_correction(x, tau, more_left, more_right, u, 1);
    return tau;
  }

  void update_rest(Index done) const {
    const auto [left, right] = earlier(2 * done, done, done);
    subtract_product(a_.from(done, done), left, adjoint(right));
  }

 private:
  /// They depend on the size alone, and each has its own sum, so the bits do not depend on threads.
  static Index pieces_for(const Matrix<T>& a) {
    const Index bytes = a.rows * a.cols * bytes_of<T>;
    if (!a.has_dense_columns() || (bytes < 2 * bytes_per_thread && !settings().panel_width))
      return 0;
    return most_pieces_for(a.cols);
  }

  std::pair<Matrix<T>, Matrix<T>> earlier(Index count, Index top, Index first_col) const {
    return {left_.from(top, 0).left(count), right_.from(first_col, 0).left(count)};
  }

  /// result := kept result - tau F Gᴴ w
  void set_correction(const Vector<T>& result, T tau, const Matrix<T>& f, const Matrix<T>& g,
                      const Vector<T>& w, T kept = 0) const {
    const Matrix<T> weights = small_.top(g.cols);
    set_product(weights, adjoint(g), w.as_column());
    multiply(result.as_column(), -tau, f, weights, kept);
  }

  /// y += tau Aᴴ v, then u -= y, then x := A u without the first row and column of A.
  void read_once(const Matrix<T>& a, T tau, const Vector<T>& v, const Vector<T>& y,
                 const Vector<T>& u, const Vector<T>& x) const {
    const auto& kernels = kernels_for<blis::ColumnKernels<T>>(settings().target);
    constexpr Index group = 8 / parts<T>;
    const Division pieces{a.cols, group, sums_.cols};
    stream_in_parallel(pieces.parts, 1, a.rows * a.cols * bytes_of<T>, [&](Range mine) {
      for (Index piece = mine.first; piece < mine.end(); ++piece) {
        T* sum = column(sums_, piece).data;
        std::fill_n(sum, a.rows, T{0});
        for (Index j = pieces[piece].first; j < pieces[piece].end(); j += group) {
          const Matrix<T> some = a.columns({j, group});
          kernels.into_cols({some, tau, nullptr, nullptr, false, v.data, &y[j], true});
          T weights[group];
          for (Index l = 0; l < some.cols; ++l) weights[l] = u[j + l] -= y[j + l];
          if (j == 0) weights[0] = 0;
          kernels.into_rows({some, 1, weights, sum, false, nullptr, nullptr, false});
        }
      }
    });
    assign(x, column(sums_, 0).part({1, x.size}));
    for (Index piece = 1; piece < sums_.cols; ++piece)
      blis::axpy<T>(1, column(sums_, piece).part({1, x.size}), x);
  }

  Matrix<T> a_;
  ScratchMatrix<T> left_;
  ScratchMatrix<T> right_;
  ScratchMatrix<T> small_;
  ScratchMatrix<T> sums_;
};

/// Reduces the first columns and rows of a matrix that fits in L1, one reflector at a time.
template <Scalar T>
void bidiagonalize_in_cache(const Matrix<T>& a, const Vector<T>& tau_q, const Vector<T>& tau_p) {
  const LeafKernels<T>& kernels = leaf_kernels<T>();
  const ScratchMatrix<T> dense(a.rows, a.cols);
  const ScratchVector<T> memory(a.cols);
  assign(dense, a);
  for (Index k = 0; k < tau_q.size; ++k) {
    const Vector<T> v = column(dense, k).from(k);
    tau_q[k] = make_reflector(v[0], v.from(1));
    if (k + 1 == a.cols) break;
    const T beta = std::exchange(v[0], T{1});
    kernels.reflect(v.data, conjugate(tau_q[k]), dense.from(k, k + 1));
    v[0] = beta;

    const Vector<T> stored = row(dense, k).from(k + 1);
    const Vector<T> u = memory.head(stored.size);
    for (Index j = 0; j < u.size; ++j) u[j] = conjugate(stored[j]);
    tau_p[k] = make_reflector(u[0], u.from(1));
    for (Index j = 0; j < u.size; ++j) stored[j] = conjugate(u[j]);
    u[0] = 1;
    kernels.reflect_right(dense.from(k + 1, k + 1), u.data, tau_p[k]);
  }
  assign(a, dense);
}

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
  if (n > 0) tau_p[n - 1] = 0;
  Index first = 0;
  for (Index width = 0; first < n && !suits_plain_loops(a.from(first, first)); first += width) {
    if (cancelled()) return;
    if (a.rows - first <= leaf_size(tuned::svd::most_unblocked)) {
      width = n - first;
      bidiagonalize_in_cache(a.from(first, first), tau_q.part({first, width}),
                             tau_p.part({first, width}));
      continue;
    }
    width = smaller(panel_width(tuned::svd::panel(n - first)), n - first);
    BidiagonalPanel<T> panel(a.from(first, first), width);
    for (Index k = first; k < first + width; ++k) {
      tau_q[k] = panel.reduce_column(k - first);
      if (k + 1 < n) tau_p[k] = panel.reduce_row(k - first, tau_q[k]);
    }
    panel.update_rest(width);
  }
  for (Index k = first; k < n; ++k) {
    tau_q[k] = reduce_first_column(a.from(k, k));
    if (k + 1 < n) tau_p[k] = conjugate(reduce_first_column(a.from(k, k + 1).transposed()));
  }
  for (Index k = 0; k < n; ++k) {
    b.d[k] = std::real(a(k, k));
    if (k + 1 < n) b.e[k] = std::real(a(k, k + 1));
  }
}

template <Scalar T>
Scratch bidiagonalize_scratch(Index rows, Index cols) {
  if (rows < cols) std::swap(rows, cols);
  if (cols == 0) return {};
  const Index width = smaller(panel_width(tuned::svd::panel(cols)), cols);
  const Index side = smaller(rows, tuned::svd::most_unblocked);
  const Scratch in_cache = matrix_scratch<T>(side, smaller(cols, side)) + vector_scratch<T>(side);
  const Scratch panel = matrix_scratch<T>(rows, 2 * width) + matrix_scratch<T>(cols, 2 * width) +
                        matrix_scratch<T>(2 * width, 1) +
                        matrix_scratch<T>(rows, most_pieces_for(cols));
  return (in_cache | panel) + blas_scratch(rows, larger(cols, 2 * width));
}

namespace {

/// Whether the reflectors start beside the diagonal, as those on the shorter side of A do.
bool is_shifted(bool by_rows, Index order, Index other_side) {
  return by_rows ? order <= other_side : order < other_side;
}

}  // namespace

template <Scalar T>
void apply_bidiagonalizer(ConstMatrix<T> reduced, ConstVector<T> tau, bool by_rows,
                          Index other_side, Op op, const Matrix<T>& c) {
  if (c.empty()) return;
  const Index shift = is_shifted(by_rows, c.rows, other_side) ? 1 : 0;
  apply_reflectors<T>({by_rows ? reduced.from(0, shift) : reduced.from(shift, 0),
                       tau.head(smaller(c.rows - shift, other_side)), by_rows ? lq_form : qr_form},
                      op, c.from(shift, 0));
}

template <Scalar T>
void expand_bidiagonalizer(const Matrix<T>& a, ConstVector<T> tau, bool by_rows, Index other_side) {
  if (a.empty()) return;
  const Index order = by_rows ? a.cols : a.rows;
  const Form form = by_rows ? lq_form : qr_form;
  is_shifted(by_rows, order, other_side)
      ? expand_shifted_reflectors<T>(a, tau.head(order - 1), form)
      : expand_reflectors<T>(a, tau.head(other_side), form);
}

AOCL_INSTANTIATE_FUNCTION(bidiagonalize);
AOCL_INSTANTIATE_FUNCTION(bidiagonalize_scratch);
AOCL_INSTANTIATE_FUNCTION(apply_bidiagonalizer);
AOCL_INSTANTIATE_FUNCTION(expand_bidiagonalizer);

}  // namespace aocl::flame
