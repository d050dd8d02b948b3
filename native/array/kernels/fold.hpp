// The innermost loops of reductions. A _fold_ takes some elements to a partial result of one or two
// doubles, and merges such results.
#pragma once

#include "array/elements.hpp"
#include "core/target.hpp"

namespace aocl::array {

/// With what each has in its `Partials`.
enum class Fold : std::uint8_t {
  /// The sum.
  sum,
  /// With d = x - center: the sum of d², and that of d.
  deviations,
  /// The product, and the least magnitude that it had on the way.
  product,
  /// m and e, of the product m 2^e.
  split_product,
  /// The extreme, or NaN if there is one.
  min,
  max,
  /// The first extreme or NaN, and its index.
  argmin,
  argmax,
  /// 0 or 1.
  any,
  all,
};

inline constexpr int fold_count = static_cast<int>(Fold::all) + 1;

/// For several lines. A line of complex numbers has two places in each array.
struct Partials {
  double* values;
  double* extras;
};

/// For a kernel that takes elements of so many bytes.
AOCL_INLINE constexpr Index most_leaf_lines(Index bytes) { return bytes <= 4 ? 4096 : 1024; }

inline constexpr Index longest_leaf = Index{1} << 16;

/// A piece of each of some lines. Either the pieces are dense, or the elements that they have at
/// one place. `stride` leads from one such row to the next.
struct Leaf {
  const void* data;
  Index stride;
  Index lines;
  Index length;
  /// The index in its line of the first element of each piece.
  Index first;
  const double* centers;
  /// Whether the array is too large for a cache.
  bool is_from_memory = false;
};

struct FoldKernel {
  /// For pieces that are rows, and for pieces that are columns.
  void (*of_rows)(const Leaf& leaf, Partials into);
  void (*of_columns)(const Leaf& leaf, Partials into);
  /// `later` is for the elements after those of `into`. `count` is the number of places.
  void (*merge)(Index count, Partials into, Partials later);
};

struct FoldKernels {
  /// Null where the elements must first be converted.
  FoldKernel of[fold_count][element_count];
};

}  // namespace aocl::array
