// A count of the eigenvalues up to x tells on which side of x the k-th one lies. Each eigenvalue
// has an interval of its own, and a batch of counts at a time is shared out among those.
#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "flame/kernels/quotients.hpp"
#include "flame/tridiagonal/tridiagonal.hpp"
#include "generated/tuned/hermitian.hpp"

namespace aocl::flame {
namespace {

constexpr Index batch = QuotientKernels::batch;

struct Interval {
  double low;
  double high;
};

/// T in double precision, scaled to about 1, with 0 for what is negligible beside its diagonal.
class SturmSequence {
 public:
  template <std::floating_point R>
  SturmSequence(const TwoDiagonals<const R>& t, R tolerance)
      : unit(t.unit()),
        d_(t.size()),
        squares_(t.size()),
        precision_(2 * unit_roundoff<R>),
        tolerance_(tolerance / unit) {
    for (Index i = 0; i < t.size(); ++i) {
      d_[i] = t.d[i] / unit;
      squares_[i] = i == 0 ? 0 : abs2(t.e[i - 1] / unit);
      if (i > 0 && squares_[i] <= abs2(precision_) * std::abs(d_[i - 1] * d_[i]) + least_pivot)
        squares_[i] = 0;
      // The eigenvalues of a block of such elements would have too few digits to find vectors by.
      if (i > 0 && std::abs(t.e[i - 1]) < least_safe<R> && 16 * squares_[i] < abs2(precision_))
        squares_[i] = 0;
    }
  }

  Range block_from(Index first) const {
    Index end = first + 1;
    while (end < d_.size && squares_[end] != 0) ++end;
    return {first, end - first};
  }

  /// Gershgorin's, widened by what rounding can do to a count.
  Interval bounds(Range block) const {
    Interval all{d_[block.first], d_[block.first]};
    for (Index i = block.first; i < block.end(); ++i) {
      const double radius =
          std::sqrt(squares_[i]) + (i + 1 < block.end() ? std::sqrt(squares_[i + 1]) : 0);
      all = {std::min(all.low, d_[i] - radius), std::max(all.high, d_[i] + radius)};
    }
    const double margin = 8 * precision_ * std::max(-all.low, all.high) + 8 * least_pivot;
    return {all.low - margin, all.high + margin};
  }

  /// The indices, within a block, of its eigenvalues in an interval.
  Range indices_in(Range block, Interval interval) const {
    double x[batch]{interval.low, interval.high};
    double counts[batch];
    count(block, x, counts);
    return {static_cast<Index>(counts[0]), larger(static_cast<Index>(counts[1] - counts[0]), 0)};
  }

  /// Narrows an interval around each of up to a batch of a block's eigenvalues.
  void narrow(Range block, Range indices, Interval start, Interval* found) const {
    const Interval all = bounds(block);
    const double enough =
        tolerance_ > 0 ? tolerance_ : precision_ * std::max(-all.low, all.high) / 4;
    std::fill_n(found, indices.size,
                Interval{std::max(start.low, all.low), std::min(start.high, all.high)});
    const auto is_open = [&](const Interval& i) {
      return i.high - i.low >
             std::max({enough, 4 * least_pivot, precision_ * std::max(-i.low, i.high)});
    };
    const Index cuts = batch / indices.size;
    double x[batch]{};
    double counts[batch];
    for (int step = 0; step < 1200 && std::any_of(found, found + indices.size, is_open); ++step) {
      for (Index k = 0; k < indices.size; ++k) {
        const double piece = (found[k].high - found[k].low) / static_cast<double>(cuts + 1);
        for (Index c = 0; c < cuts; ++c)
          x[k * cuts + c] = found[k].low + static_cast<double>(c + 1) * piece;
      }
      count(block, x, counts);
      for (Index k = 0; k < indices.size; ++k) {
        if (!is_open(found[k])) continue;
        Index c = k * cuts;
        for (; c < (k + 1) * cuts && counts[c] <= static_cast<double>(indices.first + k); ++c)
          found[k].low = x[c];
        if (c < (k + 1) * cuts) found[k].high = x[c];
      }
    }
  }

  const double unit;

