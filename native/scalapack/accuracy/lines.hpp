// One number for each row or column of a matrix, and scaling by powers of two. The numbers are
// whole on every rank and have the same bits there, so all ranks take the same branches on them.
#pragma once

#include <bit>
#include <functional>

#include "flame/accuracy/sizes.hpp"
#include "scalapack/products/products.hpp"

namespace aocl::scalapack {

using Weights = std::vector<double>;
using Exponents = std::vector<std::int32_t>;

/// Calls `visit(element, i, j, place of row i)` for this rank's elements, in the order of memory.
template <Scalar T>
void for_each_element(const DistributedMatrix<T>& a, const auto& visit) {
  const bool by_rows = a.local.row_stride != 1;
  const DistributedMatrix<T> stored = by_rows ? a.transposed() : a;
  if (stored.local.empty()) return;
  std::vector<std::pair<Range, Index>> runs;
  stored.rows.for_each_run([&](Range run, Index place) { runs.emplace_back(run, place); });
  stored.cols.for_each_run([&](Range lines, Index first_place) {
    for (Index l = 0; l < lines.size; ++l) {
      for (const auto& [run, place] : runs) {
        T* const x = &stored.local(place, first_place + l);
        const Index line = lines.first + l;
        for (Index k = 0; by_rows && k < run.size; ++k)
          visit(x[k], line, run.first + k, first_place + l);
        for (Index k = 0; !by_rows && k < run.size; ++k)
          visit(x[k], run.first + k, line, place + k);
      }
    }
  });
}

/// Combines what each rank has found in its own part of each row, starting from 0.
template <Scalar T>
Weights join_rows(const DistributedMatrix<T>& a, const Weights& mine, const auto& combine) {
  const Weights parts = a.cols.group->template gather<double>(mine);
  Weights all(a.rows.size);
  a.rows.for_each_run([&](Range run, Index place) {
    for (Index first = place; first < std::ssize(parts); first += std::ssize(mine)) {
      for (Index k = 0; k < run.size; ++k)
        all[run.first + k] = combine(all[run.first + k], parts[first + k]);
    }
  });
  a.rows.group->sum(std::span(all));
  return all;
}

/// Combines `term(element, i, j)` over each row, starting from 0.
template <Scalar T>
Weights fold_rows(const DistributedMatrix<T>& a, const auto& combine, const auto& term) {
  Weights mine(a.local.rows);
  for_each_element(a, [&](T x, Index i, Index j, Index place) {
    mine[place] = combine(mine[place], term(x, i, j));
  });
  return join_rows(a, mine, combine);
}

template <Scalar T>
Weights sum_rows(const DistributedMatrix<T>& a, const auto& term) {
  return fold_rows(a, std::plus{}, term);
}

template <Scalar T>
Weights largest_in_rows(const DistributedMatrix<T>& a, const auto& term) {
  return fold_rows(
      a, [](double x, double y) { return x > y ? x : y; }, term);
}

/// The larger of |re| and |im|, which cannot overflow.
template <Scalar T>
double magnitude(T x) {
  return flame::larger_part(x);
}

template <Scalar T>
Weights roots_of_diagonal(const DistributedMatrix<T>& a) {
  Weights roots(a.steps());
  a.for_each_on_diagonal(
      [&](Index i, T x) { roots[i] = std::sqrt(std::abs(double{std::real(x)})); });
  a.grid->all.sum(std::span(roots));
  return roots;
}

/// x 2^exponent
inline double shifted(double x, int exponent) {
  if (std::abs(exponent) > 1022) return std::ldexp(x, exponent);
  return x * std::bit_cast<double>(static_cast<std::uint64_t>(exponent + 1023) << 52);
}

/// As `std::ilogb`, but 0 for 0 and for what is not finite.
inline int exponent_of(double x) {
  const auto biased = static_cast<int>(std::bit_cast<std::uint64_t>(x) >> 52) & 2047;
  if (biased == 0) return x == 0 ? 0 : std::ilogb(x);
  return biased == 2047 ? 0 : biased - 1023;
}

inline bool are_all_zero(const Exponents& exponents) {
  return std::ranges::count(exponents, 0) == std::ssize(exponents);
}

/// Element (i, j) is multiplied by 2^(rows[i] + cols[j]). An empty vector stands for zeros.
struct Scaling {
  Exponents rows;
  Exponents cols;

  int exponent(Index i, Index j) const {
    return (rows.empty() ? 0 : rows[i]) + (cols.empty() ? 0 : cols[j]);
  }
  bool changes_nothing() const { return are_all_zero(rows) && are_all_zero(cols); }

  template <Scalar T>
  void apply(const DistributedMatrix<T>& a) const {
    if (changes_nothing()) return;
    for_each_element(a, [&](T& x, Index i, Index j, Index /*place*/) {
      auto* const part = reinterpret_cast<Real<T>*>(&x);
      for (Index k = 0; k < parts<T>; ++k)
        part[k] = static_cast<Real<T>>(shifted(part[k], exponent(i, j)));
    });
  }
};

/// The exponents that bring the largest element of each column to between 1 and 2, once the rows
/// are scaled by `rows`, which may be empty. It is not misled if that scaling alone would overflow.
template <Scalar T>
Exponents exponents_for_columns(const DistributedMatrix<T>& a, const Exponents& rows) {
  constexpr int bias = 1 << 24;
  const Weights tops = largest_in_rows(a.transposed(), [&](T x, Index /*j*/, Index i) {
    return x == T{0} ? 0.0 : bias + exponent_of(magnitude(x)) + (rows.empty() ? 0 : rows[i]);
  });
  Exponents found;
  for (const double top : tops) found.push_back(top == 0 ? 0 : bias - static_cast<int>(top));
  return found;
}

/// Scales the rows of B, has `solve` turn it into X, and scales the rows of that. Columns that are
/// too large to solve for, or could lose digits to underflow, are moved into range meanwhile.
/// B and X are rows of one matrix.
template <Scalar T>
void solve_in_units(const DistributedMatrix<T>& b, const Exponents& of_b,
                    const DistributedMatrix<T>& x, const Exponents& of_x, const auto& solve) {
  using Limits = std::numeric_limits<Real<T>>;
  constexpr int highest = Limits::max_exponent - Limits::digits - 2;
  constexpr int lowest = -Limits::digits;
  Exponents moves = exponents_for_columns(b, of_b);
  for (std::int32_t& move : moves) move += std::clamp(-move, lowest, highest);
  Scaling{of_b, moves}.apply(b);
  solve();
  for (std::int32_t& move : moves) move = -move;
  Scaling{of_x, moves}.apply(x);
}

}  // namespace aocl::scalapack
