// A panel's reflectors act together as I - V T Vᴴ. The rows of V are spread, so Vᴴ C is a sum over
// a column of ranks.
#include "flame/qr/qr.hpp"

#include "flame/householder/reflector.hpp"
#include "flame/scratch.hpp"
#include "generated/tuned/distributed.hpp"
#include "scalapack/factor/factor.hpp"
#include "scalapack/factor/look_ahead.hpp"

namespace aocl::scalapack {
namespace {

/// Gives a copy of this rank's rows of some reflectors their zeros and ones.
template <Scalar T>
void complete_vectors(const Matrix<T>& v, const Axis& rows) {
  for (Index j = 0; j < v.cols; ++j) {
    flame::fill(flame::whole(v.block(0, j, rows.before(j), 1)), 0);
    if (rows.is_mine(j)) v(rows.before(j), j) = 1;
  }
}

/// Column j of T is -tau T Vᴴ v above its diagonal. The columns go by halves, as products.
template <Scalar T>
void finish_triangle(const Matrix<T>& t) {
  if (t.rows == 1) return;
  const auto [t00, t01, t10, t11] = t.quarters(t.rows / 2);
  finish_triangle(t00);
  finish_triangle(t11);
  flame::multiply_left(flame::upper(t00), t01, -1);
  flame::multiply_right(t01, flame::upper(t11));
}

/// Returns whether several neighbouring vectors are nearly parallel, away from their tops. That is
/// so where rounding has left equal columns. The sums of a block then all round the same way.
template <Scalar T>
bool form_triangle(const Dense<T>& t, const Matrix<T>& v, flame::ConstVector<T> tau,
                   const Axis& rows) {
  t.clear();
  if (v.rows > 0) flame::multiply_lower(t.transposed(), 1, v.transposed(), Operand<T>{v, true}, 0);
  // The overlaps of neighbours travel in the places under the diagonal.
  for (Index k = 1; k < v.cols; ++k) {
    const Matrix<T> tails = v.from(rows.before(smaller(k + 8, rows.size)), k - 1);
    t(k, k - 1) = flame::dot<T>(column(tails, 0), column(tails, 1), true);
  }
  rows.group->sum(t.elements());
  Index parallel = 0;
  for (Index k = 1; k < v.cols; ++k) parallel += abs1(std::exchange(t(k, k - 1), T{0})) > 0.4F;
  flame::assign<T>(diagonal<T>(t), tau);
  finish_triangle<T>(t);
  return parallel >= 2;
}

/// Vᴴ C for one vector. Across rows that are dense, a product is one long sum for each column, and
/// equal terms round the same way at each step. So this adds about √m sums of √m terms.
template <Scalar T>
void add_short_sums(const Matrix<T>& overlaps, const Operand<T>& v, const Matrix<T>& c) {
  const Dense<T> part(1, c.cols);
  const auto height = static_cast<Index>(std::sqrt(static_cast<double>(c.rows))) + 1;
  for (Index i = 0; i < c.rows; i += height) {
    flame::set_product(part, v.block(i, 0, height, 1).adjoint(), c.block(i, 0, height, c.cols));
    blis::axpy<T>(1, row<T>(part, 0), row(overlaps, 0));
  }
}

/// C := (I - V T Vᴴ) C
template <Scalar T>
void reflect(const Operand<T>& v, const Operand<T>& t, const Matrix<T>& c, const Group& group) {
  if (c.cols == 0) return;
  const Dense<T> overlaps(v.cols, c.cols);
  const Dense<T> weights(v.cols, c.cols);
  overlaps.clear();
  // In pieces, between which pending panels move on.
  constexpr Index piece = tuned::distributed::reflector_columns;
  for (Index j = 0; j < c.cols && c.rows > 0; j += piece) {
    if (v.cols == 1 && !c.has_dense_columns()) {
      add_short_sums<T>(overlaps.columns({j, piece}), v, c.columns({j, piece}));
    } else {
      flame::set_product(overlaps.columns({j, piece}), v.adjoint(), c.columns({j, piece}));
    }
    keep_messages_moving();
  }
  group.sum(overlaps.elements());
  flame::set_product(weights, t, overlaps);
  add_local_product<T>(c, -1, v, {weights});
}

/// The reflector of (alpha, x) is found from that of (alpha, |x|).
template <Scalar T>
T make_spread_reflector(const DistributedMatrix<T>& a) {
  using R = Real<T>;
  const Vector<T> x = column(a.from(1, 0).local, 0);
  const bool has_alpha = a.rows.is_mine(0);
  const std::array<T, 2> mine{
      has_alpha ? a.local(0, 0) : T{0},
      flame::norm<T>(flame::NormKind::frobenius, flame::whole<const T>(x.as_column()))};
  const std::vector<T> all = a.rows.group->template gather<T>(mine);
  T alpha = all[2 * a.rows.owner(0)];
  R length = 0;
  for (std::size_t i = 1; i < all.size(); i += 2) length = hypotenuse(length, std::real(all[i]));

  constexpr R tiny = flame::least_safe<T>;
  if (length > 0 && length + abs1(alpha) < tiny) {
    // A subnormal length has too few digits.
    scale(a.local, 1 / tiny);
    const T tau = make_spread_reflector(a);
    if (has_alpha) a.local(0, 0) *= tiny;
    return tau;
  }
  T scaled = length;
  const T tau = flame::make_reflector<T>(alpha, {&scaled, 1, 1});
  if (has_alpha) a.local(0, 0) = alpha;
  if (length > 0) {
    flame::divide(x, length);
    scale(x.as_column(), scaled);
  }
  return tau;
}

/// For columns that this rank's column of the grid owns.
template <Scalar T>
void factor_qr_panel(const DistributedMatrix<T>& a, const Vector<T>& tau) {
  const Group& group = *a.rows.group;
  if (group.size == 1) return flame::factor_qr(a.local, tau);
  if (tau.size == 1) {
    tau[0] = make_spread_reflector(a);
    return;
  }
  const Index half = flame::half_of(tau.size);
  factor_qr_panel(a.columns({0, half}), tau.head(half));
  const Dense<T> v(a.local.rows, half);
  const Dense<T> t(half, half);
  flame::assign(v, a.local.left(half));
  complete_vectors<T>(v, a.rows);
  form_triangle<T>(t, v, tau.head(half), a.rows);
  reflect<T>({v}, Operand<T>{t}.adjoint(), a.local.from(0, half), group);
  factor_qr_panel(a.from(half, half), tau.from(half));
}

template <Scalar T>
struct QrMethod {
  static constexpr bool tall_has_top = true;

