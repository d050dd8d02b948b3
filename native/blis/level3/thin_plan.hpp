// The decisions behind a thin product. One side of its C is short, its *width*, and the other is
// its *length*. The operand that has the length is the *large* one. Each of its elements is used
// too seldom to repay packing, so it is read just once, where it lies and in the order of its
// memory.
#pragma once

#include "blis/level3/product.hpp"

namespace aocl::blis {

enum class ThinForm : std::uint8_t {
  /// A is large, with dense columns. Tiles go down a few of them at a time.
  tall,
  /// B is large. Tiles go across it, and broadcast its elements against a copy of A.
  wide,
  /// A is large, with dense rows, whose dot products are taken with the columns of B.
  dots,
};

/// It depends on the whole problem and never on the number of threads.
struct ThinPlan {
  /// Whose kernels to use.
  Target target;
  ThinForm form;
  /// Whether the form is that of Cᵀ = Bᵀ Aᵀ.
  bool is_transposed;
  /// Whether C goes through a buffer with dense columns, and the small operand through another.
  bool buffers_c;
  bool copies_small;
  /// Whether the operands are too large to be in a near cache already.
  bool prefetches;
  /// As `Streaming` explains.
  bool splits_sums;
  /// A block of the large operand. Threads and blocks cut the length at multiples of `unit`.
  Index run;
  Index kc;
  Index unit;
  /// How far ahead tiles prefetch: along the length, or for dot products in memory.
  Index lead;
  /// Into how many parts threads may cut the depth. If into one, they cut the length.
  Index slices;
  Index microseconds;
};

/// For a product that is `by_columns`.
template <Scalar T>
ThinPlan plan_thin(Target target, const Product<T>& product);

}  // namespace aocl::blis
