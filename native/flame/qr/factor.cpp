// A panel is factored in a dense copy, by halves, which gives its block reflector on the way. That
// is then applied to the columns after it.
#include "blis/level3/shared_factor.hpp"
#include "core/threads/cancellation.hpp"
#include "flame/householder/block_reflector.hpp"
#include "flame/kernels/leaves.hpp"
#include "flame/look_ahead.hpp"
#include "flame/qr/qr.hpp"
#include "flame/support/parts.hpp"
#include "generated/tuned/qr.hpp"

namespace aocl::flame {
namespace {

/// Turns `v` into V, and moves R out to the upper triangle of `r`. T is left unfinished unless it
/// is `wanted`.
template <Scalar T>
void factor_by_halves(const Matrix<T>& v, const Matrix<T>& r, const Vector<T>& tau,
                      const Matrix<T>& t, bool wanted, Crew* crew) {
  if (cancelled()) return;
  if (v.cols <= leaf_size(tuned::qr::leaf)) {
    leaf_kernels<T>().qr(v, tau);
    for (Index j = 0; j < v.cols; ++j) {
      for (Index i = 0; i <= j; ++i) r(i, j) = std::exchange(v(i, j), T(i == j ? 1 : 0));
      t(j, j) = tau[j];
    }
    if (wanted) complete_triangle<T>(t, v, crew);
    return;
  }
  const Index half = half_of(v.cols);
  const auto [v00, v01, v10, v11] = v.quarters(half);
  const auto [r00, r01, r10, r11] = r.quarters(half);
  const auto [t00, t01, t10, t11] = t.quarters(half);
  factor_by_halves(v.left(half), r00, tau.head(half), t00, true, crew);
  BlockReflector<T>{{v.left(half)}, adjoint(t00)}.apply(v.from(0, half), crew);
  assign(r01, v01);
  fill(whole(v01), 0);
  factor_by_halves(v11, r11, tau.from(half), t11, wanted, crew);
  if (wanted) join_triangles<T>(t, v, half, crew);
}

template <Scalar T>
class QrPanel {
 public:
  QrPanel(Index max_rows, Index max_cols) : v_(max_rows, max_cols), t_(max_cols, max_cols) {}

  /// Factors some columns from their diagonal down, and returns the Hᴴ that the later ones need.
  BlockReflector<T> factor(const Matrix<T>& a, const Vector<T>& tau, Range cols, Crew* crew) const {
    const Matrix<T> panel = a.from(cols.first, cols.first).left(cols.size);
    const Matrix<T> v = v_.block(0, 0, panel.rows, cols.size);
    const Matrix<T> t = t_.block(0, 0, cols.size, cols.size);
    assign_by_bands(crew, v, panel);
    factor_by_halves(v, panel.top(cols.size), tau.part(cols), t, cols.end() < a.cols, crew);
    copy_part<T>(below_diagonal(v.top(cols.size)), panel.top(cols.size));
    assign_by_bands(crew, panel.from(cols.size, 0), v.from(cols.size, 0));
    return {{v}, adjoint(t)};
  }

  static Scratch scratch(Index max_rows, Index max_cols) {
    return matrix_scratch<T>(max_rows, max_cols) + matrix_scratch<T>(max_cols, max_cols);
  }

 private:
  ScratchMatrix<T> v_;
  ScratchMatrix<T> t_;
};

template <Scalar T>
Index width_for(Index rows, Index cols, const Settings& now = settings()) {
  const Index usual =
      smaller(tuned::qr::panel(larger(rows, cols)), tuned::qr::widest_panel(smaller(rows, cols)));
  return now.panel_width.value_or(
      larger(usual, descriptor_of(now.target).vector_bytes / bytes_of<T>));
}

/// A panel whose V is packed once, for both of the products that every later column needs.
template <Scalar T>
class SharedPanel {
 public:
  SharedPanel(const Matrix<T>& a, Index width)
      : a_(a),
        panel_(a.rows, width),
        v_adjoint_(width, a.rows, false),
        v_(a.rows, width, std::abs(a.row_stride) != 1),
        t_(width, width, false) {}

  void factor(const Vector<T>& tau, Range cols, Crew& crew) {
    const BlockReflector<T> block = panel_.factor(a_, tau, cols, &crew);
    const Operand<T> v = a_.row_stride < 0 ? block.v.upside_down() : block.v;
    v_adjoint_.set(v.adjoint(), &crew);
    v_.set(v, &crew);
    // No column is left for a last panel, whose T is unfinished.
    if (cols.end() < a_.cols) t_.set(block.t);
  }

