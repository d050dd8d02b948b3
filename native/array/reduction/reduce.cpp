#include "array/reduction/reduce.hpp"

#include <bit>
#include <cmath>

#include "array/copy.hpp"
#include "array/reduction/fold_tree.hpp"
#include "array/scan.hpp"
#include "array/staging.hpp"
#include "core/arithmetic.hpp"
#include "core/threads/cancellation.hpp"
#include "generated/tuned/reductions.hpp"

namespace aocl::array {
namespace {

Fold first_fold(Reduction reduction, Element element) {
  const bool is_mask = element == Element::boolean;
  switch (reduction) {
    case Reduction::prod: return is_complex(element) ? Fold::split_product : Fold::product;
    case Reduction::min: return is_mask ? Fold::all : Fold::min;
    case Reduction::max: return is_mask ? Fold::any : Fold::max;
    case Reduction::argmin: return Fold::argmin;
    case Reduction::argmax: return Fold::argmax;
    case Reduction::any: return Fold::any;
    case Reduction::all: return Fold::all;
    default: return Fold::sum;
  }
}

/// The axes of a line in the order of memory, for a fold that may take elements in any. Moves the
/// start of `a` to their lowest element.
Axes in_order_of_memory(View& a, AxisSet along) {
  Axes line;
  for (int at = 0; at < a.rank(); ++at) {
    if (!has(along, at)) continue;
    const auto [size, stride] = a.axes[at];
    if (stride < 0) a.data = static_cast<char*>(a.data) + (size - 1) * stride * bytes_in(a.element);
    line.push_back({size, std::abs(stride)});
    // Repeats go outside.
    const auto rank = [](Axis axis) { return static_cast<std::uint64_t>(axis.stride - 1); };
    for (Axis* axis = line.end() - 1; axis != line.begin() && rank(axis[-1]) < rank(*axis); --axis)
      std::swap(axis[-1], *axis);
  }
  return merged_axes(line);
}

/// m 2^e
double with_exponent(double m, double e) {
  if (std::abs(e) > 1022) return std::ldexp(m, static_cast<int>(std::clamp(e, -1e4, 1e4)));
  return m * std::bit_cast<double>(static_cast<Index>(e + 1023) << 52);
}

/// The reduction of one batch.
class BatchReduction {
 public:
  /// Each has a double for each place of the batch.
  static constexpr int arrays = 6;

  BatchReduction(const FoldTree& tree, const FoldTree::Job& job, double* memory, bool can_overflow)
      : tree_(tree),
        job_(job),
        count_(job.lines * tree.places()),
        n_(static_cast<double>(tree.line_length())),
        can_overflow_(can_overflow),
        first_{memory, memory + count_},
        second_{memory + 2 * count_, memory + 3 * count_},
        means_(memory + 4 * count_),
        centers_(memory + 5 * count_) {}

  /// Returns the results. A real one is in the first place of its line.
  const double* run(Reduction reduction, double ddof) {
    switch (reduction) {
      case Reduction::sum: return sums_over(1);
      case Reduction::mean: return sums_over(n_);
      case Reduction::var: return spreads<false>(n_ - ddof);
      case Reduction::std: return spreads<true>(n_ - ddof);
      case Reduction::prod: return products();
      default:
        tree_.run(job_, first_);
        const bool is_index = reduction == Reduction::argmin || reduction == Reduction::argmax;
        return is_index ? first_.extras : first_.values;
    }
  }

 private:
  void fold(Fold fold, double scale, const double* centers, Partials into) {
    job_.fold = fold;
    job_.scale = scale;
    job_.centers = centers;
    tree_.run(job_, into);
  }

  /// A sum that is not finite may have overflowed on the way, and is made again of smaller terms.
  const double* sums_over(double divisor) {
    fold(Fold::sum, 1, nullptr, {means_, first_.extras});
    if (divisor != 1) {
      for (Index at = 0; at < count_; ++at) means_[at] /= divisor;
    }
    if (!can_overflow_ || are_finite(means_)) return means_;
    constexpr double scale = 0x1p-64;
    fold(Fold::sum, scale, nullptr, second_);
    for (Index at = 0; at < count_; ++at) {
      if (!std::isfinite(means_[at])) means_[at] = second_.values[at] / divisor / scale;
    }
    return means_;
  }

  bool are_finite(const double* x) const {
    return count_ == 1 ? std::isfinite(*x) : all_finite(view_of(x, {{count_, 1}}));
  }

