#include "array/sorting/ranking.hpp"

#include <bit>
#include <cmath>

#include "array/reduction/fold_tree.hpp"
#include "core/memory/prefetch.hpp"
#include "core/threads/cancellation.hpp"
#include "generated/tuned/sorting.hpp"

namespace aocl::array {
namespace {

using Word = std::uint64_t;

/// Rises with x. Both zeros give one word, and every NaN the highest.
AOCL_INLINE Word word_of(double x, int /*which*/ = 0) {
  const auto bits = std::bit_cast<std::int64_t>(x + 0.0);
  const Word nan = -static_cast<Word>(std::isnan(x));
  return static_cast<Word>(bits ^ ((bits >> 63) | INT64_MIN)) | nan;
}

/// As in NumPy, numbers with a NaN come last, and those with one in the real part last of all.
AOCL_INLINE Word word_of(Complex128 z, int which) {
  if (which > 0) return word_of(which == 1 ? z.real() : z.imag());
  return static_cast<Word>(std::isnan(z.real())) << 63 | static_cast<Word>(std::isnan(z.imag()))
                                                             << 62;
}

/// Sorts the indices of one line, each packed with a _digit_: some bits of its element's words.
template <class T>
class PackedSort {
 public:
  PackedSort(const Quicksort<double>& quicksort, const T* line, Index n, bool falls)
      : quicksort_(quicksort),
        line_(line),
        index_bits_(bits_in(n)),
        index_mask_((Word{1} << index_bits_) - 1),
        flip_(falls ? ~Word{0} : 0) {}

  /// The digit starts so many bits into the words. The result is a positive, normal number.
  AOCL_INLINE double pack(Index index, int start = 0) const {
    const Word word = (word_of(line_[index], start / 64) ^ flip_) << (start % 64);
    const Word packed = (word >> 2 & ~index_mask_) | static_cast<Word>(index);
    return std::bit_cast<double>(packed + (Word{1} << 61));
  }

  Order indices_in(const double* packed) const { return {packed, index_mask_}; }
  Index index_of(double packed) const { return indices_in(&packed)[0]; }

  /// Brings the first `wanted` of `count` into their places.
  void order(double* packed, Index count, Index wanted, Threads threads, int start = 0) const {
    if (!std::is_sorted(packed, packed + count)) {
      if (2 * wanted < count) {
        const Index last = wanted - 1;
        quicksort_.select(packed, count, {&last, 1});
        const double bound = last_tie_of(packed[last]);
        count = wanted + quicksort_.gather_up_to(packed + wanted, count - wanted, bound);
      }
      quicksort_.sort(packed, count, threads);
    }
    if (count > tuned::sorting::sampled_from && cancelled()) return;
    const int next = std::min(start + 62 - index_bits_, start / 64 * 64 + 64);
    if (next >= key_bits) return;
    for (Index first = 0; first < wanted && first + 1 < count; ++first) {
      const double bound = last_tie_of(packed[first]);
      if (packed[first + 1] > bound) continue;
      const Index end = end_of_ties(packed, first, count, bound);
      const auto repack = [&](Index i) {
        const Index ahead = smaller(first + i + tuned::sorting::prefetched_ties, count - 1);
        prefetch(line_ + index_of(packed[ahead]));
        packed[first + i] = pack(index_of(packed[first + i]), next);
      };
      if (cancelled() || !for_each_index(end - first, repack)) return;
      const Index ties = end - first;
      order(packed + first, ties, smaller(wanted - first, ties),
            2 * ties > count ? threads : Threads{1}, next);
      first = end - 1;
    }
  }

 private:
  /// A float that is made a double has no bits after its first 35.
  static constexpr int key_bits = ComplexScalar<T> ? 3 * 64 : sizeof(T) == 4 ? 35 : 64;

  double last_tie_of(double packed) const {
    return std::bit_cast<double>(std::bit_cast<Word>(packed) | index_mask_);
  }