 private:
  static constexpr double least_pivot = 4 * least_normal<double>;

  void count(Range block, const double* x, double* counts) const {
    quotient_kernels().count(block.size, &d_[block.first], &squares_[block.first], least_pivot, x,
                             counts);
  }

  ScratchVector<double> d_;
  ScratchVector<double> squares_;
  double precision_;
  double tolerance_;
};

}  // namespace

template <std::floating_point R>
Range indices_of(const TwoDiagonals<const R>& t, const Selection<R>& wanted) {
  if (wanted.kind != wanted.by_value)
    return wanted.kind == wanted.all ? Range{0, t.size()} : wanted.indices;
  const SturmSequence sturm(t, wanted.tolerance);
  return sturm.indices_in({0, t.size()}, {wanted.low / sturm.unit, wanted.high / sturm.unit});
}

template <std::floating_point R>
Bisected bisect(const TwoDiagonals<const R>& t, const Selection<R>& wanted, bool by_block,
                R* values, const Splitting<Pivot>& splitting) {
  const Index n = t.size();
  if (n == 0) return {0, 0};
  const SturmSequence sturm(t, wanted.tolerance);
  const ScratchVector<R> found(n);
  const ScratchVector<Pivot> blocks(n);
  const ScratchVector<Index> order(n);
  Interval interval = sturm.bounds({0, n});
  if (wanted.kind == wanted.by_value)
    interval = {wanted.low / sturm.unit, wanted.high / sturm.unit};
  if (wanted.kind == wanted.by_index) {
    Interval ends[2];
    sturm.narrow({0, n}, {wanted.indices.first, 1}, interval, ends);
    sturm.narrow({0, n}, {wanted.indices.end() - 1, 1}, interval, ends + 1);
    interval = {ends[0].low, ends[1].high};
  }

  Bisected result{0, 0};
  Index under = 0;
  for (Range block{0, 0}; block.end() < n;) {
    block = sturm.block_from(block.end());
    splitting.ends[result.blocks++] = static_cast<Pivot>(block.end());
    const Range indices = sturm.indices_in(block, interval);
    const Index batches = ceil_div(indices.size, batch);
    stream_in_parallel(
        batches, 1, batches * block.size * tuned::hermitian::bisection_cost, [&](Range mine) {
          for (Index first = mine.first * batch;
               first < smaller(mine.end() * batch, indices.size) && !cancelled(); first += batch) {
            const Index size = smaller(batch, indices.size - first);
            Interval narrowed[batch];
            if (block.size > 1)
              sturm.narrow(block, {indices.first + first, size}, interval, narrowed);
            for (Index k = 0; k < size; ++k) {
              found[result.values + first + k] =
                  block.size == 1
                      ? t.d[block.first]
                      : static_cast<R>((narrowed[k].low / 2 + narrowed[k].high / 2) * sturm.unit);
            }
          }
        });
    std::fill_n(blocks.data + result.values, indices.size, static_cast<Pivot>(result.blocks));
    result.values += indices.size;
    under += indices.first;
  }

  // An interval cannot part eigenvalues that are too close, so it may have caught a few too many.
  find_order<R>(order.head(result.values), found);
  Index* first = order.data;
  if (wanted.kind == wanted.by_index) {
    const Index skipped = std::clamp<Index>(wanted.indices.first - under, 0, result.values);
    first += skipped;
    result.values = smaller(result.values - skipped, wanted.indices.size);
  }
  if (by_block) std::sort(first, first + result.values);
  for (Index k = 0; k < result.values; ++k) {
    values[k] = found[first[k]];
    splitting.block_of[k] = blocks[first[k]];
  }
  return result;
}

template <std::floating_point R>
Scratch bisect_scratch(Index n) {
  const Scratch sturm_sequence = matrix_scratch<double>(n, 2);
  return sturm_sequence + vector_scratch<R>(n) + vector_scratch<Pivot>(n) +
         vector_scratch<Index>(n);
}

AOCL_INSTANTIATE_FOR_REALS(indices_of);
AOCL_INSTANTIATE_FOR_REALS(bisect);
AOCL_INSTANTIATE_FOR_REALS(bisect_scratch);

}  // namespace aocl::flame
