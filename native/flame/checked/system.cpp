#include "flame/checked/system.hpp"

#include "core/threads/cancellation.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {
namespace {

/// A triangle is its own factor, and is only read. So it stays where it is if the kernels can use
/// it there.
template <Scalar T>
bool needs_space(const Recipe& recipe, const Matrix<const T>& a) {
  if (recipe.structure != Structure::triangular) return !recipe.in_place;
  return recipe.has_unit_diagonal || !(a.has_dense_columns() || a.has_dense_rows());
}

Index stored_diagonals(const Recipe& recipe) {
  return recipe.structure == Structure::band ? 2 * recipe.below + recipe.above + 1 : 0;
}

template <Scalar T>
FactorRequest<T> request_for(const Recipe& recipe, const Matrix<const T>& a, const Factored<T>& f) {
  FactorRequest<T> request{.original = {},
                           .conjugated = recipe.part == ReadPart::upper,
                           .symmetry_tolerance = static_cast<Real<T>>(
                               recipe.part == ReadPart::whole ? recipe.symmetry_tolerance : 0),
                           .refuses_non_finite = recipe.checks_finite,
                           .wants_condition = recipe.checks_condition || recipe.is_kept,
                           .wants_norm = recipe.is_kept};
  if (f.structure == Structure::triangular) {
    if (f.a.matrix.data == a.data) return request;
    copy_part<T>(below_diagonal(recipe.oriented(a)), f.a.matrix);
    for (Index i = 0; i < a.rows; ++i) f.a.matrix(i, i) = recipe.has_unit_diagonal ? 1 : a(i, i);
  } else if (!recipe.in_place) {
    request.original = f.is_symmetric() ? lower_part(recipe.oriented(a)) : recipe.read_part(a);
  }
  return request;
}

/// What is not finite comes first, since it also differs from its mirror image.
template <Scalar T>
Verdict blame_input(const Recipe& recipe, const Matrix<const T>& a, const Report& report) {
  if (auto place = recipe.checks_finite ? find_non_finite(recipe.read_part(a)) : std::nullopt) {
    if (recipe.by_diagonals) place->row += recipe.above - place->col;
    return {.finding = Finding::not_finite, .place = *place};
  }
  return {.finding = report.finding(),
          .place = {static_cast<Index>(report.row), static_cast<Index>(report.column)}};
}

}  // namespace

template <Scalar T>
Verdict check_zeros(Recipe& recipe, const Matrix<const T>& a) {
  const Index n = a.rows;
  if (recipe.structure == Structure::triangular && recipe.part == ReadPart::whole) {
    const auto under = find_nonzero(below_diagonal(a));
    recipe.part = under ? ReadPart::lower : ReadPart::upper;
    const auto over = under ? find_nonzero(above_diagonal(a)) : std::nullopt;
    return over ? Verdict{Finding::outside_band, -1, *under, *over} : Verdict{};
  }
  const Banded<const T> part = recipe.read_part(a);
  if (is_zero_outside(part)) return {};
  auto stray = find_nonzero<T>({a, n, -part.below - 1});
  if (!stray) stray = find_nonzero<T>({a, -part.above - 1, n});
  return stray ? Verdict{Finding::outside_band, -1, *stray} : Verdict{};
}

template <Scalar T>
FactorSpace<T>::FactorSpace(const Recipe& recipe, const Matrix<const T>& like)
    : is_needed_(needs_space(recipe, like)),
      full_(like.rows, is_needed_ && recipe.structure != Structure::band ? like.cols : 0),
      band_(stored_diagonals(recipe) * like.cols),
      pivots_(like.cols) {}

template <Scalar T>
Factored<T> FactorSpace<T>::place_for(const Recipe& recipe, const Matrix<const T>& a) const {
  Matrix<T> stored = recipe.oriented(
      Matrix<T>{const_cast<T*>(a.data), a.rows, a.cols, a.row_stride, a.col_stride});
  if (const Index height = stored_diagonals(recipe); height > 0) {
    const bool is_tridiagonal = recipe.below == 1 && recipe.above == 1;
    stored = is_tridiagonal ? column_major(band_.data, a.cols, height, a.cols).transposed()
                            : column_major(band_.data, height, a.cols, height);
  } else if (is_needed_) {
    const bool is_by_rows =
        recipe.structure == Structure::triangular && whole(stored).runs_along_rows();
    stored = is_by_rows ? full_.transposed() : full_.from(0, 0);
  }
  return Factored<T>::in(recipe.structure, stored, pivots_.data, recipe.below);
}

template <Scalar T>
Verdict with_factors(const Recipe& recipe, const Matrix<const T>& a, const Factored<T>& place,
                     Exactly<FactorUse<T>> use) {
  Checked<T> system{place, {}, factor_checked(place, request_for(recipe, a, place))};
  const Finding finding = system.report.finding();
  if (cancelled()) return {};
  if (finding == Finding::not_finite || finding == Finding::not_symmetric)
    return blame_input(recipe, a, system.report);
  if (finding != Finding::wants_scaling) return use(system);

  const Index n = a.cols;
  const bool is_band = recipe.structure == Structure::band;
  const ScratchMatrix<T> matrices(is_band ? stored_diagonals(recipe) : n, 2 * n);
  const ScratchVector<Pivot> integers(3 * n);
  system.scaled = ScaledSystem<T>::in(recipe.structure, matrices, integers.data, recipe.below);
  factor_scaled(place, system.scaled, system.report);
  if (recipe.is_kept) place.factor();
  return cancelled() ? Verdict{} : use(system);
}

#define AOCL_INSTANTIATE(T) template class FactorSpace<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE
AOCL_INSTANTIATE_FUNCTION(check_zeros);
AOCL_INSTANTIATE_FUNCTION(with_factors);

}  // namespace aocl::flame