  void factor(Panel<T>& panel) const {
    const DistributedMatrix<T> columns = a.columns(panel.cols).from(panel.cols.first, 0);
    factor_qr_panel(columns, tau.part(panel.cols));
    flame::assign(panel.tall, columns.local);
    complete_vectors<T>(panel.tall, columns.rows);
    form_triangle<T>(panel.square, panel.tall, tau.part(panel.cols), columns.rows);
  }

  bool arrive(const Panel<T>& panel) const {
    flame::assign<T>(tau.part(panel.cols), diagonal<T>(panel.square));
    return true;
  }

  void update(const Panel<T>& panel, Range cols) const {
    reflect<T>({panel.tall}, Operand<T>{panel.square}.adjoint(),
               a.columns(cols).from(panel.cols.first, 0).local, *a.rows.group);
  }

  DistributedMatrix<T> a;
  Vector<T> tau;
};

}  // namespace

template <Scalar T>
void factor_qr(const DistributedMatrix<T>& given, const Vector<T>& tau) {
  const Aligned<T> a = squared(given, true);
  QrMethod<T> method{a, tau};
  factor_with_look_ahead<T>(a, method);
  a.write_back();
}

template <Scalar T>
void apply_reflectors(const DistributedMatrix<T>& vectors, flame::ConstVector<T> tau, Op op,
                      const DistributedMatrix<T>& c) {
  if (c.empty() || tau.size == 0) return;
  const Index block = smaller(vectors.cols.block, widest_block);
  const Aligned<T> stored = beside(c, vectors.columns({0, tau.size}), block);
  const Index panels = ceil_div(tau.size, block);
  const auto cols_of = [&](Index step) {
    return stored.cols.run_at(block * (op.transposes ? step : panels - 1 - step));
  };
  struct Vectors {
    Dense<T> v;
    Pending pending;
  } slots[2];
  const auto start = [&](Index step) {
    if (step == panels) return;
    const Range cols = cols_of(step);
    start_sharing(stored.columns(cols).from(cols.first, 0), slots[step % 2].v,
                  slots[step % 2].pending);
  };
  start(0);
  for (Index step = 0; step < panels; ++step) {
    auto& [v, pending] = slots[step % 2];
    start(step + 1);
    pending.wait();
    const Range cols = cols_of(step);
    const Dense<T> t(cols.size, cols.size);
    complete_vectors<T>(v, c.rows.from(cols.first));
    const bool goes_singly = form_triangle<T>(t, v, tau.part(cols), c.rows.from(cols.first));
    const Index width = goes_singly ? 1 : cols.size;
    for (Index done = 0; done < cols.size; done += width) {
      const Index k = op.transposes ? done : cols.size - width - done;
      reflect<T>({v.columns({k, width}), op.transposes != op.conjugates},
                 op(Operand<T>{t.block(k, k, width, width)}), c.from(cols.first, 0).local,
                 *c.rows.group);
    }
  }
}

AOCL_INSTANTIATE_FUNCTION(factor_qr);
AOCL_INSTANTIATE_FUNCTION(apply_reflectors);

}  // namespace aocl::scalapack
