// The loops around the kernels, which all of level 3 shares. Within a rectangle of C:
//
//   for each nc columns of C
//     for each kc of the depth        a kc x nc block of B waits in L3
//       for each mc rows of C         an mc x kc block of A waits in L2
//         C block += A block B block  kernels/gemm.cpp, one register tile at a time
#pragma once

#include "blis/level3/gemm_plan.hpp"
#include "blis/level3/product_block.hpp"
#include "core/settings/settings.hpp"

namespace aocl::blis {

/// Computes rectangles of C up to a given size, each on one thread and without allocating.
template <Scalar T>
class BlockedProduct {
 public:
  /// `buffer_c` is for a C whose columns are not dense. All of a rectangle is then written, even
  /// if only a triangle of it is computed.
  BlockedProduct(const GemmKernels<T>& kernels, const GemmPlan& plan, Index max_rows,
                 Index max_cols, bool buffer_c);

  /// How many elements of scratch memory `run` needs.
  Index scratch_size() const { return c_offset_ + whole_lines<T>(buffer_rows_ * buffer_cols_); }
  /// A bound on that, for any plan and any product with no side above `longest`, in whole tiles.
  static Index most_scratch(const BlockSizes& sizes, Index longest);

  void run(const Product<T>& product, Range rows, Range cols, T* scratch) const;

 private:
  void multiply(const Product<T>& product, Index top, Index left, MatrixView<T> c,
                T* scratch) const;

  const GemmKernels<T>& kernels_;
  GemmPlan plan_;
  Index buffer_rows_ = 0;
  Index buffer_cols_ = 0;
  Index b_offset_;
  Index c_offset_;
};

/// The whole product, on as many threads as pay: in teams if it is large, or else a rectangle each.
template <Scalar T>
void multiply_in_parallel(const Settings& now, const Product<T>& product, const GemmPlan& plan);

}  // namespace aocl::blis
