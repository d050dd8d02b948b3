// The bodies of lstsq, pinv, matrixRank and nullSpace.
#include "flame/least_squares/fit.hpp"
#include "flame/least_squares/least_squares.hpp"
#include "flame/least_squares/truncated_svd.hpp"
#include "generated/operations/flame_fits.hpp"
#include "node/flame/fit_sides.hpp"

namespace aocl::node {
namespace {

using flame::ScratchMatrix;

/// Each of these takes its memory before it reads A, so that a matrix that is too large is refused
/// at once. A has elements.
template <Scalar T>
void with_fit(const ArrayArgument& a, const auto& use) {
  const auto [rows, cols] = Sides(a);
  const ScratchMatrix<T> work(rows, cols);
  const array::Converted<T> given(a);
  require_finite(a);
  const flame::Fit<T> fit(given.matrix(), work);
  if (!cancelled()) use(fit);
}

template <Scalar T>
Finding with_svd(const ArrayArgument& a, typename flame::TruncatedSvd<T>::Use purpose,
                 const auto& use) {
  const auto [rows, cols] = Sides(a);
  flame::TruncatedSvd<T> svd(rows, cols, purpose);
  const array::Converted<T> given(a);
  require_finite(a);
  if (!svd.decompose(given.matrix())) return Finding::no_convergence;
  if (!cancelled()) use(svd);
  return Finding::sound;
}

/// Replaces the right-hand sides by the solutions, and returns the rank.
template <Scalar T>
Index fit_sides(const LeastSquares& call, const Matrix<T>& both) {
  const auto [rows, cols] = Sides(call.a);
  const bool in_place = is_spent<T>(call.spent, call.a);
  const ScratchMatrix<T> space(rows, in_place ? 0 : cols);
  const Matrix<T> work = in_place ? array::matrix_of<T>(call.a) : space.from(0, 0);
  if (call.check_finite) require_finite(call.a);
  if (call.rcond >= 0) {
    if (!in_place) array::copy(call.a, array::view_of(work));
    std::vector<Pivot> order(cols);
    return flame::solve_any_rank(work, both, order.data(), static_cast<Real<T>>(call.rcond));
  }
  const array::Converted<T> given(call.a);
  const flame::Fit<T> fit(given.matrix(), work);
  if (!cancelled()) fit.solve(both);
  return fit.rank();
}

}  // namespace

template <Scalar T>
LeastSquares::Result run(const LeastSquares& call) {
  using R = Real<T>;
  require(call.a.rank() == 2);
  const auto [rows, cols] = Sides(call.a);
  const FitSides<T> sides(rows, cols, call.b, call.out, call.check_finite);
  if (call.a.empty() && !sides.solutions().empty()) flame::fill(flame::whole(sides.solutions()), 0);
  const Index rank = call.a.empty() ? 0 : fit_sides<T>(call, sides.both);
  const Index count = rows > cols && rank == cols ? sides.both.cols : 0;
  Bytes residuals(count * bytes_of<R>);
  for (Index j = 0; j < count && !cancelled(); ++j)
    reinterpret_cast<R*>(residuals.data())[j] =
        abs2(blis::norm<T>(column(sides.both, j).from(cols)));
  return {sides.deliver(), rank, std::move(residuals)};
}

template <Scalar T>
Pseudoinverse::Result run(const Pseudoinverse& call) {
  require(call.a.rank() == 2);
  const auto [rows, cols] = Sides(call.a);
  const StagedResult<T> result(call.out, call.keeps_out);
  const Matrix<T> x = array::matrix_of<T>(result.view());
  require(x.rows == cols && x.cols == rows);
  if (x.empty()) return {};
  if (call.rcond < 0) {
    with_fit<T>(call.a, [&](const flame::Fit<T>& fit) { fit.pseudoinverse(x); });
  } else {
    const Finding finding =
        with_svd<T>(call.a, flame::TruncatedSvd<T>::Use::pseudoinverse,
                    [&](const auto& svd) { svd.pseudoinverse(svd.rank(call.rcond), x); });
    if (finding != Finding::sound) return {finding};
  }
  if (!cancelled() && !flame::is_finite<T>(flame::whole(x))) return {Finding::overflow};
  result.deliver();
  return {};
}

template <Scalar T>
MatrixRank::Result run(const MatrixRank& call) {
  require(call.a.rank() == 2);
  MatrixRank::Result result;
  if (call.a.empty()) return result;
  if (call.rcond < 0) {
    with_fit<T>(call.a, [&](const flame::Fit<T>& fit) { result.rank = fit.rank(); });
  } else {
    result.finding = with_svd<T>(call.a, flame::TruncatedSvd<T>::Use::values, [&](const auto& svd) {
      result.rank = svd.rank(call.rcond, call.tol);
    });
  }
  return result;
}

template <Scalar T>
NullSpace::Result run(const NullSpace& call) {
  require(call.a.rank() == 2);
  const Index n = Sides(call.a).cols;
  const Index order = Sides(array::View{nullptr, {}, {{n, 0}, {n, 0}}}).cols;
  NullSpace::Result result;
  const auto basis_for = [&](Index rank) -> Matrix<T> {
    result.rank = rank;
    result.basis.resize(n * (n - rank) * bytes_of<T>);
    return {reinterpret_cast<T*>(result.basis.data()), n, n - rank, n - rank, 1};
  };
  if (call.a.empty()) {
    flame::fill(flame::whole(diagonal(basis_for(0)).as_column()), 1);
  } else if (call.rcond < 0) {
    const ScratchMatrix<T> square(order, order);
    with_fit<T>(call.a, [&](const flame::Fit<T>& fit) {
      fit.null_space(square);
      flame::assign(basis_for(fit.rank()), square.left(n - fit.rank()));
    });
  } else {
    result.finding =
        with_svd<T>(call.a, flame::TruncatedSvd<T>::Use::null_space, [&](const auto& svd) {
          const Index rank = svd.rank(call.rcond);
          flame::assign(basis_for(rank), svd.null_space(rank));
        });
  }
  return result;
}

}  // namespace aocl::node
