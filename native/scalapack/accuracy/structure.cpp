#include "scalapack/accuracy/structure.hpp"

#include "flame/accuracy/limits.hpp"
#include "generated/tuned/distributed.hpp"
#include "scalapack/accuracy/sizes.hpp"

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

/// Half the digits.
template <Scalar T>
double symmetry_tolerance() {
  return std::sqrt(double{flame::epsilon<T>});
}

/// `floor` is the size against which smaller elements are measured.
template <Scalar T>
bool are_mirror_images(T x, T y, double floor) {
  const double gap = magnitude(x - conjugate(y));
  return gap <= symmetry_tolerance<T>() * std::max({magnitude(x), magnitude(y), floor}) &&
         std::isfinite(gap);
}

/// Calls `visit(a(i, j), a(j, i), i, j)` for this rank's elements of the lower triangle. The
/// transpose comes in a few bands, so that no rank needs room for a second share.
template <Scalar T>
void for_each_pair(const DistributedMatrix<T>& a, const auto& visit) {
  const Index n = a.rows.size;
  const Index width = larger(ceil_div(n, tuned::distributed::symmetry_strips),
                             tuned::distributed::least_symmetry_strip);
  std::vector<Index> indices(a.local.rows);
  for (Index row = 0; row < a.local.rows; ++row) indices[row] = a.rows.index_at(row);
  for (Index first = 0; first < n; first += width) {
    const DistributedMatrix<T> rest = a.from(first, first);
    const Range band{0, smaller(width, n - first)};
    const DistributedMatrix<T> lower = rest.columns(band);
    const Temporary<T> mirror(lower.rows, lower.cols, a.grid);
    redistribute<T>(rest.some_rows(band).transposed(), mirror);
    const Index skipped = a.rows.before(first);
    for (Index col = 0; col < lower.local.cols; ++col) {
      const Index j = lower.cols.index_at(col);
      for (Index row = lower.rows.before(j); row < lower.local.rows; ++row)
        visit(lower.local(row, col), mirror.local(row, col), indices[skipped + row], first + j);
    }
  }
}

/// Element (i, j) is measured against units[i] units[j], and may differ by `slack` of either line.
template <Scalar T>
Position compare_triangles(const DistributedMatrix<T>& a, const Weights& units,
                           const Weights& slack) {
  Position found;
  for_each_pair(a, [&](T x, T y, Index i, Index j) {
    if (x == conjugate(y) || found || are_mirror_images(x, y, units[i] * units[j])) return;
    if (!(magnitude(x - conjugate(y)) <= std::max(slack[i], slack[j]))) found = std::pair{i, j};
  });
  return any_position(a.grid->all, found);
}

/// Of each row and its column together.
template <Scalar T>
Weights largest_in_lines(const DistributedMatrix<T>& a, const Weights& weights) {
  const DistributedSizes<T> sizes(a, weights, weights);
  Weights largest = sizes.row_largest();
  std::ranges::transform(largest, sizes.col_largest(), largest.begin(), std::ranges::max);
  return largest;
}

/// The units in which the largest element of every line is near 1, by Ruiz's iteration. Those are
/// not unique, so none may exceed what the diagonal suggests, which follows any change of units.
template <Scalar T>
Weights equilibrating_units(const DistributedMatrix<T>& a, const Weights& roots) {
  Weights weights(a.rows.size, 1);
  for (int sweep = 0; sweep < 12; ++sweep) {
    const Weights largest = largest_in_lines(a, weights);
    for (Index i = 0; i < a.rows.size; ++i)
      weights[i] /= largest[i] > 0 && std::isfinite(largest[i]) ? std::sqrt(largest[i]) : 1;
  }
  Weights units = largest_in_rows(a, [&](T x, Index /*i*/, Index j) {
    return magnitude(x) / std::max<double>(roots[j], flame::least_normal<T>);
  });
  for (Index i = 0; i < a.rows.size; ++i) units[i] = std::min(units[i], 1 / weights[i]);
  return units;
}

/// Qᴴ A Q for a singular A has lines that are nothing but rounding errors, and those get slack.
/// Unlike a line in a small unit, such a one is not small on the diagonal alone, and disagrees with
/// its mirror image in most places, among them one in a large line.
template <Scalar T>
Weights slack_for_noise(const DistributedMatrix<T>& a, const Weights& roots) {
  const Index n = a.rows.size;
  const Weights largest = largest_in_lines(a, {});
  const double rounding =
      8 * static_cast<double>(n) * flame::epsilon<T> * std::ranges::max(largest);
  Weights votes(n);
  Weights against_large(n);
  for_each_pair(a, [&](T x, T y, Index i, Index j) {
    if (i == j || (x == T{0} && y == T{0})) return;
    const bool disagree = !are_mirror_images(x, y, 0);
    for (const auto& [own, other] : {std::pair{i, j}, std::pair{j, i}}) {
      votes[own] += disagree ? 1 : -1;
      if (disagree && largest[other] > rounding) against_large[own] += 1;
    }
  });
  a.grid->all.sum(std::span(votes));
  a.grid->all.sum(std::span(against_large));
  Weights slack(n);
  for (Index i = 0; i < n; ++i) {
    const bool is_even =
        roots[i] == 0 || roots[i] * roots[i] >= symmetry_tolerance<T>() * largest[i];
    if (largest[i] <= rounding && is_even && votes[i] >= 0 && against_large[i] > 0)
      slack[i] = 2 * rounding;
  }
  return slack;
}

}  // namespace

template <Scalar T>
Position find_above_diagonal(const DistributedMatrix<T>& a) {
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
Position find_asymmetry(const DistributedMatrix<T>& a, bool diagonal_alone) {
  if (diagonal_alone) {
    Position found;
    a.for_each_on_diagonal([&](Index i, T x) {
      if (!found && !are_mirror_images(x, x, 0)) found = std::pair{i, i};
    });
    return any_position(a.grid->all, found);
  }
  // The diagonal gives the units of a definite matrix, and needs no pass over the rest.
  const Weights roots = roots_of_diagonal(a);
  if (!compare_triangles(a, roots, Weights(a.rows.size))) return std::nullopt;
  const Weights units = equilibrating_units(a, roots);
  return compare_triangles(a, units, slack_for_noise(a, roots));
}

AOCL_INSTANTIATE_FUNCTION(find_above_diagonal);
AOCL_INSTANTIATE_FUNCTION(find_asymmetry);

}  // namespace aocl::scalapack
