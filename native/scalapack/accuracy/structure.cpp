#include "scalapack/accuracy/structure.hpp"

#include "scalapack/accuracy/lines.hpp"

namespace aocl::scalapack {
namespace {

/// That of the first rank that has one.
Position any_position(const Group& group, const Position& mine) {
  const auto [i, j] = mine.value_or(std::pair<Index, Index>{-1, -1});
  for (const auto [row, col] : group.gather_one(std::array{i, j})) {
    if (row >= 0) return std::pair{row, col};
  }
  return std::nullopt;
}

/// `floor` is the size against which smaller elements are measured.
template <Scalar T>
bool are_mirror_images(T x, T y, double floor) {
  const double tolerance = std::sqrt(double{std::numeric_limits<Real<T>>::epsilon()});
  const double gap = magnitude(x - conjugate(y));
  return gap <= tolerance * std::max({magnitude(x), magnitude(y), floor}) && std::isfinite(gap);
}

/// Element (i, j) is measured against units[i] units[j]. The transpose comes in a few bands, so
/// that no rank needs room for a second share.
template <Scalar T>
Position compare_triangles(const Spread<T>& a, const Weights& units) {
  const Index n = a.rows.size;
  const Index width = larger(ceil_div(n, 8), 64);
  Position found;
  for (Index first = 0; first < n; first += width) {
    const Spread<T> rest = a.from(first, first);
    const Range band{0, smaller(width, n - first)};
    const Spread<T> lower = rest.columns(band);
    const Temporary<T> mirror(lower.rows, lower.cols, a.grid);
    redistribute<T>(rest.some_rows(band).transposed(), mirror);
    for (Index col = 0; col < lower.local.cols && !found; ++col) {
      const Index j = lower.cols.index_at(col);
      for (Index row = lower.rows.before(j); row < lower.local.rows && !found; ++row) {
        const T x = lower.local(row, col);
        const T y = mirror.local(row, col);
        if (x == conjugate(y)) continue;
        const Index i = lower.rows.index_at(row);
        if (!are_mirror_images(x, y, units[first + i] * units[first + j]))
          found = std::pair{first + i, first + j};
      }
    }
  }
  return any_position(a.grid->all, found);
}

/// Ruiz's iteration for the units in which the largest element of every row is near 1.
template <Scalar T>
Weights equilibrating_units(const Spread<T>& a) {
  Weights units(a.rows.size, 1);
  for (int sweep = 0; sweep < 10; ++sweep) {
    const Weights largest = largest_in_rows(
        a, [&](T x, Index i, Index j) { return magnitude(x) / units[i] / units[j]; });
    for (Index i = 0; i < a.rows.size; ++i) units[i] *= largest[i] > 0 ? std::sqrt(largest[i]) : 1;
  }
  return units;
}

}  // namespace

template <Scalar T>
Position find_above_diagonal(const Spread<T>& a) {
  Position found;
  for (Index col = 0; col < a.local.cols && !found; ++col) {
    const Index j = a.cols.index_at(col);
    for (Index row = 0, end = a.rows.before(j); row < end && !found; ++row) {
      if (a.local(row, col) != T{0}) found = std::pair{a.rows.index_at(row), j};
    }
  }
  return any_position(a.grid->all, found);
}

template <Scalar T>
Position find_asymmetry(const Spread<T>& a, bool diagonal_alone) {
  if (diagonal_alone) {
    Position found;
    a.for_each_on_diagonal([&](Index i, T x) {
      if (!found && !are_mirror_images(x, x, 0)) found = std::pair{i, i};
    });
    return any_position(a.grid->all, found);
  }
  // The diagonal gives the units of a definite matrix, and needs no pass over the rest.
  if (!compare_triangles(a, roots_of_diagonal(a))) return std::nullopt;
  return compare_triangles(a, equilibrating_units(a));
}

AOCL_INSTANTIATE_FUNCTION(find_above_diagonal);
AOCL_INSTANTIATE_FUNCTION(find_asymmetry);

}  // namespace aocl::scalapack
