#include "flame/divide_and_conquer/merge.hpp"

#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "core/threads/share_work.hpp"
#include "flame/blas.hpp"
#include "flame/kernels/secular_roots.hpp"
#include "generated/tuned/divide_and_conquer.hpp"

namespace aocl::flame {
namespace {

/// For work that takes about n divisions for each of n things.
template <class Body>
void share_quadratic(Index n, const Body& body) {
  stream_in_parallel(n, 8, tuned::divide_and_conquer::division_cost * n * n, body);
}

/// Each strip makes all the vectors again, so strips are tall.
Index tallest_strip(Index rows) {
  return round_up(4 * panel_width(tuned::divide_and_conquer::strip_panel(rows)), 8) + 8;
}

Index vectors_at_a_time(Index count) {
  return smaller(2 * panel_width(tuned::divide_and_conquer::vector_panel), count);
}

template <std::floating_point R>
Scratch strip_scratch(Index rows, Index count) {
  const Index height = smaller(tallest_strip(rows), rows);
  const Index width = vectors_at_a_time(count);
  return matrix_scratch<R>(height, count) + matrix_scratch<R>(count, width) +
         matrix_scratch<R>(height, width) + matrix_scratch<double>(count, 3) +
         blas_scratch(count, larger(height, width));
}

}  // namespace

template <std::floating_point R>
void Merge<R>::mark_halves(Index split) {
  for (Index j = 0; j < halves_.size; ++j) halves_[j] = j < split ? top : bottom;
}

template <std::floating_point R>
void Merge<R>::rotate_away(const ColumnRotation<R>& rotation,
                           std::initializer_list<Matrix<R>> bases) {
  const auto [from, to, c, s] = rotation;
  for (const Matrix<R>& basis : bases)
    blis::mix(column(basis, to), column(basis, from), {c, s, -s, c});
  halves_[to] |= halves_[from];
}

template <std::floating_point R>
void Merge<R>::solve_symmetric(const Vector<R>& d, Index split, double rho, const LocalRows<R>& q) {
  if (rho == 0) return;
  mark_halves(split);
  MergeDeflation<R> deflation(d, z.head(d.size));
  deflation.of_symmetric(rho, [&](const ColumnRotation<R>& g) { rotate_away(g, {q.held}); });
  find_values(deflation, d);
  normalize(0);
  transform(q.rows(0, split), q.rows_from(split));
}

/// Mᵀ M = D² + z zᵀ gives the right vectors v, and M v = (-1 in row `split`, d v elsewhere) the
/// left.
template <std::floating_point R>
void Merge<R>::solve_bidiagonal(const Vector<R>& d, Index split, const LocalRows<R>& u,
                                const LocalRows<R>& v) {
  mark_halves(split);
  halves_[split] = top | bottom;
  MergeDeflation<R> deflation(d, z.head(d.size));
  deflation.of_bidiagonal(split, [&](const ColumnRotation<R>& g) {
    rotate_away(g, {u.held, v.held});
  });
  find_values(deflation, d);
  normalize(0);
  transform(v.rows(0, split + 1), v.rows_from(split + 1));
  for (Index i = 0; i < count_; ++i) weights_[i] *= d_[i];
  normalize(1);
  transform(u.rows(0, split), u.rows_from(split + 1));
  const Matrix<R> middle = u.rows(split, split + 1);
  for (Index j = 0; j < count_ && middle.rows > 0; ++j)
    middle(0, kept_[j]) = static_cast<R>(-scales_[j]);
}

template <std::floating_point R>
void Merge<R>::find_values(const MergeDeflation<R>& deflation, const Vector<R>& d) {
  count_ = deflation.kept().size;
  std::copy_n(deflation.kept().data, count_, kept_.data);
  const SecularEquation equation = deflation.equation(d_.data, z_.data);
  share_quadratic(count_,
                  [&](Range mine) { secular_kernels().find_roots(equation, mine, roots_.data); });
  share_quadratic(count_,
                  [&](Range mine) { equation.fit_weights(roots_.data, mine, weights_.data); });
  for (Index j = 0; j < count_; ++j) d[kept_[j]] = deflation.value_of(roots_[j]);
}

template <std::floating_point R>
void Merge<R>::normalize(double extra) {
  const auto sum = quotient_kernels().sum;
  share_quadratic(count_, [&](Range mine) {
    for (Index j = mine.first; j < mine.end(); ++j)
      scales_[j] = 1 / std::sqrt(extra + sum(count_, d_.data, weights_.data, roots_[j]).slope);
  });
}

/// Multiplies the kept columns by the vectors, given the rows of each half.
template <std::floating_point R>
void Merge<R>::transform(const Matrix<R>& top_rows, const Matrix<R>& bottom_rows) const {
  if (count_ == 0) return;
  const auto strips_of = [](const Matrix<R>& rows) {
    return Division{rows.rows, 8, ceil_div(rows.rows, tallest_strip(rows.rows))};
  };
  const Division strips[]{strips_of(top_rows), strips_of(bottom_rows)};
  const Index tallest = larger(top_rows.rows, bottom_rows.rows);
  share_work(strips[0].parts + strips[1].parts,
             {max_threads, tallest * count_ / 100 * count_ /
                               tuned::divide_and_conquer::merge_work_in_a_microsecond},
             bytes_to_reserve<R>(strip_scratch<R>(tallest, count_)), [&](Index task) {
               const bool is_top = task < strips[0].parts;
               const Range rows = is_top ? strips[0][task] : strips[1][task - strips[0].parts];
               transform_strip((is_top ? top_rows : bottom_rows).from(rows.first, 0).top(rows.size),
                               is_top ? top : bottom);
             });
}

template <std::floating_point R>
void Merge<R>::transform_strip(const Matrix<R>& strip, Halves half) const {
  const Index depth = std::count_if(kept_.data, kept_.data + count_,
                                    [&](Index k) { return (halves_[k] & half) != 0; });
  const Index width = vectors_at_a_time(count_);
  const ScratchMatrix<R> old(strip.rows, depth);
  const ScratchMatrix<R> vectors(depth, width);
  const ScratchMatrix<R> fresh(strip.rows, width);
  const ScratchMatrix<double> memory(depth, 3);
  double* const d = column(memory, 0).data;
  double* const w = column(memory, 1).data;
  [[maybe_unused]] double* const wide = column(memory, 2).data;
  for (Index i = 0, used = 0; i < count_; ++i) {
    if ((halves_[kept_[i]] & half) == 0) continue;
    assign(column(old, used), column(strip, kept_[i]));
    d[used] = d_[i];
    w[used++] = weights_[i];
  }

  const auto divide = quotient_kernels().divide;
  for (Index first = 0; first < count_ && !cancelled(); first += width) {
    const Index size = smaller(width, count_ - first);
    for (Index j = 0; j < size; ++j) {
      R* vector = column(vectors, j).data;
      if constexpr (std::is_same_v<R, double>) {
        divide(depth, d, w, roots_[first + j], scales_[first + j], vector);
      } else {
        divide(depth, d, w, roots_[first + j], scales_[first + j], wide);
        secular_kernels().narrow(depth, wide, vector);
      }
    }
    set_product(fresh.left(size), old, vectors.left(size));
    for (Index j = 0; j < size; ++j) assign(column(strip, kept_[first + j]), column(fresh, j));
  }
}

template <std::floating_point R>
Scratch Merge<R>::scratch(Index n) {
  const Scratch members = matrix_scratch<double>(n, 5) + vector_scratch<std::uint8_t>(n) +
                          vector_scratch<Index>(n) + vector_scratch<PointNearPole>(n);
  return members + MergeDeflation<R>::scratch(n) + strip_scratch<R>(n, n);
}

template class Merge<float>;
template class Merge<double>;

void divide_and_conquer(Index n, Index leaf, Index gap, Index helper_bytes, bool in_turn,
                        FunctionRef<void(Range)> solve, FunctionRef<void(Range, Index)> join) {
  const auto split_of = [](Range part) { return part.first + part.size / 2; };
  int depth = 0;
  while (ceil_div(n, Index{1} << depth) > larger(leaf, 2 + 2 * gap)) ++depth;
  for (int level = depth; level >= 0 && !cancelled(); --level) {
    const Index parts = Index{1} << level;
    // Parts that are fewer than the threads, and than their own strips, share those out instead.
    const bool has_enough_parts =
        parts >= smaller(settings().threads, 2 * ceil_div(n / parts / 2, tallest_strip(n)));
    const Index threads =
        !in_turn && has_enough_parts && n > tuned::divide_and_conquer::most_unshared_leaves * leaf
            ? max_threads
            : 1;
    share_work(parts, {threads, n * n / tuned::divide_and_conquer::level_work_in_a_microsecond},
               helper_bytes, [&](Index index) {
                 Range part{0, n};
                 for (int bit = level - 1; bit >= 0; --bit) {
                   const Index split = split_of(part);
                   part = (index >> bit) % 2 == 0 ? Range{part.first, split - part.first}
                                                  : Range{split + gap, part.end() - split - gap};
                 }
                 level == depth ? solve(part) : join(part, split_of(part));
               });
  }
}

}  // namespace aocl::flame
