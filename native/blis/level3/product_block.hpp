// The two steps that every blocked product is made of.
#pragma once

#include "blis/level3/product.hpp"

namespace aocl::blis {

/// `size` elements, rounded up so that what follows them starts on a cache line.
template <Scalar T>
Index whole_lines(Index size) {
  return round_up(size, cache_line_bytes / bytes_of<T>);
}

/// Some rows and columns of C, and a part of the sums that make them.
struct Block {
  Range rows;
  Range cols;
  Range depth;
};

template <Scalar T>
struct Panels {
  /// Room to pack the block of A in.
  T* a;
  /// The block of B, as `pack_block_of_b` left it, or null if B is read where it lies.
  const T* b;
};

template <Scalar T>
void pack_block_of_b(const GemmKernels<T>& kernels, const Product<T>& product, Range depth,
                     Range cols, T* panels);

/// Adds to `c`, which stands for the block's part of C. The first of the depth applies beta.
template <Scalar T>
void multiply_block(const GemmKernels<T>& kernels, const Product<T>& product, const Block& block,
                    const MatrixView<T>& c, Panels<T> panels);

}  // namespace aocl::blis
