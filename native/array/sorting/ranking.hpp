// The indices of the first k elements of a line, in rising or falling order.
#pragma once

#include <bit>

#include "array/kernels/fold.hpp"
#include "array/sorting/quicksort.hpp"

namespace aocl::array {

/// A list of indices, in the low bits of doubles.
struct Order {
  const double* packed;
  std::uint64_t mask;

  Index operator[](Index i) const {
    return static_cast<Index>(std::bit_cast<std::uint64_t>(packed[i]) & mask);
  }
};

/// For float, double and Complex128. Equal elements keep their order, and NaN is the highest.
///
/// An index and the leading bits of its element are packed into one double, and those are sorted.
/// Where the bits tie, the next ones take their place. So an index stays valid whatever another
/// thread does to the line.
template <class T>
class Ranking {
 public:
  /// 1 <= k <= n
  Ranking(Index n, Index k, bool falls);

  Index scratch_bytes() const;

  /// The result lies in `scratch`. It must not be read if the call is cancelled.
  Order run(const T* line, char* scratch, Threads threads) const;

 private:
  Index pack_candidates(const T* line, double* packed) const;

  Index n_;
  Index k_;
  bool falls_;
  /// If k is small, only the k stretches with the best extremes are ranked. Otherwise this is 0.
  Index stretch_ = 0;
  FoldKernel extremes_{};
  Quicksort<double> quicksort_;
};

}  // namespace aocl::array
