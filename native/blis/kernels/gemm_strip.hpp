// A column of whole AVX2 tiles, with A packed: where factorizations spend their time.
// It gives the bits that `GemmTile` does in fewer instructions, which counts when tiles are
// shallow and when another thread shares the core.
#pragma once

#include "blis/kernels/gemm_avx2.hpp"
#include "blis/kernels/gemm_tile.hpp"

namespace aocl::AOCL_TARGET {

template <Scalar T>
using StripKernel = void (*)(const blis::BlockProduct<T>&, const T* a, const T* b, T* c,
                             Index tiles, Lookahead<T>&);

template <Scalar T>
class GemmStrip : GemmTile<T, 2, 6 / parts<T>, false> {
  using Tile = GemmTile<T, 2, 6 / parts<T>, false>;
  using Product = blis::BlockProduct<T>;
  using V = Vector<Real<T>>;
  static constexpr Index rows = 2 * lanes<T>;
  static constexpr Index cols = 6 / parts<T>;

 public:
  /// Null if the product is too deep to gain, or its strides or scalars are not the common ones.
  AOCL_INLINE static StripKernel<T> kernel_for(const Product& p) {
    if (p.k > 192 || p.a_col_stride != rows || p.alpha[1] != 0 || p.beta[1] != 0) return nullptr;
    if (p.b_row_stride == cols) return with_scalars<cols>(p.alpha[0], p.beta[0]);
    return p.b_row_stride == 1 ? with_scalars<1>(p.alpha[0], p.beta[0]) : nullptr;
  }

 private:
  template <Index BRowStride>
  AOCL_INLINE static StripKernel<T> with_scalars(Real<T> alpha, Real<T> beta) {
    if (alpha == -1 && beta == 1) return multiply<BRowStride, -1, 1>;
    if (alpha == 1 && beta == 1) return multiply<BRowStride, 1, 1>;
    return alpha == 1 && beta == 0 ? multiply<BRowStride, 1, 0> : nullptr;
  }

  template <Index BRowStride, int Alpha, int Beta>
  [[gnu::flatten]] static void multiply(const Product& p, const T* a, const T* b, T* c, Index tiles,
                                        Lookahead<T>& ahead) {
    const Real<T>* b_ends[6];
    unrolled<6>([&](int real) {
      b_ends[real] =
          reals(b + p.k * BRowStride + real / parts<T> * p.b_col_stride) + real % parts<T>;
    });
    // A shallow tile does not outlast a miss, so it asks for the C of a later one.
    const Index lead = p.k < 64 ? 4 * rows : 0;
    each_column(c, p.c_col_stride, [](int, T* top) { __builtin_prefetch(top); });
    for (; tiles > 0; --tiles, a += p.a_panel_stride, c += rows) {
      each_column(c + lead + rows - 1, p.c_col_stride,
                  [](int, T* end) { __builtin_prefetch(end); });
      V sums[2][6];
      sum_whole_tile<BRowStride * bytes_of<T>>(p.k, reals(a), b_ends, ahead.next_run(b), sums);
      GemmStrip tile(sums);
      if constexpr (ComplexScalar<T>) tile.join_parts(p.conjugate_a, p.conjugate_b);
      tile.template finish<Alpha, Beta>(c, p.c_col_stride);
    }
  }

  AOCL_INLINE explicit GemmStrip(const V (&sums)[2][6]) : Tile(rows) {
    unrolled<12>([&](int index) {
      const int real = index / 2;
      this->sums_[real % parts<T>][real / parts<T>][index % 2] = sums[index % 2][real];
    });
  }

  /// Zen has adders beside its FMA units, so this leaves those to the next tile.
  template <int Alpha, int Beta>
  AOCL_INLINE void finish(T* c, Index stride) {
    auto& sums = this->sums_[0];
    if constexpr (Beta == 1) {
      each_column(c, stride, [&](int j, const T* column) {
        unrolled<2>([&](int i) {
          const V old = load(reals(column + i * lanes<T>));
          sums[j][i] = Alpha == 1 ? old + sums[j][i] : old - sums[j][i];
        });
      });
    }
    each_column(c, stride, [&](int j, T* column) {
      unrolled<2>([&](int i) { store(reals(column + i * lanes<T>), sums[j][i]); });
    });
  }

  template <class Body>
  AOCL_INLINE static void each_column(T* c, Index stride, const Body& body) {
    // Otherwise GCC keeps a pointer for each column from tile to tile, on the stack.
    asm volatile("" : "+r"(c), "+r"(stride));
    unrolled<cols>([&](int j) { body(j, c + j * stride); });
  }
};

}  // namespace aocl::AOCL_TARGET