  /// It gallops, since most runs are short and some are very long.
  static Index end_of_ties(const double* packed, Index first, Index count, double bound) {
    Index end = first + 1;
    for (Index step = 1; step > 0;) {
      const bool ties = end + step <= count && packed[end + step - 1] <= bound;
      end += ties ? step : 0;
      step = ties ? 2 * step : step / 2;
    }
    return end;
  }

  const Quicksort<double>& quicksort_;
  const T* line_;
  int index_bits_;
  Word index_mask_;
  Word flip_;
};

}  // namespace

template <class T>
Ranking<T>::Ranking(Index n, Index k, bool falls) : n_(n), k_(k), falls_(falls) {
  const Index per_result = n / k;
  if (ComplexScalar<T> || per_result < tuned::sorting::screened_from) return;
  // This balances the ranking of all stretches with the search of k of them.
  const auto balanced = static_cast<Index>(tuned::sorting::stretch_factor * std::sqrt(per_result));
  stretch_ = smaller(round_up(balanced, 32), longest_leaf);
  extremes_ = fold_for(falls ? Fold::max : Fold::min, element_of<T>).kernel;
}

template <class T>
Index Ranking<T>::scratch_bytes() const {
  return (stretch_ == 0 ? n_ : k_ * stretch_ + 2 * ceil_div(n_, stretch_)) * bytes_of<double>;
}

/// Each of the best k stretches has an element as good as the extreme of the last of them, so no
/// worse element counts. Returns the number of the others, which is at least k unless
/// the call is cancelled.
template <class T>
Index Ranking<T>::pack_candidates(const T* line, double* packed) const {
  if constexpr (ComplexScalar<T>) {
    return 0;
  } else {
    const Index stretches = ceil_div(n_, stretch_);
    const auto end_of = [&](Index stretch) { return smaller((stretch + 1) * stretch_, n_); };
    double* const extremes = packed + k_ * stretch_;
    double* const best = extremes + stretches;
    const PackedSort<double> by_extreme(quicksort_, extremes, stretches, falls_);
    for (Index i = 0; i < stretches; ++i) {
      if (cancelled()) return 0;
      const Index length = end_of(i) - i * stretch_;
      extremes_.of_rows({line + i * stretch_, 0, 1, length, 0, nullptr}, {extremes + i, nullptr});
      // A NaN is the highest element, and must not hide the lowest.
      if (!falls_ && std::isnan(extremes[i])) {
        for (const double x : std::span(line + i * stretch_, length)) {
          if (x < extremes[i] || std::isnan(extremes[i])) extremes[i] = x;
        }
      }
      best[i] = by_extreme.pack(i);
    }
    by_extreme.order(best, stretches, k_, {1});

    const PackedSort<T> by_element(quicksort_, line, n_, falls_);
    const auto pack_from = [&](T least, T sign) {
      Index count = 0;
      for (const double chosen : std::span(best, k_)) {
        if (cancelled()) return Index{0};
        const Index stretch = by_extreme.index_of(chosen);
        for (Index i = stretch * stretch_, end = end_of(stretch); i < end; ++i) {
          if (!(sign * line[i] < least)) packed[count++] = by_element.pack(i);
        }
      }
      return count;
    };
    const T sign = falls_ ? 1 : -1;
    const Index count =
        pack_from(sign * static_cast<T>(extremes[by_extreme.index_of(best[k_ - 1])]), sign);
    // There are too few only if another thread has changed the line.
    return count >= k_ ? count : pack_from(0, 0);
  }
}

template <class T>
Order Ranking<T>::run(const T* line, char* scratch, Threads threads) const {
  auto* const packed = reinterpret_cast<double*>(scratch);
  const PackedSort<T> sort(quicksort_, line, n_, falls_);
  Index count = n_;
  if (stretch_ > 0) {
    count = pack_candidates(line, packed);
  } else if (!for_each_index(n_, [&](Index i) { packed[i] = sort.pack(i); })) {
    return {};
  }
  if (count == 0) return {};
  sort.order(packed, count, k_, stretch_ > 0 ? Threads{1} : threads);
  return sort.indices_in(packed);
}

template class Ranking<float>;
template class Ranking<double>;
template class Ranking<Complex128>;

}  // namespace aocl::array
