// C := alpha A B + beta C, as every level-3 routine states it.
#pragma once

#include <cstdint>

#include "blis/kernels/dot_products.hpp"
#include "blis/kernels/gemm.hpp"

namespace aocl::blis {

/// At most one matrix of a product is given by a triangle alone: an A or B that is its own
/// (conjugate) transpose, or a C whose other triangle is left untouched.
struct Structure {
  enum Matrix : std::uint8_t { none, a, b, c };
  Matrix of = none;
  bool lower = false;
  bool hermitian = false;

  Structure transposed() const { return {of == a ? b : of == b ? a : of, !lower, hermitian}; }
};

template <Scalar T>
struct Product {
  T alpha;
  Operand<T> a;
  Operand<T> b;
  T beta;
  MatrixView<T> c;
  Structure structure{};
  /// All of A, if it has been packed already: its blocks of depth kc, one after another.
  const T* packed_a = nullptr;
  /// How many rows, in whole tiles, were packed with A and above it.
  Index packed_above = 0;

  /// Cᵀ := alpha Bᵀ Aᵀ + beta Cᵀ
  Product transposed() const {
    return {alpha, b.transposed(), a.transposed(), beta, c.transposed(), structure.transposed()};
  }
};

/// Kernels run their vectors down the columns of C, so a row-major C is computed as Cᵀ = Bᵀ Aᵀ.
template <Scalar T>
Product<T> by_columns(const Product<T>& product) {
  return product.c.is_row_major() ? product.transposed() : product;
}

/// The kernels' description of a product whose operands are read where they lie.
template <Scalar T>
AOCL_INLINE BlockProduct<T> in_place(const GemmKernels<T>& kernels, T alpha, const Operand<T>& a,
                                     const Operand<T>& b, T beta, MatrixView<T> c) {
  return {.m = c.rows,
          .n = c.cols,
          .k = a.cols,
          .a = a.data,
          .a_col_stride = a.col_stride,
          .a_panel_stride = kernels.tile_rows,
          .b = b.data,
          .b_row_stride = b.row_stride,
          .b_col_stride = b.col_stride,
          .b_panel_stride = kernels.tile_cols * b.col_stride,
          .c = c.data,
          .c_col_stride = c.col_stride,
          .alpha = {std::real(alpha), std::imag(alpha)},
          .beta = {std::real(beta), std::imag(beta)},
          .conjugate_a = a.conjugated,
          .conjugate_b = b.conjugated};
}

/// The same for a product whose A has dense rows, and B dense columns.
template <Scalar T>
AOCL_INLINE DotProducts<T> as_dot_products(const Product<T>& p, Index lead) {
  return {.m = p.c.rows,
          .n = p.c.cols,
          .k = p.a.cols,
          .a = p.a.data,
          .a_row_stride = p.a.row_stride,
          .b = p.b.data,
          .b_col_stride = p.b.col_stride,
          .c = p.c.data,
          .c_row_stride = p.c.row_stride,
          .c_col_stride = p.c.col_stride,
          .alpha = {std::real(p.alpha), std::imag(p.alpha)},
          .beta = {std::real(p.beta), std::imag(p.beta)},
          .conjugate_a = p.a.conjugated,
          .conjugate_b = p.b.conjugated,
          .lead = lead};
}

template <Scalar T>
void use_packed_a(const GemmKernels<T>& kernels, const T* panels, BlockProduct<T>& block) {
  block.a = panels;
  block.a_col_stride = kernels.tile_rows;
  block.a_panel_stride = kernels.tile_rows * block.k;
}

template <Scalar T>
void use_packed_b(const GemmKernels<T>& kernels, const T* panels, BlockProduct<T>& block) {
  block.b = panels;
  block.b_row_stride = kernels.tile_cols;
  block.b_col_stride = 1;
  block.b_panel_stride = kernels.tile_cols * block.k;
}

/// Some columns of a product whose B is in place.
template <Scalar T>
BlockProduct<T> columns_of(BlockProduct<T> block, Range columns) {
  block.n = columns.size;
  block.b += columns.first * block.b_col_stride;
  block.c += columns.first * block.c_col_stride;
  return block;
}

}  // namespace aocl::blis
