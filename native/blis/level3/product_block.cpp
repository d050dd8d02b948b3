#include "blis/level3/product_block.hpp"

#include "blis/level3/pack_symmetric.hpp"

namespace aocl::blis {
namespace {

template <Scalar T>
void pack_block_of_a(const GemmKernels<T>& kernels, const Product<T>& product, Range rows,
                     Range depth, T* panels) {
  const auto [of, lower, hermitian] = product.structure;
  if (of == Structure::a) {
    return pack_symmetric<T>(product.a, lower, hermitian, rows, depth, kernels.tile_rows,
                             kernels.pack_a, panels);
  }
  kernels.pack_a(product.a.block(rows.first, depth.first, rows.size, depth.size), panels);
}

}  // namespace

template <Scalar T>
void pack_block_of_b(const GemmKernels<T>& kernels, const Product<T>& product, Range depth,
                     Range cols, T* panels) {
  const auto [of, lower, hermitian] = product.structure;
  if (of == Structure::b) {
    const auto pack = [&](MatrixView<const T> block, T* to) {
      kernels.pack_b(block.transposed(), to);
    };
    return pack_symmetric<T>(product.b.transposed(), !lower, hermitian, cols, depth,
                             kernels.tile_cols, pack, panels);
  }
  kernels.pack_b(product.b.block(depth.first, cols.first, depth.size, cols.size), panels);
}

template <Scalar T>
void multiply_block(const GemmKernels<T>& kernels, const Product<T>& product, const Block& block,
                    const MatrixView<T>& c, Panels<T> panels) {
  const auto [rows, cols, depth] = block;
  auto operands = in_place(kernels, product.alpha,
                           product.a.block(rows.first, depth.first, rows.size, depth.size),
                           product.b.block(depth.first, cols.first, depth.size, cols.size),
                           depth.first == 0 ? product.beta : T{1}, c);
  if (product.packed_a != nullptr) {
    const Index height = product.packed_above + round_up(product.a.rows, kernels.tile_rows);
    const Index top = product.packed_above + rows.first;
    use_packed_a(kernels, product.packed_a + depth.first * height + top * depth.size, operands);
  } else {
    pack_block_of_a(kernels, product, rows, depth, panels.a);
    use_packed_a(kernels, panels.a, operands);
  }
  if (panels.b != nullptr) use_packed_b(kernels, panels.b, operands);
  if (product.structure.of == Structure::c) {
    kernels.multiply_triangle(operands, {rows.first - cols.first, product.structure.lower});
  } else {
    kernels.multiply(operands, {});
  }
}

#define AOCL_INSTANTIATE(T)                                                             \
  template void pack_block_of_b(const GemmKernels<T>&, const Product<T>&, Range, Range, \
                                std::add_pointer_t<T>);                                 \
  template void multiply_block(const GemmKernels<T>&, const Product<T>&, const Block&,  \
                               const MatrixView<T>&, Panels<T>);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::blis
