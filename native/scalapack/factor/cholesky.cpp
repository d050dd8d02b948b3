// L10 = A10 L00⁻ᴴ, and A11 - L10 L10ᴴ is what remains to be factored.
#include "flame/cholesky/cholesky.hpp"

#include "scalapack/factor/factor.hpp"
#include "scalapack/factor/look_ahead.hpp"

namespace aocl::scalapack {
namespace {

/// The first integer of a panel is 0, or the column of its breakdown counted from 1.
template <Scalar T>
struct CholeskyMethod {
  static constexpr bool tall_has_top = false;

  void factor(Panel<T>& panel) const {
    const DistributedMatrix<T> top = a.block(panel.cols, panel.cols);
    if (!top.local.empty()) {
      panel.integers[0] = static_cast<Pivot>(flame::factor_cholesky(top.local).value_or(-1) + 1);
      flame::assign(panel.square, top.local);
    }
    Pending pending;
    a.rows.group->start_broadcast(std::span(panel.integers).first(1), top.rows.owner(0), pending);
    a.rows.group->start_broadcast(panel.square.elements(), top.rows.owner(0), pending);
    pending.wait();
    const Matrix<T> below = a.columns(panel.cols).from(panel.cols.end(), 0).local;
    if (panel.integers[0] != 0 || below.empty()) return;
    flame::solve_right(below, flame::as_adjoint(flame::lower<T>(panel.square)));
    flame::assign(panel.tall, below);
  }

  bool arrive(const Panel<T>& panel) {
    if (panel.integers[0] != 0) breakdown = panel.cols.first + panel.integers[0] - 1;
    const Index end = panel.cols.end();
    if (!breakdown && !reads_tall_twice)
      across = turned<T>(panel.tall, a.rows.from(end), a.cols.from(end));
    return !breakdown;
  }

  void update(const Panel<T>& panel, Range cols) const {
    const Index end = panel.cols.end();
    add_lower_product<T>(a.from(end, end), {cols.first - end, cols.size}, -1, {panel.tall},
                         flame::adjoint(Matrix<T>(reads_tall_twice ? panel.tall : across)));
  }

  DistributedMatrix<T> a;
  /// A rank that has all the rows of L10 need not copy some into `across`.
  bool reads_tall_twice = a.rows.group->size == 1 && goes_by_blocks(a);
  /// The rows of L10 that go with this rank's columns.
  Dense<T> across{0, 0};
  Breakdown breakdown{};
};

}  // namespace

template <Scalar T>
Breakdown factor_cholesky(const DistributedMatrix<T>& given) {
  const Aligned<T> a = squared(given, true);
  CholeskyMethod<T> method{a};
  factor_with_look_ahead<T>(a, method);
  a.write_back();
  return method.breakdown;
}

AOCL_INSTANTIATE_FUNCTION(factor_cholesky);

}  // namespace aocl::scalapack