  void update(Range panel, Range cols) const {
    Matrix<T> c = a_.columns(cols).from(panel.first, 0);
    if (c.row_stride < 0) c = c.reversed();
    const ScratchMatrix<T> first(panel.size, c.cols);
    const ScratchMatrix<T> second(panel.size, c.cols);
    v_adjoint_.multiply(1, {c}, 0, first, {0, c.cols});
    t_.multiply(1, {first}, 0, second, {0, c.cols});
    v_.multiply(-1, {second}, 1, c, {0, c.cols});
  }

  static Scratch scratch(Index rows, Index width) {
    return QrPanel<T>::scratch(rows, width) + shared_factor_scratch<T>(width, rows) +
           shared_factor_scratch<T>(rows, width) + shared_factor_scratch<T>(width, width);
  }

  /// Of `factor` and `update`. No inner product is larger than that of a panel's halves.
  static Scratch task_scratch(Index rows, Index width) {
    const Index part = smaller(width, width / 2 + tuned::qr::leaf);
    return block_reflector_scratch<T>(rows, width, larger(width, widest_update())) +
           inner_product_scratch<T>(part, part);
  }

 private:
  Matrix<T> a_;
  QrPanel<T> panel_;
  blis::SharedFactor<T> v_adjoint_;
  blis::SharedFactor<T> v_;
  blis::SharedFactor<T> t_;
};

template <Scalar T>
void factor_by_panels(const Matrix<T>& a, const Vector<T>& tau) {
  const Settings& now = settings();
  const Index widest = smaller(width_for<T>(a.rows, a.cols, now), tau.size);
  if (repays_look_ahead(a.rows, a.cols, panel_width(tuned::qr::look_ahead_panel))) {
    SharedPanel<T> shared[]{{a, widest}, {a, widest}};
    return factor_with_look_ahead<T>(
        {now, a.rows, a.cols,
         [&](Index left) {
           return width_for<T>(a.rows - tau.size + left, a.cols - tau.size + left, now);
         },
         [&](Panel panel, Crew& crew) { shared[panel.slot].factor(tau, panel.cols, crew); },
         [&](Panel panel, Range cols) { shared[panel.slot].update(panel.cols, cols); },
         SharedPanel<T>::task_scratch(a.rows, widest)});
  }
  const QrPanel<T> panel(a.rows, widest);
  for (Index first = 0; first < tau.size && !cancelled(); first += widest) {
    const Range cols{first, smaller(widest, tau.size - first)};
    panel.factor(a, tau, cols, nullptr).apply(a.from(first, cols.end()));
  }
}

template <Scalar T>
Index whole_leaf() {
  return ComplexScalar<T> ? tuned::qr::complex_whole_leaf(settings().target)
                          : tuned::qr::real_whole_leaf;
}

template <Scalar T>
void factor_directly(const Matrix<T>& a, const Vector<T>& tau) {
  const auto kernel = leaf_kernels<T>().qr;
  if (suits_a_leaf(a)) return kernel(a, tau);
  const ScratchMatrix<T> dense(a.rows, a.cols);
  assign(dense, a);
  kernel(dense, tau);
  assign(a, dense);
}

}  // namespace

template <Scalar T>
void factor_qr(const Matrix<T>& a, const Vector<T>& tau, Form form) {
  if (a.empty()) return;
  const Matrix<T> view = form.as_qr(a);
  const Index side = whole_leaf<T>();
  const bool is_small = view.cols <= leaf_size(view.rows <= side ? side : tuned::qr::leaf);
  (is_small ? factor_directly<T> : factor_by_panels<T>)(view, form.as_qr(tau));
  if (form.by_rows) conjugate_in_place(tau.as_column());
}

template <Scalar T>
Scratch qr_scratch(Index rows, Index cols) {
  const Index steps = smaller(rows, cols);
  if (steps == 0) return {};
  const Index side = whole_leaf<T>();
  const Scratch small = matrix_scratch<T>(smaller(rows, side), smaller(cols, side));
  if (rows <= side && cols <= leaf_size(side)) return small;
  const Index width = smaller(width_for<T>(rows, cols), steps);
  const Scratch applied = block_reflector_scratch<T>(rows, width, cols);
  const Scratch in_turn = small | matrix_scratch<T>(rows, smaller(cols, tuned::qr::leaf)) |
                          (QrPanel<T>::scratch(rows, width) + applied);
  const Index tallest = most_look_ahead_rows(rows, cols, panel_width(tuned::qr::look_ahead_panel));
  if (tallest == 0) return in_turn;
  const Scratch shared = SharedPanel<T>::scratch(tallest, width);
  return in_turn | (shared + shared + look_ahead_scratch(cols) +
                    SharedPanel<T>::task_scratch(tallest, width));
}

AOCL_INSTANTIATE_FUNCTION(factor_qr);
AOCL_INSTANTIATE_FUNCTION(qr_scratch);

}  // namespace aocl::flame