  /// The corrected two-pass algorithm of Chan, Golub and LeVeque: with d = x - mean, the variance
  /// is (Σd² - (Σd)² / n) / divisor. The second term takes out the rounding error of the mean.
  template <bool IsRoot>
  const double* spreads(double divisor) {
    const auto spread = [&](Partials sums, Index at) {
      const double squares = sums.values[at] - sums.extras[at] * (sums.extras[at] / n_);
      const double variance = (squares < 0 ? 0 : squares) / divisor;
      return IsRoot ? std::sqrt(variance) : variance;
    };
    sums_over(n_);
    fold(Fold::deviations, 1, means_, first_);
    // Where squares have left the range, `scales` gets the factor that brings them back.
    double* const results = first_.values;
    double* const scales = first_.extras;
    bool needs_scale = false;
    for (Index at = 0; at < count_; ++at) {
      const double scale = can_overflow_ ? scale_for(first_.values[at], means_[at]) : 1;
      results[at] = spread(first_, at);
      scales[at] = scale;
      needs_scale |= scale != 1;
    }
    for (const double scale : {shrinking, 1 / shrinking}) {
      if (!needs_scale || std::find(scales, scales + count_, scale) == scales + count_) continue;
      for (Index at = 0; at < count_; ++at) centers_[at] = means_[at] * scale;
      fold(Fold::deviations, scale, centers_, second_);
      for (Index at = 0; at < count_; ++at) {
        if (scales[at] == scale) results[at] = spread(second_, at) / scale / (IsRoot ? 1 : scale);
      }
    }
    for (Index at = 0; tree_.places() == 2 && at < count_; at += 2) {
      const auto [re, im] = std::pair{results[at], results[at + 1]};
      results[at] = IsRoot && std::isfinite(re + im) ? hypotenuse(re, im) : re + im;
    }
    return results;
  }

  static constexpr double shrinking = 0x1p-600;

  /// A number that differs from a mean above 2^-400 does so by enough to be squared.
  static double scale_for(double squares, double mean) {
    if (squares < 0x1p-900) return std::abs(mean) < 0x1p-400 ? 1 / shrinking : 1;
    return squares > 0x1p1000 && std::isfinite(mean) ? shrinking : 1;
  }

  /// A plain product is right unless it has overflowed, or lost bits below the normal numbers.
  const double* products() {
    const bool is_plain = job_.fold == Fold::product;
    const auto is_right = [&](Index at) {
      return is_plain && std::isfinite(first_.values[at]) && first_.extras[at] >= 0x1p-1022;
    };
    if (is_plain) tree_.run(job_, first_);
    Index at = 0;
    while (at < count_ && is_right(at)) ++at;
    if (at < count_) fold(Fold::split_product, 1, nullptr, second_);
    const Index first_place = -Index{tree_.places()};
    for (; at < count_; ++at) {
      if (is_right(at)) continue;
      first_.values[at] = with_exponent(second_.values[at], second_.extras[at & first_place]);
    }
    return first_.values;
  }

  const FoldTree& tree_;
  FoldTree::Job job_;
  Index count_;
  double n_;
  /// Narrower types are far from the ends of the range of doubles.
  bool can_overflow_;
  Partials first_;
  Partials second_;
  double* means_;
  double* centers_;
};

}  // namespace

void reduce(Reduction reduction, const View& a, AxisSet along, const View& out, double ddof) {
  if (out.empty()) return;
  const Fold fold = first_fold(reduction, a.element);
  if (a.empty()) return fill(out, reduction == Reduction::prod || fold == Fold::all ? 1.0 : 0.0);

  View source = a;
  const bool is_of_truth = fold == Fold::any || fold == Fold::all;
  if (is_of_truth && bytes_in(a.element) == 1) source.element = Element::uint8;
  const bool needs_order = fold == Fold::argmin || fold == Fold::argmax;
  const Axes line = needs_order ? merged_axes(a.axes, along) : in_order_of_memory(source, along);
  Batches batches({&source, &out}, along, View{nullptr, {}, line}.size());
  const FoldTree tree(fold, source.element, line, batches);

  const Element result = is_complex(out.element) ? Element::complex128 : Element::float64;
  const Conversion store = conversion(result, out.element);
  const bool can_overflow = a.element == Element::float64 || a.element == Element::complex128;
  const double bytes = static_cast<double>(batches.lines() * tree.line_length()) *
                       static_cast<double>(bytes_in(a.element));
  const Threads threads = threads_for(bytes * tuned::reductions::nanoseconds_per_byte);
  const bool shares_lines = batches.are_too_few_for(threads);
  const Index own_bytes = round_up(
      BatchReduction::arrays * batches.size() * tree.places() * bytes_of<double>, cache_line_bytes);

  const auto reduce_batch = [&](const Batches::Batch& batch, char* scratch) {
    const Threads within = shares_lines ? threads : Threads{1};
    BatchReduction work(tree, {fold, batch.starts[0], batch.size, scratch + own_bytes, within},
                        reinterpret_cast<double*>(scratch), can_overflow);
    const double* results = work.run(reduction, ddof);
    if (cancelled()) return;
    store({batch.size, 1},
          {reinterpret_cast<char*>(const_cast<double*>(results)), tree.places() * bytes_of<double>,
           0},
          {batch.starts[1], batches.stride(1) * bytes_in(out.element), 0});
  };
  batches.run(shares_lines ? Threads{1} : threads, own_bytes + tree.scratch_bytes(), reduce_batch);
}

}  // namespace aocl::array
