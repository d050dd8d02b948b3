// The loops of a product whose C has few rows or few columns. thin_plan.hpp explains the words.
//
//   for each run of the length        its part of C waits in L2
//     for each kc of the depth        a block of the small operand waits in L1 or L2
//       C part += A block B block     the large operand streams past, prefetched into L1
#pragma once

#include "blis/level3/thin_plan.hpp"
#include "core/settings/settings.hpp"

namespace aocl::blis {

/// Computes products of one shape and layout, each on one thread and without allocating.
template <Scalar T>
class ThinProduct {
 public:
  ThinProduct(const ThinPlan& plan, const Product<T>& product);

  Index length() const { return length_; }
  /// How many elements of scratch memory `run` needs.
  Index scratch_size() const { return c_offset_ + c_size_; }
  /// A bound on all that `multiply_thin` takes on a thread, for any product.
  static Index most_scratch(Target target);

  /// Some of the length. The product must be transposed already if the plan says so.
  void run(const Product<T>& product, Range along, T* scratch) const;

 private:
  Product<T> part_of(const Product<T>& product, Range along) const;
  void multiply_run(const Product<T>& product, T* scratch) const;
  /// The block after this one starts so much further along the length and the depth.
  void stream(BlockProduct<T>& block, Index next_along, Index next_deeper, bool is_c_cached) const;

  const ThinPlan& plan_;
  const GemmKernels<T>& kernels_;
  bool is_wide_;
  Index length_;
  /// The leading dimensions of the two buffers, and where that of C lies.
  Index copy_stride_;
  Index c_stride_;
  Index c_offset_;
  Index c_size_;
};

/// The whole product, on as many threads as pay.
template <Scalar T>
void multiply_thin(const Settings& now, const Product<T>& product);

}  // namespace aocl::blis
