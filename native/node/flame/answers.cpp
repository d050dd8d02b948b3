#include "node/flame/answers.hpp"

#include "flame/checked/determinant.hpp"
#include "flame/checked/dominant_band.hpp"
#include "flame/streamed/streamed.hpp"
#include "flame/support/norms.hpp"
#include "flame/tiny.hpp"
#include "generated/tuned/converted.hpp"

namespace aocl::node {
namespace {

template <Scalar T>
bool is_finite_number(T x) {
  return std::isfinite(std::real(x)) && std::isfinite(std::imag(x));
}

/// Solves with a plainly sound triangle of another type, without converting it whole.
template <Scalar T>
std::optional<Verdict> try_converted_triangle(const Recipe& recipe, flame::Op op,
                                              const array::View& a, const Solutions<T>& solutions) {
  // One that is in doubt needs a working copy, and a lack of room for that should show at once.
  const Reservation room(array::dense_bytes<T>(a));
  const ConvertedBlocks<T> blocks(a);
  const auto part = flame::find_sound_triangle(recipe, blocks.streamed(), a.axes[0].size);
  if (!part) return std::nullopt;
  const auto substitute = [&](flame::Op how, const Matrix<T>& x) {
    flame::substitute_streamed(blocks.streamed(), part == flame::ReadPart::lower,
                               recipe.has_unit_diagonal, how, x);
  };
  const flame::Report sound{};
  const flame::Solver<T> solver{Structure::triangular, sound, substitute, std::nullopt};
  return first_failure({0, 1}, [&](Index index) { return solutions.solve(index, solver, op); });
}

}  // namespace

template <Scalar T>
Solutions<T>::Solutions(const Recipe& recipe, const array::Axes& outer, Index n,
                        const ArrayArgument& b, const ArrayArgument& out, bool keeps_out)
    : recipe_(recipe), out_(as_matrices(out, b)), result_(out_, keeps_out), sides_(b) {
  array::View sides = as_matrices(sides_.view(), b);
  const array::View& x = result_.view();
  broadcast_stack(sides, x);
  b_.first = array::first_matrix<const T>(sides);
  x_.first = array::first_matrix<T>(x);
  const int added = x.rank() - 2 - outer.size();
  require(added >= 0 && b_.first.rows == n && x_.first.rows == n && b_.first.cols == x_.first.cols);
  if (x.empty()) repeats_ = 0;
  for (const bool repeats : {false, true}) {
    for (int axis = 0; axis < x.rank() - 2; ++axis) {
      const Index own = axis < added ? 1 : outer[axis - added].size;
      if ((own == 1) != repeats) continue;
      require(repeats || own == x.axes[axis].size);
      b_.outer.push_back(sides.axes[axis]);
      x_.outer.push_back(x.axes[axis]);
      if (repeats) repeats_ *= x.axes[axis].size;
    }
  }
  if (recipe.checks_finite) require_finite(b);
}

template <Scalar T>
Verdict Solutions<T>::solve(Index matrix, const flame::Checked<T>& system, flame::Op op) const {
  return with_solver(system, [&](const auto& solver) { return solve(matrix, solver, op); });
}

template <Scalar T>
Verdict Solutions<T>::solve(Index matrix, const flame::Solver<T>& solver, flame::Op op) const {
  const Verdict regular = check_regular(solver.report, recipe_.checks_condition);
  if (!regular.is_sound()) return regular;
  const auto solve_one = [&](Index repeat) -> Verdict {
    const Index index = matrix * repeats_ + repeat;
    const Matrix<T> x = x_[index];
    const Finding finding = solver.solve(op, b_[index], x);
    if (finding == Finding::sound ||
        !(finding == Finding::overflow ? recipe_.checks_finite : recipe_.checks_condition))
      return {};
    return {finding, std::abs(x.data - x_.first.data) / (x.rows * x.cols)};
  };
  if (repeats_ == 1) return solve_one(0);
  return share_matrices(repeats_, x_.first.rows, 0, x_.first.cols,
                        [&](Range range) { return first_failure(range, solve_one); });
}

template <Scalar T>
bool Solutions<T>::try_dominant_band(Index matrix, const flame::Banded<const T>& a) const {
  return repeats_ == 1 && !flame::affords_division(x_.first.left(1)) &&
         flame::try_dominant_band(a, b_[matrix], x_[matrix]);
}

template <Scalar T>
Verdict solve_each(const Recipe& recipe, bool checks_zeros, flame::Op op, const ArrayArgument& a,
                   const ArrayArgument& b, const ArrayArgument& out, bool keeps_out) {
  const Sides sides(a);
  const Index n = sides.cols;
  require(sides.rows == (recipe.by_diagonals ? recipe.below + recipe.above + 1 : n));
  if (n == 0) return {};
  const array::Axes outer = outer_axes(a);
  const Solutions<T> solutions(recipe, outer, n, b, out, keeps_out);
  if (recipe.structure == Structure::triangular && a.rank() == 2 && !a.holds<T>() &&
      n > tuned::converted::block(1) && (!checks_zeros || recipe.part == flame::ReadPart::whole)) {
    if (const auto verdict = try_converted_triangle(recipe, op, a, solutions)) {
      if (verdict->is_sound()) solutions.deliver();
      return *verdict;
    }
  }
  const MatricesIn<T> matrices(a);
  const auto solve_one = [&](Index index, const Matrix<const T>& matrix,
                             const flame::FactorSpace<T>& space) {
    Recipe own = recipe;
    const Verdict zeros = checks_zeros ? flame::check_zeros(own, matrix) : Verdict{};
    if (!zeros.is_sound()) return zeros;
    if (own.structure == Structure::band &&
        solutions.try_dominant_band(index, own.read_part(matrix)))
      return Verdict{};
    const bool is_turned =
        own.structure == Structure::triangular && own.part == flame::ReadPart::upper;
    return flame::with_factors<T>(
        own, matrix, space.place_for(own, matrix), [&](const flame::Checked<T>& system) {
          return solutions.solve(index, system, is_turned ? op.transposed() : op);
        });
  };
  const Verdict verdict =
      share_matrices(count_of(outer), sides.rows, n, solutions.columns(), [&](Range range) {
        const flame::FactorSpace<T> space(recipe, matrices.like());
        return first_failure(range, [&](Index index) {
          return matrices.with(index, [&](const Matrix<const T>& matrix) {
            return solve_one(index, matrix, space);
          });
        });
      });
  if (verdict.is_sound()) solutions.deliver();
  return verdict;
}

/// A single inverse is written only once it is known to be finite.
template <Scalar T>
Inverses<T>::Inverses(const Recipe& recipe, const array::Axes& outer, Index n,
                      const ArrayArgument& out, bool keeps_out)
    : recipe_(recipe),
      result_(out, keeps_out && (recipe.in_place || !outer.empty())),
      inverses_(array::stack_of<T>(result_.view())) {
  require(inverses_.first.rows == n && inverses_.first.cols == n &&
          std::ranges::equal(outer, inverses_.outer, {}, &array::Axis::size, &array::Axis::size));
}

template <Scalar T>
Verdict Inverses<T>::invert(Index matrix, const flame::Checked<T>& system,
                            const Matrix<T>& work) const {
  const Verdict regular = check_regular(system.report, recipe_.checks_condition);
  if (!regular.is_sound()) return regular;
  if (system.invert(work) == Finding::overflow && recipe_.checks_finite) return {Finding::overflow};
  flame::assign(inverses_[matrix], work);
  return {};
}

/// The determinant of a matrix that is singular to working precision may well round to 0.
template <Scalar T>
Verdict Determinants<T>::record(Index matrix, const flame::Checked<T>& system) const {
  const flame::Determinant<T> determinant(system);
  values_[matrix] = is_logarithmic_ ? determinant.sign() : determinant.value();
  if (is_logarithmic_) logs_[matrix] = determinant.log_modulus();
  if (!checks_finite_) return {};
  if (!is_finite_number(values_[matrix])) return {Finding::overflow};
  const bool underflows =
      !is_logarithmic_ && system.report.finding() == Finding::sound && determinant.underflows();
  return {underflows ? Finding::underflow : Finding::sound};
}

#define AOCL_INSTANTIATE(T)    \
  template class Solutions<T>; \
  template class Inverses<T>;  \
  template class Determinants<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE
AOCL_INSTANTIATE_FUNCTION(solve_each);

}  // namespace aocl::node
