// The bodies of lstsq, pinv, matrixRank and nullSpace.
#include "flame/least_squares/fit.hpp"
#include "flame/least_squares/least_squares.hpp"
#include "flame/least_squares/truncated_svd.hpp"
#include "generated/operations/flame_fits.hpp"
#include "node/flame/fit_sides.hpp"

namespace aocl::node {
namespace {

using flame::ScratchMatrix;

/// A has elements, and is finite.
template <Scalar T>
Finding with_fit(const array::View& a, const auto& use) {
  const auto [rows, cols] = Sides(a);
  const ScratchMatrix<T> work(rows, cols);
  const array::Converted<T> given(a);
  const flame::Fit<T> fit(given.matrix(), work);
  return cancelled() ? Finding::sound : use(fit);
}

template <Scalar T>
Finding with_svd(const array::View& a, typename flame::TruncatedSvd<T>::Use purpose,
                 const auto& use) {
  const auto [rows, cols] = Sides(a);
  flame::TruncatedSvd<T> svd(rows, cols, purpose);
  const array::Converted<T> given(a);
  if (!svd.decompose(given.matrix())) return Finding::no_convergence;
  return cancelled() ? Finding::sound : use(svd);
}

/// Replaces the right-hand sides by the solutions, and returns the rank.
template <Scalar T>
Index fit_sides(const array::View& a, bool in_place, double rcond, const Matrix<T>& both) {
  const auto [rows, cols] = Sides(a);
  const ScratchMatrix<T> space(rows, in_place ? 0 : cols);
  const Matrix<T> work = in_place ? array::matrix_of<T>(a) : space.from(0, 0);
  if (rcond >= 0) {
    if (!in_place) load(work, a);
    std::vector<Pivot> order(cols);
    return flame::solve_any_rank(work, both, order.data(), static_cast<Real<T>>(rcond));
  }
  const array::Converted<T> given(a);
  const flame::Fit<T> fit(given.matrix(), work);
  if (!cancelled()) fit.solve(both);
  return fit.rank();
}

/// The squared length of each column.
template <Scalar T>
void square_lengths(const Matrix<T>& m, Real<T>* squares) {
  for (Index j = 0; j < m.cols && !cancelled(); ++j) squares[j] = abs2(blis::norm<T>(column(m, j)));
}

}  // namespace

template <Scalar T>
LeastSquares::Result run(const LeastSquares& call) {
  using R = Real<T>;
  const Sides shape(call.a);
  const Index rows = shape.rows;
  const Index cols = shape.cols;
  FitBatch<T> fits(call, rows, cols);
  Batch& batch = fits.batch;
  const InputStack inputs(call.a, batch);
  const bool in_place = !batch.is_stack() && is_spent<T>(call.spent, call.a);
  if (call.check_finite) inputs.require_finite(in_place ? 0 : bytes_of<T>);
  std::int32_t single = 0;
  const auto ranks = batch.numbers(call.ranks, single);
  Bytes bytes;
  const auto residuals = stack_in_bytes<R>(bytes, batch.count(), 1, rows > cols ? fits.b.cols : 0);

  const Verdict verdict = batch.for_each(rows, cols + fits.b.cols, [&](Index index) -> Verdict {
    const FitSides<T> sides = fits.sides(index);
    const array::View a = inputs[index];
    if (a.empty() && !sides.solutions().empty()) flame::fill(flame::whole(sides.solutions()), 0);
    const Index rank = a.empty() ? 0 : fit_sides<T>(a, in_place, call.rcond, sides.both);
    ranks[index] = static_cast<std::int32_t>(rank);
    if (rows > cols && rank == cols) {
      square_lengths(sides.both.from(cols, 0), residuals[index].data);
    } else if (rows > cols && batch.is_stack()) {
      const WorkingCopy<T> rest(fits.b, index);
      flame::subtract_product<T>(rest, array::Converted<T>(a).matrix(), sides.solutions());
      square_lengths<T>(rest, residuals[index].data);
    }
    return {sides.deliver()};
  });
  if (verdict.is_sound()) fits.deliver();
  if (!batch.is_stack() && single < cols) bytes.clear();
  return {verdict.finding, verdict.matrix, single, std::move(bytes)};
}

template <Scalar T>
Pseudoinverse::Result run(const Pseudoinverse& call) {
  Batch batch(call.out, 2);
  const InputStack inputs(call.a, batch);
  const StagedResult<T> result(call.out, call.keeps_out);
  const auto out = batch.matrices<T>(result.view(), inputs.cols, inputs.rows);
  inputs.require_finite(bytes_of<T>);
  const Verdict verdict = batch.for_each(inputs.rows, inputs.cols, [&](Index index) -> Verdict {
    const Matrix<T> x = out[index];
    const auto judged = [&] {
      return flame::is_finite<T>(flame::whole(x)) ? Finding::sound : Finding::overflow;
    };
    const auto of_fit = [&](const flame::Fit<T>& fit) {
      fit.pseudoinverse(x);
      return judged();
    };
    const auto of_svd = [&](const flame::TruncatedSvd<T>& svd) {
      svd.pseudoinverse(svd.rank(call.rcond), x);
      return judged();
    };
    if (call.rcond < 0) return {with_fit<T>(inputs[index], of_fit)};
    return {with_svd<T>(inputs[index], flame::TruncatedSvd<T>::Use::pseudoinverse, of_svd)};
  });
  if (verdict.is_sound()) result.deliver();
  return {verdict.finding, verdict.matrix};
}

template <Scalar T>
MatrixRank::Result run(const MatrixRank& call) {
  Batch batch(call.a, 2);
  const InputStack inputs(call.a, batch);
  std::int32_t single = 0;
  const auto ranks = batch.numbers(call.ranks, single);
  inputs.require_finite(bytes_of<T>);
  const Verdict verdict = batch.for_each(inputs.rows, inputs.cols, [&](Index index) -> Verdict {
    const auto record = [&](Index rank) {
      ranks[index] = static_cast<std::int32_t>(rank);
      return Finding::sound;
    };
    if (call.a.empty()) return {record(0)};
    if (call.rcond < 0)
      return {with_fit<T>(inputs[index], [&](const auto& fit) { return record(fit.rank()); })};
    return {with_svd<T>(inputs[index], flame::TruncatedSvd<T>::Use::values,
                        [&](const auto& svd) { return record(svd.rank(call.rcond, call.tol)); })};
  });
  return {verdict.finding, verdict.matrix, single};
}

template <Scalar T>
NullSpace::Result run(const NullSpace& call) {
  const Batch batch(call.a, 2);
  const InputStack inputs(call.a, batch);
  const Index n = inputs.cols;
  const Index order = Sides(array::View{nullptr, {}, {{n, 0}, {n, 0}}}).cols;
  if (n == 0) return {};
  inputs.require_finite(bytes_of<T>);
  Bytes bytes;
  array::Stack<T> bases{};
  const Verdict verdict = batch.for_first_and_rest(inputs.rows, n, [&](Index index) -> Verdict {
    Index own = 0;
    const auto has_place = [&](Index rank) {
      own = n - rank;
      if (index == 0) bases = stack_in_bytes<T>(bytes, batch.count(), n, own);
      return own == bases.first.cols;
    };
    const auto record = [&](const Operand<T>& basis) {
      if (!has_place(n - basis.cols)) return Finding::uneven;
      flame::assign(bases[index], basis);
      return Finding::sound;
    };
    Finding finding = Finding::sound;
    if (call.a.empty()) {
      has_place(0);
      flame::fill(flame::whole(diagonal(bases[index]).as_column()), 1);
    } else if (call.rcond < 0) {
      const ScratchMatrix<T> square(order, order);
      finding = with_fit<T>(inputs[index], [&](const flame::Fit<T>& fit) {
        fit.null_space(square);
        return record({square.left(n - fit.rank())});
      });
    } else {
      finding = with_svd<T>(
          inputs[index], flame::TruncatedSvd<T>::Use::null_space,
          [&](const auto& svd) { return record(svd.null_space(svd.rank(call.rcond))); });
    }
    return {.finding = finding, .place = {0, own}};
  });
  return {verdict.finding, verdict.matrix, bases.first.cols, verdict.place.col, std::move(bytes)};
}

}  // namespace aocl::node
